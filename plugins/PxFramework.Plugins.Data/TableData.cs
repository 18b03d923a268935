using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Tables;

namespace PxFramework.Plugins.Data;

internal sealed record TableDataOptions
{
    [Description("A text or .npy table with rows of x, y and a value.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";

    [Description("The header of the column of values, or its number from 1. Needed where there are several.")]
    public string? Column { get; init; }
}

internal sealed class TableData(TableDataOptions options) : IDataSource
{
    public IDataField Load(RunContext run) =>
        Samples.Interpolate(ColumnFile.Read(options.Path, new SampleColumns(options.Path, options.Column)), run);
}
