namespace PxFramework.Guards;

/// <summary>Wraps a law and its material, so that an exception names it.</summary>
internal sealed class GuardedLaw(ILaw inner, Blame blame) : ILaw
{
    public bool UsesExponent => blame.Call(inner, 0, static (law, _) => law.UsesExponent);

    public bool UsesCoefficient => blame.Call(inner, 0, static (law, _) => law.UsesCoefficient);

    public double Flux(double t, LawSite site) => blame.Call(inner, (t, site), static (law, at) => law.Flux(at.t, at.site));

    public Material Prepare(LawContext context) =>
        new GuardedMaterial(blame.Call(inner, context, static (law, c) => law.Prepare(c))
            ?? throw blame.For("prepared no material"), this, context, blame);

    private readonly ref struct Call(int first, ReadOnlySpan<double> input, Span<double> output, Span<double> growth = default)
    {
        public int First { get; } = first;

        public ReadOnlySpan<double> Input { get; } = input;

        public Span<double> Output { get; } = output;

        public Span<double> Growth { get; } = growth;
    }

    private sealed class GuardedMaterial(Material inner, ILaw law, LawContext context, Blame blame) : Material(law, context)
    {
        public override bool IsPowerLaw { get; } = blame.Call(inner, 0, static (material, _) => material.IsPowerLaw);

        public override string? Description => blame.Call(inner, 0, static (material, _) => material.Description);

        public override string? Review(double largestT) => blame.Call(inner, largestT, static (material, t) => material.Review(t));

        public override void Thresholds(int first, Span<double> thresholds) =>
            blame.Call(inner, new Call(first, [], thresholds), static (material, c) => material.Thresholds(c.First, c.Output));

        public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth) =>
            blame.Call(inner, new Call(first, logT, logExcess, growth), static (material, c) =>
                material.Excess(c.First, c.Input, c.Output, c.Growth));

        public override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness) =>
            blame.Call(inner, new Call(first, logT, fullness), static (material, c) =>
                material.Fullness(c.First, c.Input, c.Output));

        public override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT) =>
            blame.Call(inner, new Call(first, logExcess, logT), static (material, c) =>
                material.Invert(c.First, c.Input, c.Output));
    }
}
