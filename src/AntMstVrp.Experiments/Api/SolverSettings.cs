using System.Globalization;
using System.Reflection;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments;

/// <summary>Finds a solver's settings in its fields, so that a changed argument is noticed even if nobody declared it.</summary>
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
                if (field.GetValue(solver) is (IConvertible or TimeSpan) and not DateTime and { } value)
                    settings.TryAdd(NameOf(field), CommandText.WithoutFolders(Convert.ToString(value, CultureInfo.InvariantCulture)!));
            }
        }
        return settings;
    }

    // The compiler keeps a primary constructor's parameter x in a field <x>P, and a property X in <X>k__BackingField.
    private static bool IsSetOnce(FieldInfo field) => field.IsInitOnly || field.Name.EndsWith(">P", StringComparison.Ordinal);

    private static string NameOf(FieldInfo field) => field.Name.TrimStart('<').Split('>')[0];
}
