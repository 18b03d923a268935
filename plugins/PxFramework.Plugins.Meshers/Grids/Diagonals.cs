namespace PxFramework.Plugins.Meshers.Grids;

/// <summary>How the cells of a grid are cut into triangles.</summary>
internal enum Diagonals
{
    /// <summary>Along "/".</summary>
    Right,

    /// <summary>Along "\".</summary>
    Left,

    /// <summary>Along both. The centres are numbered after the corners.</summary>
    Crossed,
}
