using System.Diagnostics;
using System.Globalization;
using AntMstVrp;
using AntMstVrp.OrTools;

long started = Stopwatch.GetTimestamp();
if (args is not [var instancePath, var solutionPath, var limit, var word and ("exact" or "nearest" or "truncate" or "dimacs")]
    || !double.TryParse(limit, CultureInfo.InvariantCulture, out double seconds) || seconds is not (> 0 and <= 1e6))
{
    Console.Error.WriteLine("usage: ortools-peer INSTANCE SOLUTION SECONDS exact|nearest|truncate|dimacs");
    return 2;
}

try
{
    Instance instance = InstanceFile.Read(instancePath, new ReadOptions { Rounding = Enum.Parse<Rounding>(word, ignoreCase: true) });
    using var model = new Model(instance);
    Solution? solution = model.Solve(TimeSpan.FromSeconds(seconds) - Stopwatch.GetElapsedTime(started));
    if (solution is null || Checker.Check(instance, solution).Unserved.Any(node => instance.Stops[node - instance.Depots.Length].Prize is null))
    {
        Console.Error.WriteLine("OR-Tools found no solution in the time given");
        return 1;
    }
    SolutionFile.Write(solutionPath, solution, Checker.Check(instance, solution).Cost);
    return 0;
}
catch (Exception error) when (error is VrpFormatException or ArgumentException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 2;
}
