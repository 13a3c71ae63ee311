using AntMstVrp.Drawing;

namespace AntMstVrp.Experiments.Store;

/// <summary>The content of <c>coordinates.json</c>. Only route maps need it, so it may be deleted.</summary>
internal sealed record MapFile(int FormatVersion, Dictionary<string, NodeMap> Instances);
