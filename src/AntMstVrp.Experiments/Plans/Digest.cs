using System.Security.Cryptography;
using System.Text;

namespace AntMstVrp.Experiments.Plans;

/// <summary>Short names for longer data.</summary>
internal static class Digest
{
    public static string Of(ReadOnlySpan<byte> data) => Convert.ToHexStringLower(SHA256.HashData(data), 0, 8);

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));
}
