using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>
/// A digest of the compiled code of a type and of every type that it can reach. No edit to that code escapes it, while
/// comments, and code elsewhere in the same assembly, leave it alone.
/// </summary>
internal sealed class CodeFingerprint : IDisposable
{
    private static readonly ConcurrentDictionary<Type, string> Known = [];

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly HashSet<Type> seen = [];
    private readonly Queue<Type> waiting = [];

    public static string Of(Type root) => Known.GetOrAdd(root, type =>
    {
        using var fingerprint = new CodeFingerprint();
        fingerprint.Reach(type);
        while (fingerprint.waiting.TryDequeue(out Type? next))
            fingerprint.Add(next);
        return Fingerprint.Part("code", fingerprint.hash.GetHashAndReset());
    });

    public void Dispose() => hash.Dispose();

    // The runtime differs from machine to machine and is logged apart, and the harness is no part of any solver.
    private static bool IsLeftOut(Assembly assembly) =>
        assembly == typeof(CodeFingerprint).Assembly
        || assembly.GetName().Name!.StartsWith("System.", StringComparison.Ordinal)
        || Path.GetDirectoryName(assembly.Location) == Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());

    private void Reach(MemberInfo? member)
    {
        foreach (Type type in CodeReferences.TypesIn(member))
        {
            // That class holds the whole assembly's array data, in fields that are named by a digest of it.
            if (seen.Add(type) && !IsLeftOut(type.Assembly) && type.Name != "<PrivateImplementationDetails>")
                waiting.Enqueue(type);
        }
    }

    private void Add(Type type)
    {
        Reach(type.BaseType);
        Array.ForEach(type.GetInterfaces(), Reach);
        Array.ForEach(type.GetNestedTypes(BindingFlags.NonPublic), Reach);
        foreach (MethodBase method in CodeReferences.MethodsOf(type).OrderBy(method => method.MetadataToken))
        {
            Add(method.Name);
            try
            {
                foreach ((short opCode, object operand) in CodeReferences.InstructionsOf(method))
                    Add(opCode, operand);
            }
            catch (Exception error) when (error is IOException or TypeLoadException or MissingMemberException)
            {
                // The method needs an assembly that is not here, so its own assembly's identity must stand for it.
                hash.AppendData(method.Module.ModuleVersionId.ToByteArray());
            }
        }
    }

    // Members go by name, because their tokens shift with any edit to the assembly.
    private void Add(short opCode, object operand)
    {
        hash.AppendData(BitConverter.GetBytes(opCode));
        switch (operand)
        {
            case byte[] bytes:
                hash.AppendData(bytes);
                break;
            case MemberInfo member:
                Add($"{member.DeclaringType}.{member}");
                Reach(member);
                break;
            default:
                Add((string)operand);
                break;
        }
    }

    private void Add(string text) => hash.AppendData(Encoding.UTF8.GetBytes(text + '\0'));
}
