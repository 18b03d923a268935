using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests.Faults;

public class FaultyDataTests
{
    [Theory]
    [InlineData("no description", "Description is empty")]
    [InlineData("elsewhere", "given as a point inside")]
    [InlineData("throws outside", "must give NaN outside the data")]
    [InlineData("infinite outside", "must be finite, or NaN")]
    [InlineData("no nearest", "Nearest gives NaN")]
    [InlineData("nearest is 0", "just outside the data")]
    [InlineData("no margin", "only by rounding")]
    [InlineData("stale cache", "in another order")]
    public void Faulty_data_fail_with_the_reason(string fault, string words) => Assert.Contains(
        words,
        Assert.Throws<ContractException>(() => ContractChecks.CheckDataSource(() => new Ramp(fault), 0.3, 0.6)).Message);

    [Fact]
    public void The_same_data_without_a_fault_pass() =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckDataSource(() => new Ramp(null), 0.3, 0.6)));

    /// <summary>1 + x + y on the unit square.</summary>
    private sealed class Ramp(string fault) : IDataSource, IDataField
    {
        private double? cachedY;

        public string Description => fault == "no description" ? "" : "a ramp";

        public IDataField Load(RunContext run) => this;

        public double At(double x, double y)
        {
            double margin = fault == "no margin" ? 0 : 1e-9;
            bool isInside = Math.Min(x, y) >= -margin && Math.Max(x, y) <= 1 + margin;
            return fault switch
            {
                "elsewhere" => double.NaN,
                _ when isInside => Value(x, y),
                "throws outside" => throw new ArgumentOutOfRangeException(nameof(x)),
                "infinite outside" => double.PositiveInfinity,
                _ => double.NaN,
            };
        }

        public double Nearest(double x, double y) => fault switch
        {
            "no nearest" => At(x, y),
            "nearest is 0" => 0,
            _ => Value(Math.Clamp(x, 0, 1), Math.Clamp(y, 0, 1)),
        };

        private double Value(double x, double y) => 1 + x + (fault == "stale cache" ? cachedY ??= y : y);
    }
}
