using System.Text;

namespace AntMstVrp.Experiments.Processes;

/// <summary>Drains a pipe, so that a talkative program never blocks, and keeps only its end.</summary>
internal sealed class OutputTail
{
    private const int KeptBytes = 4096;

    private readonly List<byte> tail = [];
    private readonly Thread reader;
    private bool isFinished;

    /// <summary>Starts to read, showing each piece to <paramref name="onPiece"/>.</summary>
    public OutputTail(Stream pipe, Action<ReadOnlySpan<byte>>? onPiece = null)
    {
        reader = new Thread(() => Drain(pipe, onPiece)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>
    /// The end of what has come, after waiting at most <paramref name="wait"/> for the pipe to close. No piece is shown
    /// after this.
    /// </summary>
    public string Finish(TimeSpan wait)
    {
        reader.Join(wait);
        lock (tail)
        {
            isFinished = true;
            return Encoding.UTF8.GetString([.. tail]);
        }
    }

    private void Drain(Stream pipe, Action<ReadOnlySpan<byte>>? onPiece)
    {
        using (pipe)
        {
            byte[] buffer = new byte[64 * 1024];
            while (pipe.Read(buffer) is > 0 and int count)
            {
                lock (tail)
                {
                    if (isFinished)
                        return;
                    onPiece?.Invoke(buffer.AsSpan(0, count));
                    tail.AddRange(buffer.AsSpan(0, count));
                    tail.RemoveRange(0, Math.Max(0, tail.Count - KeptBytes));
                }
            }
        }
    }
}
