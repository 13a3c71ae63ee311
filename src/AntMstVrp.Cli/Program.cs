using System.CommandLine;

return new RootCommand("Solves the capacitated vehicle routing problem.").Parse(args).Invoke();
