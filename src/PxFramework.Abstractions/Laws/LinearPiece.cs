namespace PxFramework;

/// <summary>
/// Tries to prove that a function is linear inside a triangle, or inside an edge if two corners are the same.
/// </summary>
/// <param name="x">The three corners' x.</param>
/// <param name="y">Their y.</param>
/// <param name="normal">An edge's unit normal.</param>
/// <returns>Its limits from inside at the corners, or null if it finds no proof.</returns>
internal delegate (double A, double B, double C)? LinearPiece(
    (double A, double B, double C) x, (double A, double B, double C) y, (double X, double Y) normal);
