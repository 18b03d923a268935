namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The cells of VTK and XDMF. Those of higher order list their corners first.</summary>
internal enum CellShape
{
    Points,
    Polyline,
    Edge,
    Triangle,
    Quadrilateral,

    /// <summary>A rectangle whose corners come row by row.</summary>
    Pixel,
    Strip,
    Polygon,
}
