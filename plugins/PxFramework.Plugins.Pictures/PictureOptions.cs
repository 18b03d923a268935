using System.ComponentModel;

namespace PxFramework.Plugins.Pictures;

internal enum PictureField
{
    U,
    Gradient,
    Flux,
    P,
    Error,
    ErrorShare,
    Mesh,
}

internal sealed record PictureOptions
{
    [Description("What to show. A field other than u has files of its own, so the writer can be listed once for each.")]
    public PictureField Field { get; init; } = PictureField.U;
}
