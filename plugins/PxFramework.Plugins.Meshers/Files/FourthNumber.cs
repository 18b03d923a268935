namespace PxFramework.Plugins.Meshers.Files;

/// <summary>What the last of a cell's four numbers stands for.</summary>
internal enum FourthNumber
{
    /// <summary>The cells are triangles, each with its region.</summary>
    Region,

    /// <summary>The cells are quadrilaterals, perhaps among triangles that are padded to four numbers.</summary>
    Corner,

    /// <summary>Both readings make a mesh.</summary>
    Either,

    /// <summary>The triangles do not hang together, and not all the quadrilaterals are sound.</summary>
    Neither,
}
