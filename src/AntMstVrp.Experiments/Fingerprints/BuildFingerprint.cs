using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>
/// The fingerprint of a user's class: its name, and the ids that the compiler gave to the builds of its assembly and of
/// the libraries that it uses. Compiling the same source again gives the same ids; any edit gives others.
/// </summary>
internal static class BuildFingerprint
{
    private static readonly string[] Framework = ["System", "Microsoft", "mscorlib", "netstandard"];

    public static string Of(Type type)
    {
        List<Assembly> assemblies = [type.Assembly];
        for (int index = 0; index < assemblies.Count; index++)
            assemblies.AddRange([.. LibrariesOf(assemblies[index]).Except(assemblies)]);
        IEnumerable<string> builds = assemblies.Select(assembly => $"{assembly.ManifestModule.ModuleVersionId}");
        return OfText("build", string.Join('\n', [type.ToString(), .. builds]));
    }

    /// <summary>The fingerprint of a colony's rule: which methods it calls, and their builds.</summary>
    public static string Of(string hook, Delegate rule) => OfText(hook, string.Join('\n',
        from each in rule.GetInvocationList()
        select $"{each.Method.Name} {Of(each.Method.DeclaringType ?? each.GetType())}"));

    /// <summary>The fingerprint of a class whose author says when it has changed.</summary>
    public static string OfVersion(string version) => OfText("version", version);

    private static string OfText(string name, string text) =>
        Fingerprint.Part(name, SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // The runtime differs from machine to machine and is logged apart, and the harness is no part of any solver.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A library that is trimmed away cannot run.")]
    private static IEnumerable<Assembly> LibrariesOf(Assembly assembly) => !RuntimeFeature.IsDynamicCodeSupported ? [] :
        assembly.GetReferencedAssemblies()
            .Where(name => !Framework.Contains(name.Name?.Split('.')[0]))
            .Select(TryLoad)
            .OfType<Assembly>()
            .Where(library => library != typeof(BuildFingerprint).Assembly);

    private static Assembly? TryLoad(AssemblyName name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (IOException)
        {
            // A library that is not here cannot run, either.
            return null;
        }
    }
}
