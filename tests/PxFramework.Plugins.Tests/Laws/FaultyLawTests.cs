using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests.Laws;

public class FaultyLawTests
{
    [Fact]
    public void A_flux_that_falls_fails() => Fails(ILaw.FromFlux(t => t / (1 + t * t)), "never fall");

    [Fact]
    public void A_negative_flux_fails() => Fails(ILaw.FromFlux(t => t - 1), "gives -1");

    [Fact]
    public void A_flux_with_a_pole_fails() => Fails(ILaw.FromFlux(t => 1 / Math.Max(1 - t, 0)), "must be finite");

    [Fact]
    public void A_law_that_keeps_state_fails()
    {
        int calls = 0;
        Fails(ILaw.FromFlux(t => t * (1 + 1e-12 * Interlocked.Increment(ref calls))), "keep no state");
    }

    [Fact]
    public void A_law_that_reads_p_without_saying_so_fails() => Fails(new Undeclared(), "UsesExponent");

    [Theory]
    [InlineData("Thresholds")]
    [InlineData("Excess")]
    [InlineData("growth")]
    [InlineData("Fullness")]
    [InlineData("Invert")]
    [InlineData("IsPowerLaw")]
    public void A_tuned_member_that_disagrees_with_the_flux_fails(string member) => Fails(new Square(member), member);

    [Fact]
    public void The_same_tuned_law_without_a_fault_passes() =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckLaw(() => new Square("none"))));

    private static void Fails(ILaw law, string words) =>
        Assert.Contains(words, Assert.Throws<ContractException>(() => ContractChecks.CheckLaw(() => law)).Message);

    private sealed class Undeclared : ILaw
    {
        public double Flux(double t, LawSite site) => Math.Pow(t, site.Exponent - 1);
    }

    /// <summary>1 + t², with one member off by 1%.</summary>
    private sealed class Square(string fault) : ILaw
    {
        public double Flux(double t, LawSite site) => 1 + t * t;

        public Material Prepare(LawContext context) => new Tuned(this, context, fault);

        private sealed class Tuned(ILaw law, LawContext context, string fault) : Material(law, context)
        {
            public override bool IsPowerLaw => fault == "IsPowerLaw";

            public override void Thresholds(int first, Span<double> thresholds) => thresholds.Fill(Factor("Thresholds"));

            public override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness) =>
                fullness.Fill(Factor("Fullness") / 3);

            public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
            {
                growth.Fill(2 * Factor("growth"));
                logT.ToArray().Select(log => 2 * log * Factor("Excess")).ToArray().CopyTo(logExcess);
            }

            public override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT) =>
                logExcess.ToArray().Select(log => log / 2 * Factor("Invert")).ToArray().CopyTo(logT);

            private double Factor(string member) => member == fault ? 1.01 : 1;
        }
    }
}
