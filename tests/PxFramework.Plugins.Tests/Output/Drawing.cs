using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace PxFramework.Plugins.Tests.Output;

/// <summary>An SVG file, read back.</summary>
internal sealed class Drawing(string svg)
{
    public XElement Root { get; } = XDocument.Parse(svg).Root;

    public string[] Texts => [.. All("text").Select(text => text.Value.Trim())];

    /// <summary>The filled paths, from the bottom up.</summary>
    public (SKColor Color, SKPath Path)[] Areas => [.. All("path")
        .Where(path => path.Parent.Name.LocalName != "clipPath" && (string)path.Attribute("fill") is ['#', ..])
        .Select(path => (SKColor.Parse((string)path.Attribute("fill")), PathOf(path)))];

    public IEnumerable<XElement> All(string name) => Root.Descendants().Where(element => element.Name.LocalName == name);

    public SKPath[] Lines(string color) =>
        [.. All("path").Where(path => (string)path.Attribute("stroke") == color).Select(PathOf)];

    public SKColor? ColorAt(SKPoint point) =>
        Areas.Where(area => area.Path.Contains(point.X, point.Y)).Select(area => (SKColor?)area.Color).LastOrDefault();

    /// <summary>Where the first text that reads so begins.</summary>
    public SKPoint PlaceOf(string text)
    {
        XElement element = All("text").First(one => one.Value.Trim() == text);
        float First(string name) => float.Parse(((string)element.Attribute(name)).Split(',')[0], CultureInfo.InvariantCulture);
        return new SKPoint(First("x"), First("y"));
    }

    private static SKPath PathOf(XElement path) => SKPath.ParseSvgPathData((string)path.Attribute("d"));
}
