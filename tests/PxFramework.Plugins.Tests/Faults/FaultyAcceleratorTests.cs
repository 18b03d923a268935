using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests.Faults;

public class FaultyAcceleratorTests
{
    [Theory]
    [InlineData("skips a triangle", "z is NaN on triangle 0")]
    [InlineData("adds to z", "hold nothing on entry")]
    [InlineData("one r for all", "z must be η + r ∇u")]
    [InlineData("takes σ for η", "has not converged")]
    [InlineData("never moves", "has not converged")]
    [InlineData("keeps the first r", "Restart must forget")]
    [InlineData("ignores the direction", "SupportsDirection")]
    [InlineData("unseeded", "Two runs differ")]
    public void A_faulty_accelerator_fails_with_the_reason(string fault, string words) => Assert.Contains(
        words, Assert.Throws<ContractException>(() => ContractChecks.CheckAccelerator(() => new Plain(fault))).Message);

    [Fact]
    public void The_same_accelerator_without_a_fault_passes() =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckAccelerator(() => new Plain(null))));

    private sealed class Plain(string fault) : IAccelerator
    {
        private double[] first;

        public bool SupportsDirection => fault == "ignores the direction";

        public void Next(AcceleratorContext context)
        {
            TriangleState state = context.Triangles;
            first ??= state.Penalty.ToArray();
            bool takesSigma = fault == "takes σ for η";
            Fill(context.ZX, state, takesSigma ? state.SigmaX : state.EtaX, state.NuX, state.GradientX);
            Fill(context.ZY, state, takesSigma ? state.SigmaY : state.EtaY, state.NuY, state.GradientY);
        }

        private void Fill(
            Span<double> z, TriangleState state, ReadOnlySpan<double> eta, ReadOnlySpan<double> nu, ReadOnlySpan<double> du)
        {
            double step = fault switch
            {
                "never moves" => 0,
                "takes σ for η" => 1.5,
                "unseeded" => 1 + 1e-8 * Random.Shared.NextDouble(),
                _ => 1,
            };
            for (int i = fault == "skips a triangle" ? 1 : 0; i < z.Length; i++)
            {
                double r = fault == "keeps the first r" ? first[i] : state.Penalty[fault == "one r for all" ? 0 : i];
                z[i] = (fault == "adds to z" ? z[i] : 0) + eta[i] + r * double.Lerp(nu[i], du[i], step);
            }
        }
    }
}
