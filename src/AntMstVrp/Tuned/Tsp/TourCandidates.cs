using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>A stop that another may be joined to, and the length of that arc.</summary>
internal readonly record struct CandidateArc(int Stop, float Arc);

/// <summary>
/// For each stop, the few that a move may join it to, nearest first. A stop in the shadow of a nearer one is left out,
/// so a list reaches other addresses and clusters however crowded the nearest is. A list is made when it is first asked
/// for.
/// </summary>
internal sealed class TourCandidates<TArcs>(StopArcs<TArcs> arcs, int capacity)
    where TArcs : struct, IArcs
{
    private const int Width = 8;

    /// <summary>A stop is in the shadow of a listed one that is within this share of its distance.</summary>
    private const float Dominance = 0.7f;

    /// <summary>The first few on a list are wanted even in a row, so they are only kept from sharing a place.</summary>
    private const int Nearest = 3;
    private const float NearestDominance = 0.2f;

    /// <summary>A key is an arc's bits with an index in the lowest, so the least key names the nearest stop.</summary>
    private const int IndexMask = CandidatePool<TArcs>.Limit - 1;
    private const int Spent = int.MaxValue;
    private const sbyte Unmade = -1;

    private readonly CandidatePool<TArcs> pool = new(arcs, capacity);
    private readonly CandidateArc[] lists = new CandidateArc[2 * capacity * Width];
    private readonly sbyte[] sizes = new sbyte[2 * capacity];
    private readonly int[] keys = new int[Math.Min(capacity, CandidatePool<TArcs>.Limit) + Vector<int>.Count];

    public void Reset(ref RandomStream random)
    {
        sizes.AsSpan(0, 2 * (arcs.Last + 1)).Fill(Unmade);
        pool.Reset(ref random);
    }

    /// <summary>The stops to come from if <paramref name="inward"/>, or else those to go to.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<CandidateArc> Of(int stop, bool inward)
    {
        int list = inward && !arcs.IsSymmetric ? stop + arcs.Last + 1 : stop;
        if (sizes[list] == Unmade)
            sizes[list] = (sbyte)Choose(stop, inward, lists.AsSpan(list * Width, Width));
        return lists.AsSpan(list * Width, sizes[list]);
    }

    [MethodImpl(Compile.Hot)]
    private int Choose(int stop, bool inward, Span<CandidateArc> list)
    {
        ReadOnlySpan<int> others = pool.Of(stop);
        for (int i = 0; i < others.Length; i++)
        {
            int bits = BitConverter.SingleToInt32Bits(arcs.Joining(stop, others[i], inward));
            keys[i] = others[i] == stop ? Spent : (bits & int.MaxValue & ~IndexMask) | i;
        }

        keys.AsSpan(others.Length, Vector<int>.Count).Fill(Spent);
        int size = 0;
        for (int left = others.Length - 1; left > 0 && size < list.Length; left--)
        {
            int nearest = LeastKey(others.Length) & IndexMask;
            keys[nearest] = Spent;
            var candidate = new CandidateArc(others[nearest], arcs.Joining(stop, others[nearest], inward));
            bool allFit = size + left <= list.Length;
            if (allFit || !IsDominated(candidate, list[..size]))
                list[size++] = candidate;
        }

        return size;
    }

    [MethodImpl(Compile.Inline)]
    private int LeastKey(int count)
    {
        var least = new Vector<int>(Spent);
        for (int i = 0; i < count; i += Vector<int>.Count)
            least = Vector.Min(least, new Vector<int>(keys, i));
        int key = Spent;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
            key = Math.Min(key, least[lane]);
        return key;
    }

    /// <summary>The route's ends have one arc each, so they stand in for no stop, and none for them.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsDominated(CandidateArc candidate, ReadOnlySpan<CandidateArc> listed)
    {
        if (IsEnd(candidate.Stop))
            return false;
        float radius = (listed.Length < Nearest ? NearestDominance : Dominance) * candidate.Arc;
        foreach (CandidateArc nearer in listed)
        {
            if (!IsEnd(nearer.Stop) && arcs.Apart(nearer.Stop, candidate.Stop) <= radius)
                return true;
        }

        return false;
    }

    private bool IsEnd(int stop) => stop == 0 || stop == arcs.Last;
}
