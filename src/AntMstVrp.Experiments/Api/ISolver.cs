using System.Diagnostics.CodeAnalysis;

namespace AntMstVrp.Experiments;

/// <summary>Your own solver, to run in a <see cref="Study"/>.</summary>
[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.AllFields)]
public interface ISolver
{
    /// <summary>Its label in the log and the tables; by default the name of its class.</summary>
    string Name => GetType().Name;

    /// <summary>The threads that one run keeps busy; 1 by default.</summary>
    int Threads => 1;

    /// <summary>
    /// What decides its results, besides its code. Runs with other settings are never mixed with its own. By default
    /// these are the numbers, strings and enums in its read-only fields, get-only and init properties, and primary
    /// constructor.
    /// </summary>
    IReadOnlyDictionary<string, string> Settings => SolverSettings.Of(this);

    /// <summary>
    /// Names the state of its code. Runs of another version are never mixed with its own. When this is null, as by
    /// default, any edit to the assembly that holds the class, or to a library that it uses, makes another version.
    /// </summary>
    string? Version => null;

    /// <summary>
    /// Called before the runs, as for our own solvers, once for each kind and size of instance. Solve it briefly here,
    /// and the first run does not pay for compiling your code. By default it does nothing.
    /// </summary>
    /// <param name="instance">One of the study's instances.</param>
    void WarmUp(Instance instance)
    {
    }

    /// <summary>Does one run. Several threads may call at once, unless <see cref="Study.Cores"/> is 1.</summary>
    /// <param name="run">The problem, the seed and the limits.</param>
    /// <returns>
    /// Its last solution, or null. The best of this and all that it reported counts. An exception is logged as a crash.
    /// </returns>
    Solution? Solve(SolverRun run);
}
