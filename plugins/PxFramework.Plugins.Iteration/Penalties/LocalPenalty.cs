namespace PxFramework.Plugins.Iteration.Penalties;

internal sealed class LocalPenalty : IPenalty
{
    public void Start(PenaltyContext context) { }
    public bool Review(PenaltyContext context) => false;
}
