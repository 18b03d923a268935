namespace PxFramework.Steps;

/// <summary>The moves that the equation's residual still asks for, relative to max |u|.</summary>
/// <param name="OfOneVertex">The largest Newton step of a single vertex. It depends on no component.</param>
/// <param name="OfAllVertices">The largest entry of A⁻¹ residual, which also sees smooth errors where the penalty fits.</param>
/// <param name="InSoftPlaces">The same, magnified where r is far above the energy's curvature and so hides a move.</param>
/// <param name="Dragged">Where the linear solver loses most of a step, the whole variation of u is in doubt; otherwise 0.</param>
internal readonly record struct Corrections(double OfOneVertex, double OfAllVertices, double InSoftPlaces, double Dragged)
{
    /// <summary>The move in soft places is near an upper bound, and so needs less of the margin that the verdict leaves.</summary>
    public const double SoftShare = 0.3;

    public double Largest => Math.Max(Math.Max(OfOneVertex, OfAllVertices), Math.Max(SoftShare * InSoftPlaces, Dragged));
}
