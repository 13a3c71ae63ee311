using AntMstVrp.Formats;
using static AntMstVrp.Tests.Formats.PlannerFiles;

namespace AntMstVrp.Tests.Formats;

public class MatrixShapeTests
{
    internal const string Osrm = """
        {"code": "Ok", "distances": [[0, 1100, 2200], [1100, 0, null], [2200, 900, 0]], "durations": [[0, 120, 240], [120, 0, null], [240, 90, 0]],
        "sources": [{"location": [11, 48]}, {"location": [11, 48.01]}, {"location": [11, 48.02]}]}
        """;

    private const string Stops = "id,name,demand | 10,Depot,0 | 20,A,1 | 30,B,1 | 40,C,1";
    private const string OnGlobe = "name,lat,lon,demand,close | Depot,48,11,0, | A,48.01,11,1,09:00 | B,48.02,11,1,";

    [Theory]
    [InlineData("0 | 5,0 | 7,3,0 | 9,8,2,0")]
    [InlineData("5 | 7,3 | 9,8,2")]
    [InlineData("0,5,7,9 | 0,3,8 | 0,2 | 0")]
    [InlineData("5 7 9 | 3 8 | 2")]
    [InlineData("0;5;7;9 | ;0;3;8 | ;;0;2 | ;;;0")]
    [InlineData(",Depot,A,B,C | Depot,,5,7,9 | A,,,3,8 | B,,,,2 | C,,,,")]
    [InlineData("Depot,0 | A,5,0 | B,7,3,0 | C,9,8,2,0")]
    [InlineData(",040,030,020,010 | 040,0 | 030,2,0 | 020,8,3,0 | 010,9,7,5,0")]
    [InlineData("Road distances,week 12 | km,c,b,a,depot | c,0,2,8,9 | b,0,0,3,7 | a,0,0,0,5 | depot,0,0,0,0")]
    [InlineData(",Depot,A,B,C | A,0,0,3,8 | B,0,0,0,2 | C,0,0,0,0 | Depot,0,5,7,9")]
    [InlineData(",A,B,C,Depot | A,0,3,8,0 | B,0,0,2,0 | C,0,0,0,0 | Depot,5,7,9,0")]
    [InlineData("note,destination_id,Duration (s),origin_id,Distance (km) | x,10,1,20,5 | ,10,1,30,7 | ,10,1,40,9 | ,20,1,30,3 | ,20,1,40,8 | ,30,1,40,2")]
    [InlineData("Von;Nach;km;Bemerkung | Depot;A;5;ok | Depot;B;7,0; | Depot;C;9; | A;B;3; | A;C;8; | B;C;2;Umweg")]
    public void Triangles_and_lists_give_the_same_matrix(string matrix) =>
        Assert.Equal([0, 5, 7, 9, 5, 0, 3, 8, 7, 3, 0, 2, 9, 8, 2, 0], Read(Stops, matrix: matrix).Instance.Matrix);

    [Theory]
    [InlineData("a,b,c | Depot,A,5 | Depot,B,7 | Depot,C,9 | A,B,3 | A,C,8 | B,C,2", "needs a header such as from,to,distance")]
    [InlineData(",Depot,A,B,C | Depot,0,5,7,9 | A,5,0,,8 | B,7,3,0,2 | C,9,8,2,0", "from 'A' to 'B'")]
    [InlineData(",11,21,31,41 | 11,0,5,7,9 | 21,5,0,3,8 | 31,7,3,0,2 | 41,9,8,2,0", "missing from the matrix's labels")]
    [InlineData("{\"code\": \"NoTable\"}", "'NoTable'")]
    [InlineData("{\"durations\": [[0, 1], [1, 0]]}", "4 rows of 4 numbers")]
    public void A_matrix_that_does_not_fit_is_refused(string matrix, string cause) => AssertRefused(cause, () => Read(Stops, matrix: matrix));

    [Fact]
    public void An_OSRM_table_gives_metres_and_minutes_and_closes_roads()
    {
        PlannerFiles read = Read(OnGlobe, matrix: Osrm);
        Assert.Equal((1100, 1.5, "m"), (read.Instance.Distance(0, 1), read.Instance.TravelTime(2, 1), read.Reading.DistanceUnit));
        Assert.Equal<int>([2, 1], Solver.Solve(read.Instance, new() { Iterations = 5 }, null, TestContext.Current.CancellationToken).Solution.Routes.Single());
        Assert.Equal(["route 1 uses the closed road from 'A' to 'B'"], new Itinerary(read.Instance, new Solution([[1, 2]]), read.Reading).ClosedRoadsUsed());
    }

    [Fact]
    public void An_OSRM_table_for_another_order_is_refused() =>
        AssertRefused("place 2 of its sources is at 'B'", () => Read("name,lat,lon,demand | Depot,48,11,0 | A,48.02,11,1 | B,48.01,11,1", matrix: Osrm));

    [Theory]
    [InlineData("0,2,4 | 2,0,1.5 | 4,1.5,0", "")]
    [InlineData("0:00,0:02,0:04 | 0:02,0:00,0:01:30 | 0:04,0:01:30,0:00", "")]
    [InlineData("from,to,seconds | Depot,A,120 | Depot,B,240 | A,B,90", "mirrored")]
    [InlineData("Time (s),Depot,A,B | Depot,0,120,240 | A,120,0,90 | B,240,90,0", "")]
    public void Travel_times_become_minutes(string durations, string warning)
    {
        PlannerFiles read = Read(OnGlobe, durations: durations);
        Assert.Equal([0, 2, 4, 2, 0, 1.5, 4, 1.5, 0], read.Instance.Times);
        Assert.Contains(warning, read.Warnings);
    }

    [Fact]
    public void Seconds_that_pass_for_minutes_are_named() =>
        Assert.Contains("if they are seconds", Read(OnGlobe, durations: "0,120,240 | 120,0,90 | 240,90,0").Warnings);
}
