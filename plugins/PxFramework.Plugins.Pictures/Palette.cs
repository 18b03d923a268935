using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Colours for things that have no order.</summary>
internal static class Palette
{
    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static readonly SKColor[] First = [0xFF0072B2, 0xFFD55E00, 0xFF009E73, 0xFFCC79A7, 0xFFE69F00, 0xFF56B4E9];

    /// <summary>Further hues go round by the golden angle, so that none comes twice.</summary>
    public static SKColor At(int index) => index < First.Length
        ? First[index]
        : SKColor.FromHsl((275 + 137.508f * (index - First.Length)) % 360, 65, index % 2 == 0 ? 38 : 28);
}
