namespace PxFramework.Fluxes;

/// <summary>A flux through a boundary, in working units.</summary>
/// <param name="Value">The net flux.</param>
/// <param name="Error">An estimate of its error.</param>
/// <param name="Gross">The flow in both directions together, beside which a net flux of 0 can be judged.</param>
/// <param name="Noise">The part of the error that comes from the rounding of u.</param>
internal readonly record struct FluxEstimate(double Value, double Error, double Gross, double Noise = 0)
{
    public static FluxEstimate operator +(FluxEstimate left, FluxEstimate right) =>
        new(left.Value + right.Value, left.Error + right.Error, left.Gross + right.Gross, left.Noise + right.Noise);
}
