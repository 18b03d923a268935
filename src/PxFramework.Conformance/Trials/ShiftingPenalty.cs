namespace PxFramework.Conformance;

/// <summary>An r that differs between triangles and changes twice, with a direction if that is asked for.</summary>
internal sealed class ShiftingPenalty(bool isDirected) : IPenalty
{
    public void Start(PenaltyContext context)
    {
        if (isDirected)
        {
            context.TryUseDirection();
        }

        Fill(context, phase: 0);
    }

    public bool Review(PenaltyContext context)
    {
        bool isDue = context.State.Iteration is 4 or 9;
        if (isDue)
        {
            Fill(context, context.State.Iteration);
        }

        return isDue;
    }

    private static void Fill(PenaltyContext context, int phase)
    {
        for (int i = 0; i < context.Triangles.Count; i++)
        {
            context.Penalty[i] = context.ToWorkingUnits(2 + Math.Sin(i + phase));
            if (context.Triangles.HasDirection)
            {
                context.Anisotropy[i] = 1.5;
                (context.DirectionY[i], context.DirectionX[i]) = Math.SinCos(i + phase);
            }
        }
    }
}
