using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record ProfileOptions
{
    [Description("The values at evenly spaced x, from 0 to 1.")]
    [Length(2, 10_000)]
    public double[] Values { get; init; } = [1, 2];
}

/// <summary>Values that vary with x alone. Formulas use them by the name that they have under "data".</summary>
public sealed class ProfileData(ProfileOptions options) : IDataSource
{
    /// <summary>This is the place to read a file, and to throw InputException if that has a mistake.</summary>
    public IDataField Load(RunContext run) => new Profile(options.Values);

    private sealed class Profile(double[] values) : IDataField
    {
        /// <summary>A vertex on the edge of the data may be outside by rounding.</summary>
        private const double Margin = 1e-9;

        public string Description => $"{values.Length} values for x from 0 to 1";

        /// <summary>NaN means outside. px then does what the key "outside" says.</summary>
        public double At(double x, double y) => x is >= -Margin and <= 1 + Margin ? Nearest(x, y) : double.NaN;

        public double Nearest(double x, double y)
        {
            double place = Math.Clamp(x, 0, 1) * (values.Length - 1);
            int left = Math.Min((int)place, values.Length - 2);
            return double.Lerp(values[left], values[left + 1], place - left);
        }
    }
}
