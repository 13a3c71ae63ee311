using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments;

/// <summary>
/// Finds a solver's settings in its fields, so that a changed argument is noticed even if nobody declared it.
/// </summary>
internal static class SolverSettings
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static OrderedDictionary<string, string> Of(ISolver solver)
    {
        OrderedDictionary<string, string> settings = [];
        for (Type? type = solver.GetType(); type is not null; type = type.BaseType)
        {
            foreach (FieldInfo field in type.GetFields(Declared).Where(IsSetOnce))
            {
                if (TextOf(field.GetValue(solver)) is { } value)
                    settings.TryAdd(NameOf(field), value);
            }
        }
        return settings;
    }

    /// <summary>
    /// The variables that a lambda has captured, as they are now, or the fields of a method's own object.
    /// </summary>
    public static IEnumerable<(string Name, string Value)> CapturedBy(Delegate rule) =>
        rule.GetInvocationList().SelectMany(each => FieldsOf(each.Target, []));

    /// <summary>It goes on into the closures of outer scopes, and into captured lambdas and records.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A field that a rule reads is never trimmed.")]
    private static IEnumerable<(string Name, string Value)> FieldsOf(object? holder, List<object> seen)
    {
        if (holder is null || seen.Exists(other => ReferenceEquals(other, holder)))
            yield break;
        seen.Add(holder);
        bool isClosure = IsClosure(holder);
        foreach (FieldInfo field in holder.GetType().GetFields(Declared).Where(field => isClosure || IsSetOnce(field)))
        {
            object? value = field.GetValue(holder);
            if (TextOf(value) is { } text)
                yield return (NameOf(field), text);
            object? inner = value is Delegate lambda ? lambda.Target : value;
            if (inner is null || !(IsClosure(inner) || inner.GetType().GetMethod("<Clone>$") is not null))
                continue;
            foreach ((string name, string nested) in FieldsOf(inner, seen))
                yield return (IsClosure(value!) ? name : $"{NameOf(field)}.{name}", nested);
        }
    }

    private static bool IsClosure(object holder) => holder.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    private static string? TextOf(object? value) => value is (IConvertible or TimeSpan) and not DateTime
        ? CommandText.WithoutFolders(Convert.ToString(value, CultureInfo.InvariantCulture)!)
        : null;

    // The compiler keeps a primary constructor's parameter x in a field <x>P, and a property X in <X>k__BackingField.
    private static bool IsSetOnce(FieldInfo field) => field.IsInitOnly || field.Name.EndsWith(">P", StringComparison.Ordinal);

    private static string NameOf(FieldInfo field) => field.Name.TrimStart('<').Split('>')[0];
}
