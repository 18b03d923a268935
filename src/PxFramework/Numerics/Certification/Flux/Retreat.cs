namespace PxFramework.Certification.Flux;

/// <summary>
/// Moves τ part of the way to a second balanced flux, which carries nothing but the loads that no mass can take up, and
/// carries
/// those through the stiffest material. Any mix of the two is balanced, and one may be within a bounded law where τ is not.
/// </summary>
internal sealed class Retreat(TrialFlux flux, SideConditions sides, Drainage drainage)
{
    /// <summary>Shares of the way are powers of two, down to this one.</summary>
    private const int LeastPower = -16;

    private readonly TrialFlux start = flux.Copy(), end = flux.Copy();
    private readonly double[] startSlacks = SlacksOf(sides);
    private double[] endSlacks = [];

    /// <summary>
    /// Leaves the best mix in place, and returns its gap. That is convex in the share, and may be finite only in a
    /// window.
    /// </summary>
    public double Run(Func<double> findGap)
    {
        double Try(double power)
        {
            Move(Math.Pow(2, power));
            return findGap();
        }

        FindEnd();
        (double best, double least) = (double.NegativeInfinity, Try(double.NegativeInfinity));
        for (int power = LeastPower; power <= 0; power++)
        {
            double gap = Try(power);
            if (gap > least)
            {
                break;
            }

            (best, least) = gap < least ? (power, gap) : (best, least);
        }

        for (double step = 0.5; step > 0.1 && double.IsFinite(best); step /= 2)
        {
            (least, best) = new[] { (Try(best - step), best - step), (least, best) }.Min();
        }

        return Try(best);
    }

    private static double[] SlacksOf(SideConditions sides) => [.. sides.Natural.Select(edge => edge.Term.Slack)];

    private void FindEnd()
    {
        end.Empty();
        foreach ((int side, _, EdgeTerm term) in sides.Natural)
        {
            term.Slack = term.Mass > 0 ? -(term.AtFrom + term.AtTo) : 0;
            end.Send(side, term.Mass > 0 ? 0 : term.AtFrom + term.AtTo);
        }

        drainage.Run(end, massesComeFirst: true);
        endSlacks = SlacksOf(sides);
    }

    private void Move(double share)
    {
        flux.Blend(start, end, share);
        for (int i = 0; i < startSlacks.Length; i++)
        {
            sides.Natural[i].Term.Slack = startSlacks[i] + share * (endSlacks[i] - startSlacks[i]);
        }
    }
}
