using System.Text;

namespace AntMstVrp.Experiments.Processes;

/// <summary>Drains a pipe, so that a talkative program never blocks, and keeps only its end.</summary>
internal sealed class OutputTail
{
    private readonly List<byte> tail = [];
    private readonly Thread reader;

    public OutputTail(Stream pipe, int keep)
    {
        reader = new Thread(() => Drain(pipe, keep)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>What has come, after waiting at most <paramref name="wait"/> for the pipe to close.</summary>
    public string Text(TimeSpan wait)
    {
        reader.Join(wait);
        lock (tail)
            return Encoding.UTF8.GetString([.. tail]);
    }

    private void Drain(Stream pipe, int keep)
    {
        using (pipe)
        {
            byte[] buffer = new byte[16 * 1024];
            while (pipe.Read(buffer) is > 0 and int count)
            {
                lock (tail)
                {
                    tail.AddRange(buffer.AsSpan(0, count));
                    if (tail.Count > 2 * keep)
                        tail.RemoveRange(0, tail.Count - keep);
                }
            }
        }
    }
}
