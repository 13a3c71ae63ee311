using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Tours;

/// <summary>A stop that another may be joined to, and the length of that leg.</summary>
internal readonly record struct Candidate(int Stop, float Leg);

/// <summary>
/// For each stop, the few that a move may join it to, nearest first. A stop in the shadow of a nearer one is left out, so a
/// list reaches other addresses and clusters however crowded the nearest is. A list is made when it is first asked for.
/// </summary>
internal sealed class Candidates<TLegs>(StopLegs<TLegs> legs, int capacity)
    where TLegs : struct, ILegs
{
    private const int Width = 8;

    /// <summary>A stop is in the shadow of a listed one that is within this share of its distance.</summary>
    private const float Shadow = 0.7f;

    /// <summary>The first few on a list are wanted even in a row, so they are only kept from sharing a place.</summary>
    private const int Nearest = 3;
    private const float NearestShadow = 0.2f;

    /// <summary>A key is a leg's bits with an index in the lowest, so the least key names the nearest stop.</summary>
    private const int IndexMask = Vicinity<TLegs>.Limit - 1;
    private const int Spent = int.MaxValue;
    private const sbyte Unmade = -1;

    private readonly Vicinity<TLegs> vicinity = new(legs, capacity);
    private readonly Candidate[] lists = new Candidate[2 * capacity * Width];
    private readonly sbyte[] sizes = new sbyte[2 * capacity];
    private readonly int[] keys = new int[Math.Min(capacity, Vicinity<TLegs>.Limit) + Vector<int>.Count];

    public void Reset(ref RandomStream random)
    {
        sizes.AsSpan(0, 2 * (legs.Last + 1)).Fill(Unmade);
        vicinity.Reset(ref random);
    }

    /// <summary>The stops to come from if <paramref name="inward"/>, or else those to go to.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<Candidate> Of(int stop, bool inward)
    {
        int list = inward && !legs.IsSymmetric ? stop + legs.Last + 1 : stop;
        if (sizes[list] == Unmade)
            sizes[list] = (sbyte)Choose(stop, inward, lists.AsSpan(list * Width, Width));
        return lists.AsSpan(list * Width, sizes[list]);
    }

    [MethodImpl(Compile.Hot)]
    private int Choose(int stop, bool inward, Span<Candidate> list)
    {
        ReadOnlySpan<int> others = vicinity.Of(stop);
        for (int i = 0; i < others.Length; i++)
        {
            int bits = BitConverter.SingleToInt32Bits(legs.Joining(stop, others[i], inward));
            keys[i] = others[i] == stop ? Spent : (bits & int.MaxValue & ~IndexMask) | i;
        }

        keys.AsSpan(others.Length, Vector<int>.Count).Fill(Spent);
        int size = 0;
        for (int left = others.Length - 1; left > 0 && size < list.Length; left--)
        {
            int nearest = LeastKey(others.Length) & IndexMask;
            keys[nearest] = Spent;
            var candidate = new Candidate(others[nearest], legs.Joining(stop, others[nearest], inward));
            bool allFit = size + left <= list.Length;
            if (allFit || !IsShadowed(candidate, list[..size]))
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

    /// <summary>The route's ends have one leg each, so they stand in for no stop, and none for them.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsShadowed(Candidate candidate, ReadOnlySpan<Candidate> listed)
    {
        if (IsEnd(candidate.Stop))
            return false;
        float radius = (listed.Length < Nearest ? NearestShadow : Shadow) * candidate.Leg;
        foreach (Candidate nearer in listed)
        {
            if (!IsEnd(nearer.Stop) && legs.Apart(nearer.Stop, candidate.Stop) <= radius)
                return true;
        }

        return false;
    }

    private bool IsEnd(int stop) => stop == 0 || stop == legs.Last;
}
