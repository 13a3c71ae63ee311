using System.Numerics;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Kernels;

public class RouteSlotsTests
{
    private const int Customers = 70;

    [Fact]
    public void Edits_and_scans_match_a_list_at_every_width()
    {
        MatchList<ScalarLane>();
        MatchList<Lanes128>();
        MatchList<Lanes256>();
        MatchList<Lanes512>();
    }

    private static void MatchList<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        var random = new Random(1);
        Vector2[] points = [.. Enumerable.Range(0, Customers + 1).Select(_ => new Vector2(random.Next(500), random.Next(500)))];
        float Arc(int from, int to) => MathF.Round(Vector2.Distance(points[from], points[to]));
        var slots = new RouteSlots<TLanes>(routes: 3, Customers);
        var plane = new EuclideanDistance([.. points.Select(point => new Point(point.X, point.Y))], rounds: true);
        var table = new DistanceTable([.. Enumerable.Range(0, points.Length)], (from, to) => Arc(from, to), isSymmetric: false);
        List<int> tour = [0, 0];
        slots.Set(1, 0, 0, points[0], 0);
        for (int edit = 0; edit < 3000; edit++)
        {
            int count = tour.Count - 2;
            if (count == Customers || (count > 0 && random.Next(20) == 0))
            {
                int first = random.Next(count), length = 1 + random.Next(count - first);
                tour.RemoveRange(first + 1, length);
                slots.Remove(1, count, first, length, Arc(tour[first], tour[first + 1]));
                continue;
            }
            int node = Enumerable.Range(1, Customers).Except(tour).MinBy(_ => random.Next());
            float[] detours = [.. tour.Zip(tour.Skip(1), (a, b) => Arc(a, node) + Arc(node, b) - Arc(a, b))];
            var probe = new QueryNode(node, points[node]);
            float tagged = slots.CheapestDetour(plane, 1, count, probe, Arc(0, node));
            Assert.Equal(detours.Min(), detours[slots.PositionOf(tagged)]);
            Assert.Equal(detours.Min(), tagged, 0.05);
            Assert.Equal(tagged, slots.CheapestDetour(table, 1, count, probe, Arc(0, node)));

            int position = random.Next(count + 1);
            slots.Save(1, count);
            slots.Reserve(count + 1);
            slots.Insert(1, count, position, node, points[node], Arc(tour[position], node), Arc(node, tour[position + 1]));
            Assert.Equal(position, slots.Find(1, node));
            if (random.Next(5) == 0)
                slots.Restore(1, count);
            else
                tour.Insert(position + 1, node);
            Assert.Equal(tour.Skip(1), Enumerable.Range(0, tour.Count - 1).Select(i => slots.NodeAt(1, i)));
        }
    }
}
