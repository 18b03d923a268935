using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests.Faults;

public class FaultyPenaltyTests
{
    [Theory]
    [InlineData("skips a triangle", "After Start, r is 0 on triangle 0")]
    [InlineData("turns negative", "After Review, r is -1")]
    [InlineData("long direction", "unit vector")]
    [InlineData("no anisotropy", "the anisotropy is 0")]
    [InlineData("silent change", "returns false")]
    [InlineData("always claims", "without changing r")]
    [InlineData("keeps growing", "has not converged")]
    [InlineData("never settled", "has not converged")]
    [InlineData("changes when asked", "IsSettled changes r")]
    [InlineData("counts questions", "IsSettled more often")]
    [InlineData("unseeded", "Two runs differ")]
    public void A_faulty_penalty_fails_with_the_reason(string fault, string words) => Assert.Contains(
        words, Assert.Throws<ContractException>(() => ContractChecks.CheckPenalty(() => new Uniform(fault))).Message);

    [Theory]
    [InlineData("no fault")]
    [InlineData("reads p")]
    public void A_sound_penalty_passes_even_if_it_serves_only_the_power_law(string trait) =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckPenalty(() => new Uniform(trait))));

    private sealed class Uniform(string fault) : IPenalty
    {
        private int questions;

        public void Start(PenaltyContext context)
        {
            context.Penalty[(fault == "skips a triangle" ? 1 : 0)..].Fill(fault switch
            {
                "unseeded" => 1 + Random.Shared.NextDouble(),
                "reads p" => context.Triangles.Exponent[0],
                _ => 1,
            });
            if (fault is "long direction" or "no anisotropy" && context.TryUseDirection())
            {
                context.DirectionY.Fill(1);
                context.Anisotropy.Fill(fault == "no anisotropy" ? 0 : 1);
            }
        }

        public bool Review(PenaltyContext context)
        {
            double old = context.Penalty[0];
            context.Penalty.Fill(fault switch
            {
                "turns negative" => -1,
                "silent change" => 2,
                "keeps growing" => Math.Min(2 * old, 1e9),
                "counts questions" when questions > 3 => 2,
                _ => old,
            });
            return fault == "always claims" || (fault != "silent change" && context.Penalty[0] != old);
        }

        public bool IsSettled(PenaltyContext context)
        {
            questions++;
            context.Penalty[0] *= fault == "changes when asked" ? 2 : 1;
            return fault != "never settled";
        }
    }
}
