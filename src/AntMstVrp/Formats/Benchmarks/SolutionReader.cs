using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>Reads <c>Route #1: 3 7</c> lines and a <c>Cost</c>, passing over a solver's other remarks.</summary>
internal static class SolutionReader
{
    public static SolutionFile Read(TextFile file, bool readsCost = true)
    {
        var numbers = new NumberReader(file);
        List<List<int>> routes = [];
        List<int> vehicles = [];
        double? cost = null;
        double lastDigit = 1;
        List<int>? types = null;
        bool isEnded = false;
        for (LineCursor line = file.Lines; line.MoveNext();)
        {
            if (After("Route", line.Text) is { IsEmpty: false } route && route.TrimStart() is ['#' or ':' or (>= '0' and <= '9'), ..])
            {
                routes.Add(ReadRoute(route, line));
                vehicles.Add(Label(route) ?? routes.Count);
            }
            else if (After("Cost", line.Text).TrimStart(":=; \t\u00A0").Trim() is { IsEmpty: false } text)
            {
                isEnded = true;
                if (!readsCost)
                    continue;
                cost = cost is null ? numbers.Read(text, line.Number, "the cost") : throw line.Error("the cost is given twice");
                lastDigit = LastDigit(text);
            }
            else if (After("Vehicle types", line.Text).TrimStart(": \t") is { IsEmpty: false } list)
            {
                types = ReadTypes(list, line);
            }
            else if (line.StartsWithNumber && routes.Count > 0 && !isEnded)
            {
                throw line.Error($"{SafeText.Quote(line.Text)} is in no route; each route must be on one line");
            }
        }
        return routes.Count > 0 ? new SolutionFile(new Solution(routes, vehicles), cost, lastDigit) { RouteTypes = types }
            : throw file.Error(null, "there is no line like 'Route #1: 3 7 2', so it is not a solution");
    }

    private static List<int> ReadRoute(ReadOnlySpan<char> text, in LineCursor line)
    {
        int colon = text.IndexOf(':');
        if (colon < 0)
            throw line.Error("a colon must follow the route's number");
        List<int> route = [];
        foreach (ReadOnlySpan<char> word in new Words(text[(colon + 1)..]))
        {
            if (!int.TryParse(word.TrimEnd(','), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int customer))
                throw line.Error($"{SafeText.Quote(word)} is not a customer's number");
            route.Add(customer);
        }
        // Some solvers write the depot, as 0, at both ends; the DIMACS challenge allows it at the end alone.
        return route is [0, .., 0] ? route[1..^1] : route is [.., 0] ? route[..^1] : route;
    }

    private static List<int> ReadTypes(ReadOnlySpan<char> text, in LineCursor line)
    {
        List<int> types = [];
        foreach (ReadOnlySpan<char> word in new Words(text.Trim("[]")))
        {
            types.Add(int.TryParse(word.TrimEnd(','), NumberStyles.None, CultureInfo.InvariantCulture, out int type) ? type
                : throw line.Error($"{SafeText.Quote(word)} is not the number of a vehicle type"));
        }
        return types;
    }

    private static int? Label(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text[..text.IndexOf(':')].Trim().TrimStart('#');
        return int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out int label) ? label : null;
    }

    private static ReadOnlySpan<char> After(string word, ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> rest = line.StartsWith(word, StringComparison.OrdinalIgnoreCase) ? line[word.Length..] : [];
        return rest.IsEmpty || char.IsLetter(rest[0]) ? [] : rest;
    }

    private static double LastDigit(ReadOnlySpan<char> number)
    {
        int power = 0, e = number.IndexOfAny('e', 'E');
        if (e >= 0 && int.TryParse(number[(e + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out power))
            number = number[..e];
        int mark = number.LastIndexOf(Numeral.MarkOf(number));
        return Math.Pow(10, power - (mark < 0 ? 0 : number.Length - mark - 1));
    }
}
