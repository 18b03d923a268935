namespace PxFramework.Certification.Estimates;

/// <summary>Where to look for what the discrete problem's own samples miss.</summary>
/// <param name="Count">The points in each triangle.</param>
/// <param name="At">
/// Takes a triangle and an index, and gives the weights S and T on corners 1 and 2, and a share of the area.
/// </param>
internal sealed record SamplingRule(int Count, Func<int, int, (double S, double T, double Weight)> At)
{
    /// <summary>Points this far towards the rim see a jump that cuts the triangle, but not one along its sides.</summary>
    private const double Reach = 0.997;

    private const double Far = (1 - Reach) / 3, Near = 1 - 2 * Far;

    /// <summary>The points to spend on a whole coarse mesh. A fine one gets three in each triangle.</summary>
    private const int Budget = 15_000, MostCuts = 12, Turns = 1024;

    /// <summary>The golden ratio's share of 2³², whose multiples spread most evenly.</summary>
    private const uint GoldenStep = 0x9E3779B9;

    /// <summary>
    /// Points around the ellipse that touches the sides' midpoints. Any three of them a third of a turn apart are exact
    /// for quadratics.
    /// </summary>
    private static readonly (double S, double T)[] Ellipse = [.. Enumerable.Range(0, 3 * Turns).Select(i =>
        ((1 + Reach * double.CosPi(2.0 * i / (3 * Turns))) / 3,
            (1 + Reach * double.CosPi(2.0 * (i + Turns) / (3 * Turns))) / 3))];

    /// <summary>
    /// The mean of three points near the corners. For a smooth function it errs four times as much as the barycentre,
    /// the other way.
    /// </summary>
    public static SamplingRule Corners { get; } = new(3, (_, i) => (i == 1 ? Near : Far, i == 2 ? Near : Far, 1.0 / 3));

    /// <summary>Those points and the barycentre, weighted to be exact for quadratics.</summary>
    public static SamplingRule CornersAndCentre { get; } = new(4, (_, i) => i < 3
        ? (i == 1 ? Near : Far, i == 2 ? Near : Far, 1 / (12 * Reach * Reach))
        : (1.0 / 3, 1.0 / 3, 1 - 1 / (4 * Reach * Reach)));

    /// <summary>
    /// Three points in each of some equal parts, turned anew each time, so that a thin layer along a grid cannot pass
    /// between all.
    /// </summary>
    public static SamplingRule Scattered(int triangles)
    {
        int cuts = Math.Clamp((int)Math.Sqrt(Budget / 3 / triangles), 1, MostCuts), parts = cuts * cuts;
        return new(3 * parts, (triangle, index) =>
        {
            int part = index / 3, i = part / cuts, j = part % cuts;
            (double s, double t) =
                Ellipse[(int)(unchecked((uint)(triangle * parts + part) * GoldenStep) / (uint.MaxValue / Turns + 1))
                    + Turns * (index % 3)];

            // The parts of a square's upper half are folded into the gaps of its lower one.
            return i + j < cuts
                ? ((i + s) / cuts, (j + t) / cuts, 1.0 / (3 * parts))
                : (1 - (i + s) / cuts, 1 - (j + t) / cuts, 1.0 / (3 * parts));
        });
    }
}
