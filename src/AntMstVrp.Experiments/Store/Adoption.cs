using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Turns the records of a union's second plan into records of the union.</summary>
internal sealed class Adoption(PlanUnion union)
{
    private readonly Dictionary<string, string> settingsIds =
        union.Plan.Variants.ToDictionary(variant => variant.Label, variant => variant.SettingsId());

    public RunRecord Of(RunRecord record)
    {
        RunKey key = union.KeyOf(record.Key);
        return record with
        {
            Instance = key.Instance,
            Variant = key.Variant,
            Run = key.Run,
            Seed = union.Plan.SeedOf(key.Run),
            SettingsId = record.FormatVersion == 1 ? null : settingsIds[key.Variant],
        };
    }
}
