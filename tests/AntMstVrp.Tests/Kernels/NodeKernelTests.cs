using AntMstVrp.Kernels;

namespace AntMstVrp.Tests.Kernels;

public class NodeKernelTests
{
    public static TheoryData<int> Lengths => [2, 3, 15, 16, 17, 63, 64, 65, 127, 128, 200];

    [Theory]
    [MemberData(nameof(Lengths))]
    public void Kernels_agree_with_plain_code_at_every_width(int nodes)
    {
        Agree<ScalarLane>(nodes);
        Agree<Lanes128>(nodes);
        Agree<Lanes256>(nodes);
        Agree<Lanes512>(nodes);
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void A_draw_is_a_member_and_the_same_at_every_width(int nodes)
    {
        var random = new Random(nodes);
        for (int round = 0; round < 300; round++)
        {
            (FlatMatrix row, NodeSet others, int[] members) = Sample(nodes, random, () => MathF.Exp(random.NextSingle() * 9));
            others.Remove(members[0]);
            float uniform = round switch { 0 => 0, 1 => 1, 2 => float.BitDecrement(1), _ => random.NextSingle() };
            int drawn = Selection<ScalarLane>.Draw(row[0], members[0], others, uniform);
            Assert.Contains(drawn, members);
            Assert.Equal(drawn, Selection<Lanes128>.Draw(row[0], members[0], others, uniform));
            Assert.Equal(drawn, Selection<Lanes256>.Draw(row[0], members[0], others, uniform));
            Assert.Equal(drawn, Selection<Lanes512>.Draw(row[0], members[0], others, uniform));
        }
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void The_set_of_all_customers_leaves_out_the_depot_and_the_padding(int nodes)
    {
        var set = new NodeSet(nodes);
        set.AssignCustomers(nodes - 1);
        Assert.Equal(Enumerable.Range(1, nodes - 1), Members(set));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void A_number_or_zero_is_what_two_plain_draws_give(double probability)
    {
        RandomStream plain = new(7), fused = plain;
        for (int draw = 0; draw < 1000; draw++)
            Assert.Equal(plain.NextDouble() < probability ? 0 : plain.NextDouble(), fused.NextOrZero(RandomStream.Odds(probability)));
    }

    private static void Agree<TLanes>(int nodes)
        where TLanes : struct, ILanes<TLanes>
    {
        var random = new Random(nodes);
        for (int round = 0; round < 30; round++)
        {
            // Few distinct values, so that ties are common.
            (FlatMatrix row, NodeSet set, int[] members) = Sample(nodes, random, () => random.Next(-3, 4));
            Assert.Equal(members.MaxBy(node => row[0, node]), Selection<TLanes>.Largest(row[0], set));
            Assert.Equal(members.MinBy(node => row[0, node]), Selection<TLanes>.Smallest(row[0], set));
            Assert.Equal(members.Sum(node => row[0, node]), Selection<TLanes>.Sum(row[0], set));

            float[] gathered = new float[TLanes.Count];
            int[] picked = [.. gathered.Select(_ => random.Next(nodes))];
            float[] indices = [.. picked.Select(node => (float)node)];
            TLanes.Store(TLanes.Gather(in row[0, 0], TLanes.Load(in indices[0], 0)), ref gathered[0], 0);
            Assert.Equal(picked.Select(node => row[0, node]), gathered);

            var below = new NodeSet(nodes);
            below.Assign(new Below<TLanes>(row[0], 0), set, inside: true);
            Assert.Equal(members.Where(node => row[0, node] < 0), Members(below));
            below.Assign(new Below<TLanes>(row[0], 0), set);
            Assert.Equal(Enumerable.Range(0, nodes).Except(members).Where(node => row[0, node] < 0), Members(below));

            var levels = new QuantisedLoads(nodes);
            byte limit = (byte)random.Next(256);
            for (int node = 0; node < nodes; node++)
                levels[node] = (byte)random.Next(256);
            for (int node = 0; node < nodes; node++)
                Assert.Equal(levels[node] > limit, (levels.Above<TLanes>(node / 64, limit) >> node & 1) == 1);
        }
    }

    private static (FlatMatrix Row, NodeSet Set, int[] Members) Sample(int nodes, Random random, Func<float> entry)
    {
        (var row, var set) = (new FlatMatrix(1, nodes), new NodeSet(nodes));
        for (int node = 0; node < nodes; node++)
            row[0, node] = entry();
        int[] members = [.. Enumerable.Range(0, random.Next(1, nodes)).Select(_ => random.Next(nodes)).Distinct().Order()];
        set.Assign(members);
        return (row, set, members);
    }

    private static List<int> Members(NodeSet set)
    {
        List<int> members = [];
        foreach (int node in set)
            members.Add(node);
        return members;
    }
}
