namespace AntMstVrp.Solving;

/// <summary>A value for the <see cref="Parameter"/> of this name, as the user gave it.</summary>
internal sealed record Setting(string Name, string Value);
