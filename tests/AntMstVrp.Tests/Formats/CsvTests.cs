using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class CsvTests
{
    private const string ThreeStops = "id,name,demand\n7,A,1\n8,Depot,0\n9,B,1\n";

    [Theory]
    [InlineData("sep=;\nWeek 12;;;\n;;;\nName;X;Y;Demand (kg)\nDepot;0;0;\n;;;\nA;10,0;0;3,00\nB;12;7;4\nC;-6;9;5\nD;-11;-3;2\nE;4;-13;6")]
    [InlineData("qty\tnotes\ty\tx\tid\n3\tring twice\t0\t10\t1\n4\t\t7\t12\t2\n0\t\t0\t0\tDEPOT\n5\t5\" pipe\t9\t-6\t3\n2\t\t-3\t-11\t4\n6\t\t-13\t4\t5\n")]
    [InlineData("\"name\", \"x\", \"y\", \"demand\"\n\"Yard\",\"0\",\"0\",\"0\"\n\"two\nlines\",10,0,3\n\"say \"\"B\"\"\",12,7,4\n#3,-6,9,5\nD,-11,-3,2,\nE,4,-13,6\n")]
    [InlineData(",type,x,y,demand\n0,stop,10,0,3\n1,depot,0,0,0\n2,stop,12,7,4\n3,stop,-6,9,5\n4,stop,-11,-3,2\n5,stop,4,-13,6\n")]
    [InlineData("x   y  demand\n 0   0  0\n10   0  3\n12   7  4\n-6   9  5\n-11 -3  2\n 4 -13  6\n")]
    public void Spreadsheet_habits_change_nothing(string text) => AssertSame(Expected, InstanceFile.Parse(text, Capacity9));

    [Theory]
    [InlineData("A,10,0,3", "A,10,5,0,3", 3, "the row has 5 cells")]
    [InlineData("demand\nDepot,0,0,0\nA,10,0,3", "demand,notes\nDepot,0,0,0,\nA,10,5,0,3,", 3, "the row has 6 cells")]
    [InlineData("A,10,0,3", "A,10,0,", 3, "demand is missing")]
    [InlineData("A,10,0,3", "A,10,0,3 km", 3, "'3 km'")]
    [InlineData("A,10,0,3", "A,10,0,\"1,200\"", 3, "decimals or thousands")]
    [InlineData("A,10,0,3", "A,10,0,30", 3, "customer 1 ('A') has demand 30, above the capacity 9")]
    [InlineData("A,10,0,3", "\"A,10,0,3", 3, "quote is not closed")]
    [InlineData("A,10,0,3\nB,12,7,4", "\"A,10,0,3\n\"B\",12,7,4", 3, "quote is not closed")]
    [InlineData("B,12,7,4", "A,10,0,3", 4, "repeated from line 3")]
    [InlineData("Depot,0,0,0\n", "", 2, "no row is named depot")]
    [InlineData("demand\nDepot,0,0,0", "demand,Due date\nDepot,0,0,0,17:00", 2, "--speed")]
    [InlineData("demand\nDepot,0,0,0", "demand,pickup_lat\nDepot,0,0,0,4", 2, "only one of its two coordinates")]
    [InlineData("demand\nDepot,0,0,0", "weight,volume\nDepot,0,0,0,0", 1, "could be the demand")]
    [InlineData("demand", "size", 1, "no column 'demand'")]
    [InlineData("x,y", "a,b", 1, "x and y, or latitude and longitude")]
    [InlineData("x,y,demand\nDepot,0", "lat,lon,demand\nDepot,91", 2, "not on the globe")]
    public void Faults_are_refused_with_their_line(string old, string replacement, int line, string cause) =>
        Assert.Equal(line, AssertRefused(Stops.Edit(old, replacement), cause, Capacity9).Line);

    [Theory]
    [InlineData("Total,9,0,20", 5)]
    [InlineData("Sum:,,,20", 5)]
    [InlineData("Total,9,1,20", 6)]
    [InlineData("F,9,0,20", 6)]
    public void A_row_of_totals_is_no_stop(string row, int customers) =>
        Assert.Equal(customers, InstanceFile.Parse(Stops + row, new ReadOptions { Capacity = 50 }).CustomerCount);

    [Fact]
    public void Latitude_and_longitude_give_great_circle_km()
    {
        Instance instance = InstanceFile.Parse("Longitude;Latitude;Name;Demand\n179.500;0;Depot;0\n-179,5;0;East;1\n179,5;90;Pole;1\n", Capacity9);
        const double Degree = 6371.0088 * Math.PI / 180;
        Assert.Equal(Degree, instance.Distance(0, 1), 1e-9);
        Assert.Equal(90 * Degree, instance.Distance(0, 2), 1e-9);
    }

    [Theory]
    [InlineData("0,1,2\n3,0,4\n5,6.5,0\n")]
    [InlineData("Road km\n\n;1;2\n3;;4\n5;6,5;\n")]
    [InlineData("0 1 2\n3   0 4\n5 6.5 0")]
    [InlineData(",A,Depot,B\nA,0,1,2\nDepot,3,0,4\nB,5,6.5,0\n")]
    [InlineData("km\tb\tdepot\ta\ndepot\t4\t-\t3\na\t2\t1\t-\nb\t-\t6,5\t5\n")]
    [InlineData("B,Depot,A\n0,6.5,5\n4,0,3\n2,1,0\n")]
    [InlineData("B,0,6.5,5\nDepot,4,0,3\nA,2,1,0\n")]
    [InlineData(",9,8,7\n9,0,6.5,5\n8,4,0,3\n7,2,1,0\n")]
    [InlineData(",0,1,2\n0,0,1,2\n1,3,0,4\n2,5,6.5,0\n")]
    [InlineData("0,1,2\n0,1,2\n3,0,4\n5,6.5,0\n")]
    [InlineData(",A,Z,Depot,B\nA,0,9,1,2\nZ,9,0,9,9\nDepot,3,9,0,4\nB,5,9,6.5,0\n")]
    [InlineData("from,to,km\nA,Depot,1\nA,B,2\nDepot,A,3\nDepot,B,4\nB,A,5\nB,Depot,6.5\n")]
    public void A_matrix_is_matched_to_the_stops(string matrix) => Assert.Equal([0, 3, 4, 1, 0, 2, 6.5, 5, 0], WithMatrix(matrix).Matrix);

    [Theory]
    [InlineData("0,1,2\n3,0,4\n", "has 2 rows, but there are 3")]
    [InlineData("0,1,2,3\n3,0,4,5\n5,6,0,7\n1,1,1,0\n", "has 4 rows, but there are 3")]
    [InlineData("0,1,2,3\n3,0,4,5\n5,6,0,7\n", "missing from the matrix's labels")]
    [InlineData("0,1,2\n3,0\n5,6,0\n", "line 2: the row has 2 distances")]
    [InlineData("0,1,2\n3,0,4,5\n5,6,0\n", "line 2: the row has 4 distances")]
    [InlineData("0,1,2\n,0,4\n5,6,0\n", "line 2: a distance is missing")]
    [InlineData("0,1,2\n-3,0,4\n5,6,0\n", "negative")]
    [InlineData("0,1,2\n3,0,inf\n5,6,0\n", "'inf'")]
    [InlineData(",A,Depot,C\nA,0,1,2\nDepot,3,0,4\nC,5,6,0\n", "'B' is missing")]
    [InlineData("from,to,km\nA,Depot,1\n", "from 'A' to 'B' is missing")]
    public void A_faulty_matrix_is_refused(string matrix, string cause)
    {
        var error = Assert.Throws<VrpFormatException>(() => WithMatrix(matrix));
        Assert.Contains(cause, error.Message);
        Assert.EndsWith("roads.csv", error.FileName);
    }

    [Fact]
    public void Routes_are_written_with_running_totals_and_no_formula()
    {
        using var folder = new TempFolder();
        Instance instance = Instance.FromMatrix(
            new double[,] { { 0, 1, 2, 7 }, { 3, 0, 4, 7 }, { 5, 6, 0, 7 }, { 8, 8, 8, 0 } }, [0, 0.1, 0.2, 0.3], 0.3,
            new InstanceOptions { NodeNames = ["Yard", "=1+1", " @a,\"b\"", "x;=2\n-3"] });
        RoutesFile.Write(folder["routes.csv"], instance, new Solution([[1, 2], [3]]));
        Assert.Equal(
            [
                "vehicle,order,name,load,distance,customer,demand,leg",
                "1,1,'=1+1,0.1,1,1,0.1,1",
                "1,2,\"' @a,\"\"b\"\"\",0.3,5,2,0.2,4",
                "1,3,Yard,0.3,10,0,0,5",
                "2,1,\"x;=2 -3\",0.3,7,3,0.3,7",
                "2,2,Yard,0.3,15,0,0,8",
            ],
            File.ReadAllLines(folder["routes.csv"]));
    }

    private static Instance WithMatrix(string matrix)
    {
        using var folder = new TempFolder();
        return InstanceFile.Parse(ThreeStops, Capacity9 with { MatrixPath = folder.Write("roads.csv", matrix) });
    }
}
