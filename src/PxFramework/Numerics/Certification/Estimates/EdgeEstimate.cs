using PxFramework.Certification.Flux;
using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>What h and α add where they vary along an edge. See <see cref="SourceEstimate"/> for the two parts.</summary>
internal sealed class EdgeEstimate(Approximation solved, DiscreteGap gap, Disturbance disturbance)
{
    /// <summary>Each edge gets Gauss's rule on this many pieces at least, and a coarse mesh shares the budget.</summary>
    private const int LeastPieces = 8, Budget = 2000;

    private readonly Mesh mesh = solved.Problem.Mesh;

    public void AddTo(Ledger ledger, Exactness exactness)
    {
        int pieces = Math.Max(LeastPieces, Budget / Math.Max(1, gap.Sides.Natural.Count));
        foreach ((int side, NaturalEdge edge, EdgeTerm term) in solved.Problem.Given.Manufacture ? [] : gap.Sides.Natural)
        {
            if (Array.Find([edge.Data, edge.Alpha], data => !exactness.IsConstantOn(data, edge)) is { } varying)
            {
                ledger.Note($"data: {varying.Key} may vary along an edge");
                Add(ledger, side / 3, edge, term, pieces);
            }
        }
    }

    private void Add(Ledger ledger, int t, NaturalEdge edge, EdgeTerm term, int pieces)
    {
        double from = solved.Values[edge.From];
        double to = solved.Values[edge.To];
        double length = mesh.Distance(edge.From, edge.To);
        double taken = (edge.MassFrom * from * from + edge.MassTo * to * to) / 2
            + edge.MassBetween * from * to - edge.LoadFrom * from - edge.LoadTo * to;
        double alpha = edge.Mass / length;
        double inflow = edge.Flux(solved.Values) / length;
        double energy = 0;
        double data = 0;
        double residual = 0;
        for (int i = 0; i < 2 * pieces; i++)
        {
            double along = (i / 2 + 0.5 + (i % 2 - 0.5) / Math.Sqrt(3)) / pieces, u = double.Lerp(from, to, along);
            ((double, double) point, (double, double) normal) =
                (mesh.PointOn(edge.From, edge.To, along), mesh.Normal(edge.From, edge.To));
            double h = edge.Data.Probe(point, -1, normal), a = edge.Alpha.Probe(point, -1, normal);
            double miss = h - a * u - inflow;
            energy += (a * u / 2 - h) * u * length / (2 * pieces);
            data += Math.Pow(miss + alpha * (u - (from + to) / 2), 2) / (2 * pieces);
            residual += miss * miss / (2 * pieces);
        }

        WorkingUnits units = solved.Units;
        double change = 2 * units.WorkingEnergy(energy - taken);
        double byFlux = disturbance.Cost(t, units.WorkingFlux(Math.Sqrt(data)));
        double oscillation = alpha > 0
            ? Math.Min(byFlux, units.WorkingEnergy(length * residual / (2 * alpha)) - gap.RobinVariance(edge, term))
            : byFlux;
        ledger.Widen(t, Math.Max(change, 0), Math.Max(-change, 0) + oscillation);
    }
}
