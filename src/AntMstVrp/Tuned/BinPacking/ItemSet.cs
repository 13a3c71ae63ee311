namespace AntMstVrp.Tuned;

/// <summary>Some of up to 256 items, as bits. It enumerates them in rising order.</summary>
internal readonly record struct ItemSet(UInt128 Low, UInt128 High)
{
    public const int Capacity = 256;

    public bool IsEmpty => (Low | High) == 0;

    public int Count => (int)UInt128.PopCount(Low) + (int)UInt128.PopCount(High);

    public int First => Low != 0 ? (int)UInt128.TrailingZeroCount(Low) : 128 + (int)UInt128.TrailingZeroCount(High);

    public static ItemSet operator &(ItemSet a, ItemSet b) => new(a.Low & b.Low, a.High & b.High);

    public static ItemSet operator -(ItemSet a, ItemSet b) => new(a.Low & ~b.Low, a.High & ~b.High);

    public ItemSet With(int item) =>
        item < 128 ? new(Low | UInt128.One << item, High) : new(Low, High | UInt128.One << item);

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(ItemSet left)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (left.IsEmpty)
                return false;
            Current = left.First;
            left = left.Low != 0 ? new(left.Low & (left.Low - 1), left.High) : new(0, left.High & (left.High - 1));
            return true;
        }
    }
}
