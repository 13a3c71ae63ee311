using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>The options that only spreadsheets have.</summary>
internal static class SheetOptions
{
    /// <exception cref="ArgumentException">
    /// A capacity, a role, a unit or a part of a workbook is not understood.
    /// </exception>
    public static void Validate(ReadOptions options)
    {
        foreach (string capacity in options.Capacities ?? [])
        {
            string fault = $"the capacity {SafeText.Quote(capacity)} is not like 1200, 1.2 t or Pallets=8";
            InstanceRules.Require(CapacityDimension.Parse(capacity) is not null, fault);
        }
        if (options.Columns is not null)
            ColumnChoice.Validate(options.Columns);
        if (options.Units is not null)
            ColumnChoice.ValidateUnits(options.Units);
        if (options.Sheets is not null)
            Workbook.Validate(options.Sheets);
    }
}
