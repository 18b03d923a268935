using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>A drawing that can be saved in any format.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Draw">Draws on a white canvas. Its second argument says whether it must use vectors only.</param>
internal sealed record Figure(int Width, int Height, Action<SKCanvas, bool> Draw);
