using TempWorks.Ifc.Tests.Support;
using TempWorks.Model.Json;
namespace TempWorks.Ifc.Tests;
internal sealed class Dbg
{
    [Test] public void Go()
    {
        var e = new SiteExport(Repository.Case("sign-surrey"));
        var m = IfcText.Read(e.Ifc, e.Brief);
        var r = new Shapes.ShapeReader(m.Ifc.Placements, []);
        var body = Geometry.Solid.FacesOf(r.Body(m.Ifc.Products[0].Entity)).SelectMany(f => f.Skip(2).Select((c,i) => new Model.Geometry.Triangle(f[0], f[i+1], c))).ToList();
        var s = Model.Signs.Measuring.MeasuredSign.Of(body, new(0,1));
        Assert.Fail($"{body.Count} {s.AreaM2} {s.Facing} {s.Posts?.All.Count} {string.Join("\n",s.Plates)} {Model.Signs.Measuring.Slice.At(body, 1.7).Count}");
    }
}
