using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>A headed part of the report's page.</summary>
/// <param name="Heading">In plain text.</param>
/// <param name="Body">HTML that comes before its tables.</param>
/// <param name="Tables">Each is listed in the contents.</param>
internal sealed record PageSection(string Heading, string Body, params IReadOnlyList<Table> Tables)
{
    public bool IsEmpty => Body == "" && Tables.Count == 0;

    private string Id => "section-" + Heading.ToLowerInvariant().Replace(' ', '-');

    public string Html() =>
        $"<h2 id=\"{Id}\">{Markup.Html(Heading)}</h2>\n{Body}{string.Concat(Tables.Select(HtmlWriter.Write))}";

    /// <summary>Its entry in the list of contents.</summary>
    public string Entry()
    {
        string tables = string.Concat(Tables.Select(table => $"<li>{Link(table.Name, table.Caption)}</li>"));
        return $"<li>{Link(Id, Heading)}{(tables == "" ? "" : $"<ul>{tables}</ul>")}</li>\n";
    }

    private static string Link(string id, string text) => $"<a href=\"#{id}\">{Markup.Html(text)}</a>";
}
