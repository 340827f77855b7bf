using Newtonsoft.Json.Linq;
using TempWorks.Model.Geometry;
using TempWorks.Model.Results;

namespace TempWorks.Model.Tests;

/// <summary>Each model in tests/cases against its expected figures: published ones, and statics worked out apart from this code.</summary>
internal sealed class ReferenceCaseTests
{
    private static IEnumerable<string> Names() =>
        Directory.GetFiles(Repository.PathOf("tests/cases"), "*.expected.json").Select(path => Path.GetFileName(path).Split('.')[0]).Order(StringComparer.Ordinal);

    [Test]
    public void There_are_cases() => Assert.That(Names().Count(), Is.GreaterThanOrEqualTo(9));

    [TestCaseSource(nameof(Names))]
    public void The_results_file_matches(string name)
    {
        using var text = new StringWriter();
        ResultsFile.Write(Repository.Case(name).Check(), text);
        var elements = JObject.Parse(text.ToString())["elements"]!;

        using var all = Assert.EnterMultipleScope();
        foreach (var row in JObject.Parse(File.ReadAllText(Repository.PathOf($"tests/cases/{name}.expected.json")))["expect"]!)
        {
            var found = elements.Where(element => Agrees(row, element, "id") && Agrees(row, element, "kind") && IsAt(row, element)).ToList();
            if (row["count"] is { } count) Assert.That(found.Count(element => Agrees(row, element, "status")), Is.EqualTo((int)count), row.ToString());
            else Compare(row, found.Single());
        }
    }

    [TestCaseSource(nameof(Names))]
    public void The_printed_numbers_give_the_printed_results(string name) =>
        Assert.That(Repository.Case(name).Check().Elements.Select(element => element.Calculation).Distinct().SelectMany(Arithmetic.Slips), Is.Empty);

    private static bool Agrees(JToken row, JToken element, string key) => row[key] is null || JToken.DeepEquals(row[key], element[key]);

    private static bool IsAt(JToken row, JToken element) =>
        row["at_m"] is not { } wanted || (element["at_m"] is { } at && new Point2((double)at[0]!, (double)at[1]!).DistanceTo(new((double)wanted[0]!, (double)wanted[1]!)) < 0.05);

    private static void Compare(JToken row, JToken element)
    {
        // The guides round as they go.
        var share = row["published"] is null ? 0.01 : 0.025;
        JToken? Check(string id) => element["checks"]!.SingleOrDefault(check => (string?)check["id"] == id);
        IEnumerable<JProperty> Each(JToken? figures) => figures?.Children<JProperty>() ?? Enumerable.Empty<JProperty>();
        void Near(JToken? got, JProperty wanted, double within) =>
            Assert.That((double?)got, Is.EqualTo((double)wanted.Value).Within((within * Math.Abs((double)wanted.Value)) + 0.001), $"{element["id"]} {wanted.Path}");

        Assert.That(Agrees(row, element, "status") && Agrees(row, element, "zone"), $"{element["id"]} is {element["status"]} in zone {element["zone"]}");
        foreach (var value in Each(row["values"])) Near(element["values"]![value.Name], value, share);
        foreach (var check in Each(row["utilisations"])) Near(Check(check.Name)?["utilisation"], check, share);
        foreach (var check in Each(row["by_case"]))
        {
            foreach (var loadCase in Each(check.Value)) Near(Check(check.Name)?["by_case"]?[loadCase.Name], loadCase, 0.02);
        }
    }
}
