namespace AntMstVrp.Tuned;

/// <summary>
/// The stops that are worth another look, each at most once, in the order they came (Bentley's don't-look bits).
/// </summary>
internal sealed class ActiveQueue(int capacity)
{
    private readonly int[] ring = new int[capacity];
    private readonly bool[] waiting = new bool[capacity];
    private int front;
    private int size;

    public bool IsEmpty => size == 0;

    public void Add(int stop)
    {
        if (waiting[stop])
            return;
        waiting[stop] = true;
        int back = front + size++;
        ring[back < ring.Length ? back : back - ring.Length] = stop;
    }

    public int Take()
    {
        int stop = ring[front];
        front = front + 1 < ring.Length ? front + 1 : 0;
        size--;
        waiting[stop] = false;
        return stop;
    }

    public void Clear()
    {
        while (!IsEmpty)
            Take();
    }
}
