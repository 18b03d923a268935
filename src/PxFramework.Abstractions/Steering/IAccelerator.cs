namespace PxFramework;

/// <summary>Chooses the z that steps 2 and 3 split into ν and η. Section <c>accelerator</c>.</summary>
public interface IAccelerator
{
    /// <summary>
    /// Whether it multiplies by r as a matrix where <see cref="TriangleState.HasDirection"/>. If not, r stays a scalar.
    /// </summary>
    bool SupportsDirection => false;

    /// <summary>Fills z after step 1. The plain method has z = η + r ∇u; the last z was η + r ν.</summary>
    void Next(AcceleratorContext context);

    /// <summary>Called before the first iteration and whenever the penalty has changed, which makes earlier steps useless.</summary>
    void Restart(AcceleratorContext context)
    {
    }
}
