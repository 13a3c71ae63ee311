using System.Runtime.InteropServices;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>What a file says, in its own order, before the caller's options and the rules of an instance apply.</summary>
internal sealed class InstanceDraft
{
    public string? Name { get; set; }

    public Point[] Coordinates { get; set; } = [];

    public double[] Demands { get; set; } = [];

    public string[] NodeNames { get; set; } = [];

    /// <summary>Other labels by which a matrix may name the nodes.</summary>
    public string[] NodeIds { get; set; } = [];

    /// <summary>The line of each node's demand.</summary>
    public int[] Lines { get; set; } = [];

    /// <summary>The number that the file gives its first node, where it numbers the depot too.</summary>
    public int? FirstId { get; set; }

    public int Depot { get; set; }

    public Metric Metric { get; set; }

    public bool IsOnGlobe { get; set; }

    public double[]? Matrix { get; set; }

    public double? Capacity { get; set; }

    public int? Vehicles { get; set; }

    public double? MaxDuration { get; set; }

    public double ServiceTime { get; set; }

    /// <summary>The rounding, where the file leaves no doubt.</summary>
    public Rounding? StatedRounding { get; set; }

    /// <summary>Whether the layout's custom is to round, as TSPLIB's is.</summary>
    public bool RoundsByCustom { get; set; }

    /// <summary>Whether coordinates are spelled like 30.00000, even if they are whole.</summary>
    public bool SpellsDecimals { get; set; }

    public void SetNodes(List<(Point Position, double Demand, int Line)> nodes)
    {
        Coordinates = [.. nodes.Select(node => node.Position)];
        Demands = [.. nodes.Select(node => node.Demand)];
        Lines = [.. nodes.Select(node => node.Line)];
    }

    public Instance Build(TextFile file)
    {
        ReadOptions options = file.Options;
        double capacity = options.Capacity ?? Capacity ?? throw file.Error(null, "the file gives no vehicle capacity; give one (--capacity)");
        Name = string.IsNullOrWhiteSpace(Name) ? Path.GetFileNameWithoutExtension(file.Name) : Name;
        MoveDepotFirst();
        double? maxDuration = options.MaxDuration ?? MaxDuration;
        var settings = new InstanceOptions
        {
            Name = Name,
            NodeNames = NodeNames,
            Rounding = options.Rounding ?? RoundingRule.Choose(this, file),
            Vehicles = options.Vehicles ?? Vehicles,
            MaxDuration = maxDuration > InstanceRules.MaxValue ? null : maxDuration,
            ServiceTime = options.ServiceTime ?? ServiceTime,
        };
        try
        {
            return new Instance(
                ImmutableCollectionsMarshal.AsImmutableArray(Coordinates), Metric, Matrix,
                ImmutableCollectionsMarshal.AsImmutableArray(Demands), capacity, settings)
            { IsOnGlobe = IsOnGlobe };
        }
        catch (ArgumentException error)
        {
            if (InstanceRules.NodeAtFault(error) is not { } node)
                throw file.Error(null, error.Message);
            int row = node == 0 ? Depot : node <= Depot ? node - 1 : node;
            throw file.Error(Lines[row], FirstId is null ? error.Message : Invariant($"{error.Message} (it is node {row + FirstId} of the file)"));
        }
    }

    private void MoveDepotFirst()
    {
        if (Depot == 0)
            return;
        int nodes = Demands.Length;
        MoveFirst(Coordinates.AsSpan(), 1);
        MoveFirst(Demands.AsSpan(), 1);
        MoveFirst(NodeNames.AsSpan(), 1);
        MoveFirst(Matrix.AsSpan(), nodes);
        for (int row = 0; Matrix is not null && row < nodes; row++)
            MoveFirst(Matrix.AsSpan(row * nodes, nodes), 1);
    }

    private void MoveFirst<T>(Span<T> items, int width)
    {
        if (items.IsEmpty)
            return;
        T[] depot = items.Slice(Depot * width, width).ToArray();
        items[..(Depot * width)].CopyTo(items[width..]);
        depot.CopyTo(items);
    }
}
