using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class TsplibTests
{
    [Theory]
    [InlineData("NAME : case\n", "")]
    [InlineData("NAME : case\n", "case\n")]
    [InlineData("TYPE : CVRP\n", "COMMENT : \"Eilon: CAPACITY : 5, time windows\"\nCOMMENT : more\nTYPE : DCVRP\n")]
    [InlineData("CAPACITY : 9", "capacity 9.00000")]
    [InlineData("CAPACITY : 9", "CAPACITY=9\nAUTHOR : someone")]
    [InlineData("DIMENSION : 6\n", "")]
    [InlineData("-1\nEOF\n", "")]
    [InlineData("1\n-1\n", "1 -1\n")]
    [InlineData("DEPOT_SECTION\n1\n-1\n", "")]
    [InlineData("EOF\n", "EOF\nanything at all\n")]
    [InlineData("2 10 0", "2.0 1e1 +0,0")]
    public void Quirks_change_nothing(string old, string replacement) => AssertSame(Expected, InstanceFile.Parse(Clean.Edit(old, replacement)));

    [Theory]
    [InlineData("TYPE : CVRP", "TYPE : CVRPTW", 2, "time windows")]
    [InlineData("TYPE : CVRP", "TYPE : SOP", 2, "the known types are")]
    [InlineData("TYPE : CVRP", "TYPE : PDP", 2, "shipments")]
    [InlineData("TYPE : CVRP", "TYPE : MTVRP", 2, "several trips")]
    [InlineData("TYPE : CVRP", "TYPE : VRPB", 2, "backhauls")]
    [InlineData("DEPOT_SECTION", "TIME_WINDOW_SECTION\n1 0 9\nDEPOT_SECTION", 20, "node 2 is missing from TIME_WINDOW_SECTION")]
    [InlineData("DEPOT_SECTION", "PICKUP_AND_DELIVERY_SECTION\nDEPOT_SECTION", 20, "PDPTW for shipments")]
    [InlineData("DEPOT_SECTION", "CAPACITY_SECTION\n1 9\nDEPOT_SECTION", 20, "both CAPACITY and CAPACITY_SECTION")]
    [InlineData("DEPOT_SECTION", "BREAK_SECTION\n1 9\nDEPOT_SECTION", 20, "'BREAK_SECTION' is not supported")]
    [InlineData("CAPACITY : 9", "CAPACITY : 9\nTIME_WINDOWS : yes", 6, "may hold a constraint")]
    [InlineData("CAPACITY : 9", "CAPACITY : 9\nMAX_ROUTE : 4", 6, "may hold a constraint")]
    [InlineData("CAPACITY : 9", "CAPACITY : 9 12", 5, "mixed fleets")]
    [InlineData("CAPACITY : 9", "CAPACITY : 9\nCAPACITY : 10", 6, "given twice")]
    [InlineData("CAPACITY : 9", "CAPACITY : 9,000", 5, "decimals or thousands")]
    [InlineData("CAPACITY : 9", "CAPACITY : -9", null, "capacity is -9")]
    [InlineData("1\n-1", "1\n2\n-1", 15, "depot has demand 3")]
    [InlineData("1\n-1", "7\n-1", 20, "there is no node 7")]
    [InlineData("1\n-1", "2\n-1", 15, "depot has demand 3")]
    [InlineData("3 12 7", "2 12 7", 9, "node 2 is repeated")]
    [InlineData("3 12 7", "3 12 7 1", 9, "expected 3 numbers")]
    [InlineData("3 12 7", "3 NaN 7", 9, "not a finite number")]
    [InlineData("3 12 7", "3 1e999 7", 9, "not a finite number")]
    [InlineData("3 4\n", "3 -4\n", 16, "negative")]
    [InlineData("3 4\n", "", 13, "node 3 is missing from DEMAND_SECTION")]
    [InlineData("DIMENSION : 6", "DIMENSION : 5", 12, "there is no node 6")]
    [InlineData("EXACT_2D", "EUC_3D", 4, "'EUC_3D' are not supported")]
    [InlineData("\nDEPOT_SECTION\n1\n-1\nEOF\n", "", null, "cut short")]
    public void Faults_are_refused_with_their_line(string old, string replacement, int? line, string cause) =>
        Assert.Equal(line, AssertRefused(Clean.Edit(old, replacement), cause).Line);

    [Theory]
    [InlineData("EUC_2D", "10 7", 12)]
    [InlineData("EUC_2D", "1.5 2", 2.5)]
    [InlineData("EXACT_2D", "1 1", 1.4142135623730951)]
    [InlineData("CEIL_2D", "10 7", 13)]
    [InlineData("ATT", "10 7", 4)]
    [InlineData("MAN_2D", "10 -7", 17)]
    [InlineData("MAX_2D", "10 -7", 10)]
    [InlineData("MAN_2D", "10.3 -7.3", 18)]
    [InlineData("MAX_2D", "10.3 -7", 10)]
    [InlineData("FLOOR_2D", "10 8", 12)]
    [InlineData("GEO", "0 1.30", 167)]
    public void Distances_follow_the_type(string type, string point, double expected) =>
        Assert.Equal(expected, InstanceFile.Parse(Clean.Edit("EXACT_2D", type).Edit("2 10 0", $"2 {point}")).Distance(0, 1));

    [Theory]
    [InlineData("FULL_MATRIX", "9 1 2 3 1 9 4\n5 2 4 9 6 3 5 6 9")]
    [InlineData("UPPER_ROW", "1 2\n3 4 5 6")]
    [InlineData("LOWER_ROW", "1\n2\n4\n3\n5\n6")]
    [InlineData("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0")]
    [InlineData("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0")]
    [InlineData("UPPER_COL", "1 2 4 3 5 6")]
    [InlineData("LOWER_COL", "1 2 3 4 5 6")]
    [InlineData("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0")]
    [InlineData("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0")]
    public void All_nine_matrix_formats_agree(string format, string numbers)
    {
        Assert.Equal([0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0], InstanceFile.Parse(WithMatrix(format, numbers, depot: 1)).Matrix);
        AssertRefused(WithMatrix(format, numbers + " 7", depot: 1), "for 4 nodes needs");
    }

    [Fact]
    public void A_depot_in_the_middle_moves_its_row_and_column() =>
        Assert.Equal(
            [0, 31, 32, 34, 13, 0, 12, 14, 23, 21, 0, 24, 43, 41, 42, 0],
            InstanceFile.Parse(WithMatrix("FULL_MATRIX", "0 12 13 14 21 0 23 24 31 32 0 34 41 42 43 0", depot: 3)).Matrix);

    [Fact]
    public void Options_replace_the_files_values()
    {
        var options = new ReadOptions { Capacity = 20, Vehicles = 1, Rounding = Rounding.Nearest, MaxDuration = 500, ServiceTime = 2 };
        Instance expected = Expected.With(new InstanceOptions { Vehicles = 1, Rounding = Rounding.Nearest, MaxDuration = 500, ServiceTime = 2 }, capacity: 20);
        AssertSame(expected, InstanceFile.Parse(Case("out-of-reach.vrp"), options));
        AssertSame(Expected, InstanceFile.Parse(Case("out-of-reach.vrp"), new ReadOptions { MaxDuration = double.PositiveInfinity }));
    }

    [Theory]
    [InlineData("1,234", "0,5", null, 1.234)]
    [InlineData("1.234", "5", null, 1.234)]
    [InlineData("1,234", "5", ',', 1.234)]
    [InlineData("1,234", "5", '.', 1234.0)]
    [InlineData("1,234.5", "5", null, 1234.5)]
    [InlineData("1.234,5", "5", null, 1234.5)]
    [InlineData("1.234.567", "5", null, 1234567.0)]
    [InlineData("1,234", "5", null, null)]
    [InlineData("1,234", "0.5", null, null)]
    [InlineData("1.234", "0,5", null, null)]
    public void A_mark_before_three_digits_is_settled_or_refused(string x, string y, char? mark, double? expected)
    {
        string text = Clean.Edit("2 10 0", $"2 {x} {y}");
        if (expected is null)
            AssertRefused(text, "--decimal-mark");
        else
            Assert.Equal(expected, InstanceFile.Parse(text, new ReadOptions { DecimalMark = mark }).Coordinates[1].X);
    }

    private static string WithMatrix(string format, string numbers, int depot) =>
        $"DIMENSION : 4\nCAPACITY : 1\nEDGE_WEIGHT_SECTION\n{numbers}\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : {format}\n"
        + $"DEMAND_SECTION\n1 0\n2 1\n3 0\n4 1\nDEPOT_SECTION\n{depot}\n-1\n";
}
