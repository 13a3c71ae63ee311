using System.Net;
using System.Net.Sockets;
using System.Text;
using AntMstVrp.Experiments.Data;

namespace AntMstVrp.Experiments.Tests.Data;

public sealed class RetryTests : IDisposable
{
    private const string Whole = "HTTP/1.1 200 OK\r\nContent-Length: 4\r\nConnection: close\r\n\r\ndata";
    private const string CutShort = "HTTP/1.1 200 OK\r\nContent-Length: 4\r\n\r\nda";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly List<string> waits = [];

    public void Dispose() => listener.Dispose();

    [Fact]
    public void A_busy_server_and_a_dropped_connection_are_tried_again_after_growing_waits()
    {
        Assert.Equal("data", Get(0.1, Refusal(503), CutShort, Refusal(429, "Retry-After: 1\r\n"), Whole));
        Assert.Equal(["0.1 s", "0.2 s", "1 s"], waits.Select(wait => wait.Split("again in ")[1]));
    }

    [Fact]
    public void A_date_to_retry_at_is_read_by_the_servers_clock()
    {
        Get(0.001, Refusal(503, "Date: Wed, 21 Oct 2015 07:28:00 GMT\r\nRetry-After: Wed, 21 Oct 2015 07:28:01 GMT\r\n"), Whole);
        Assert.EndsWith("again in 1 s", Assert.Single(waits));
    }

    [Fact]
    public void It_gives_up_with_the_inner_cause() =>
        Assert.Matches(@"ended prematurely.*\(5 attempts\)", Assert.Throws<HttpRequestException>(() => Get(0.001, [.. Enumerable.Repeat(CutShort, 5)])).Message);

    [Theory]
    [InlineData(404, "", "404")]
    [InlineData(429, "Retry-After: 3600\r\n", "a wait of 3600 s")]
    public void What_will_not_pass_soon_is_not_tried_again(int status, string headers, string cause)
    {
        Assert.Contains(cause, Assert.Throws<HttpRequestException>(() => Get(0.001, Refusal(status, headers), Whole)).Message);
        Assert.Empty(waits);
    }

    private static string Refusal(int status, string headers = "") => $"HTTP/1.1 {status} No\r\n{headers}Content-Length: 0\r\nConnection: close\r\n\r\n";

    private string Get(double firstWait, params string[] answers)
    {
        listener.Start();
        _ = Task.Run(async () =>
        {
            foreach (string answer in answers)
            {
                using TcpClient client = await listener.AcceptTcpClientAsync();
                using var reader = new StreamReader(client.GetStream());
                while (await reader.ReadLineAsync() is { Length: > 0 })
                {
                }
                await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(answer));
            }
        });
        var downloader = new Downloader { FirstWait = TimeSpan.FromSeconds(firstWait), OnRetry = waits.Add };
        return Encoding.ASCII.GetString(downloader.Get(new Uri($"http://{listener.LocalEndpoint}/file"), TestContext.Current.CancellationToken));
    }
}
