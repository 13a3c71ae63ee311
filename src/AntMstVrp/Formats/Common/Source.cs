namespace AntMstVrp.Formats;

/// <summary>Something that is being read, a file or a sheet of one, as its errors and warnings name it.</summary>
internal abstract class Source(string name, ReadOptions options)
{
    public string Name => name;

    public ReadOptions Options => options;

    public virtual VrpFormatException Error(int? line, string reason) => new(Name, line, reason);

    public void Warn(string message) => Options.OnWarning?.Invoke(SafeText.Terminal($"{Name}: {message}"));
}
