using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Genetic;

/// <summary>Plans from the best to the worst, no two of nearly one cost.</summary>
internal sealed class Population(int size, int nodes, RandomNumbers random)
{
    /// <summary>The least difference of two members' costs, as a share.</summary>
    private const double Spacing = 5e-4;

    private readonly List<Tour> members = [];

    public bool IsFull => members.Count == size;

    public int Count => members.Count;

    /// <summary>The better of two random members.</summary>
    public Tour Select() => members[Math.Min(random.Next(members.Count), random.Next(members.Count))];

    /// <summary>
    /// Copies a plan in, if its cost is a new one. In a full population it replaces one of the worse half.
    /// </summary>
    public void Offer(Tour plan)
    {
        int twin = IndexOfTwin(plan);
        if (twin == 0 && plan.IsBetterThan(members[0]))
            Replace(0, plan);
        else if (twin < 0 && IsFull)
            Replace(size - 1 - random.Next(size / 2), plan);
        else if (twin < 0)
            Insert(new Tour(nodes), plan);
    }

    public void KeepBest(int count) => members.RemoveRange(count, members.Count - count);

    private int IndexOfTwin(Tour plan)
    {
        for (int index = 0; index < members.Count; index++)
        {
            Tour member = members[index];
            if (member.Faults == plan.Faults && Math.Abs(member.Length - plan.Length) <= Spacing * plan.Length)
                return index;
        }
        return -1;
    }

    private void Replace(int index, Tour plan)
    {
        Tour storage = members[index];
        members.RemoveAt(index);
        Insert(storage, plan);
    }

    private void Insert(Tour storage, Tour plan)
    {
        storage.CopyFrom(plan);
        int place = members.Count;
        while (place > 0 && plan.IsBetterThan(members[place - 1]))
            place--;
        members.Insert(place, storage);
    }
}
