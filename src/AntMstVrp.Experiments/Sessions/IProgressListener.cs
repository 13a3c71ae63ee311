namespace AntMstVrp.Experiments.Sessions;

/// <summary>Whoever follows an experiment as it runs. Each text is one line, and may hold users' text.</summary>
internal interface IProgressListener
{
    /// <summary>Where the tables and the verdict go.</summary>
    TextWriter Results { get; }

    void Note(string text);

    void Warn(string text);

    /// <summary>Told after every run, with the runs done of all. It may drop any of these.</summary>
    void Progress(int done, int all);

    /// <summary>Told when no more progress will come.</summary>
    void EndProgress();
}
