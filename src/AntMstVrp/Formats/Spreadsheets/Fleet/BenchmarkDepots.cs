namespace AntMstVrp.Formats;

/// <summary>The nodes of one of the researchers' layouts, which a fleet refers to by their numbers.</summary>
internal sealed class BenchmarkDepots(InstanceDraft draft, Source fleet) : IDepotRows
{
    private NodeLabels Labels => field ??= new NodeLabels(draft, fleet);

    public int? RowCalled(string label) => Labels.Find(label);

    public int? RowAt(Point position) => draft.Depots
        .Where(depot => draft.Coordinates.ElementAtOrDefault(depot) == position)
        .Select(depot => (int?)depot)
        .FirstOrDefault();

    public string NameOf(int row) => Labels[row];
}
