using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace AntMstVrp.Experiments.Tests.Data;

/// <summary>An HTTP server on a free loopback port. A null answer leaves the client waiting.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public LoopbackServer(Func<string, (HttpStatusCode Status, byte[] Body)?> answer)
    {
        listener.Start();
        _ = Task.Run(() => ServeAsync(answer));
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}/");

    public ConcurrentQueue<string> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync(Func<string, (HttpStatusCode Status, byte[] Body)?> answer)
    {
        while (true)
        {
            using TcpClient client = await listener.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            string path = (await reader.ReadLineAsync()).Split(' ')[1];
            Requests.Enqueue(path);
            while (await reader.ReadLineAsync() is { Length: > 0 })
            {
            }
            if (answer(path) is var (status, body))
                await client.GetStream().WriteAsync((byte[])[.. Encoding.ASCII.GetBytes($"HTTP/1.1 {(int)status} {status}\r\nContent-Length: {body.Length}\r\n\r\n"), .. body]);
            await reader.ReadToEndAsync();
        }
    }
}
