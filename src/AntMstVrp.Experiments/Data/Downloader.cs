using System.Net;
using System.Net.Http.Headers;
using Polly;
using Polly.Retry;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>Gets a file over HTTP, and tries again when the server is busy or the connection drops.</summary>
internal sealed class Downloader
{
    private const int MaxBytes = 64 << 20;
    private const int Retries = 4;

    /// <summary>A server that asks for a longer wait is better tried another time.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    /// <summary>The most time for one attempt.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The wait before the second attempt. It doubles each time, unless the server names one.</summary>
    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>Told why, and for how long, it waits.</summary>
    public Action<string>? OnRetry { get; init; }

    /// <exception cref="HttpRequestException">It failed; the message gives the cause.</exception>
    public byte[] Get(Uri address, CancellationToken cancellation)
    {
        using SocketsHttpHandler handler = HandlerFor(address);
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MaxBytes };
        int attempts = 0;
        Attempt last = Pipeline().Execute(
            token =>
            {
                attempts++;
                return Try(client, address, token);
            },
            cancellation);
        return last.Content ?? throw new HttpRequestException(attempts > 1 ? Invariant($"{last.Cause} ({attempts} attempts)") : last.Cause);
    }

    /// <summary>The user's Windows login goes to a proxy that asks for it, and never to the server.</summary>
    internal static SocketsHttpHandler HandlerFor(Uri address) =>
        new() { UseProxy = !address.IsLoopback, DefaultProxyCredentials = CredentialCache.DefaultCredentials };

    private static Attempt Refused(HttpResponseMessage response)
    {
        string cause = Invariant($"the server answered {(int)response.StatusCode} {response.StatusCode}");
        bool isBusy = response.StatusCode
            is HttpStatusCode.TooManyRequests or HttpStatusCode.RequestTimeout or >= HttpStatusCode.InternalServerError;
        RetryConditionHeaderValue? asked = response.Headers.RetryAfter;

        // A date is measured by the server's own clock, where it gives that.
        TimeSpan? wait = asked?.Delta ?? asked?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow);
        return wait > LongestWait
            ? new Attempt(null, Invariant($"{cause}, and asks for a wait of {wait.Value.TotalSeconds:0} s"))
            : new Attempt(null, cause, isBusy, wait > TimeSpan.Zero ? wait : null);
    }

    // The outer messages say only that a request failed.
    private static string CausesOf(Exception error) => error.InnerException is not { } inner ? error.Message.TrimEnd('.')
        : error.Message.Contains(inner.Message, StringComparison.Ordinal) ? error.Message.TrimEnd('.')
        : $"{error.Message.TrimEnd('.')}: {CausesOf(inner)}";

    private ResiliencePipeline<Attempt> Pipeline() => new ResiliencePipelineBuilder<Attempt>().AddRetry(new RetryStrategyOptions<Attempt>
    {
        MaxRetryAttempts = Retries,
        Delay = FirstWait,
        BackoffType = DelayBackoffType.Exponential,
        ShouldHandle = retry => new(retry.Outcome.Result is { MayPass: true }),
        DelayGenerator = retry => new(retry.Outcome.Result!.Wait),
        OnRetry = retry =>
        {
            OnRetry?.Invoke(Invariant($"{retry.Outcome.Result!.Cause}; trying again in {retry.RetryDelay.TotalSeconds:0.#} s"));
            return default;
        },
    }).Build();

    private Attempt Try(HttpClient client, Uri address, CancellationToken cancellation)
    {
        try
        {
            using HttpResponseMessage response = client.GetAsync(address, cancellation).GetAwaiter().GetResult();
            return response.IsSuccessStatusCode
                ? new Attempt(response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult(), "")
                : Refused(response);
        }
        catch (HttpRequestException error)
        {
            // An unknown host, a closed port and a bad certificate will be the same in a few seconds.
            return new Attempt(null, CausesOf(error), MayPass: error.InnerException is IOException);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new Attempt(null, Invariant($"it timed out after {Timeout.TotalSeconds} s"));
        }
    }

    private sealed record Attempt(byte[]? Content, string Cause, bool MayPass = false, TimeSpan? Wait = null);
}
