using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>What each side of each triangle asks of the normal part of a flux.</summary>
internal sealed class SideConditions
{
    private readonly Kind[] kinds;
    private readonly Dictionary<int, EdgeTerm> terms = [];

    public SideConditions(DiscreteProblem problem, WorkingUnits units, double[] offsets)
    {
        Twins = Sides.Twins(problem.Mesh);
        kinds = new Kind[Twins.Length];
        var natural = new Dictionary<long, (NaturalEdge Edge, EdgeTerm Term)>();
        foreach (NaturalEdge edge in problem.Boundary.NaturalEdges)
        {
            double level = problem.Level[edge.From];
            double from = offsets[edge.From];
            double to = offsets[edge.To];
            double Moment(double load, double own, double value, double other) =>
                units.WorkingFlux(
                    load - (own + edge.MassBetween) * level) - units.MassFactor * (own * value + edge.MassBetween * other);
            natural[BoundaryTerms.Key(edge.From, edge.To)] = (edge, new EdgeTerm(
                edge.From,
                Moment(edge.LoadFrom, edge.MassFrom, from, to),
                Moment(edge.LoadTo, edge.MassTo, to, from),
                units.MassFactor * edge.Mass));
        }

        foreach ((int side, long key) in Sides.On(problem.Mesh, natural.Keys.Concat(problem.Boundary.FixedEdges)))
        {
            kinds[side] = natural.TryGetValue(key, out var entry) ? Kind.Natural : Kind.Fixed;
            if (kinds[side] == Kind.Fixed)
            {
                Fixed.Add(side);
                continue;
            }

            terms[side] = entry.Term;
            if (Twins[side] < side)
            {
                Natural.Add((side, entry.Edge, entry.Term));
            }
        }
    }

    private enum Kind : byte
    {
        Plain,
        Fixed,
        Natural,
    }

    /// <summary>See <see cref="Sides.Twins"/>.</summary>
    public int[] Twins { get; }

    /// <summary>The sides on Dirichlet edges. Inside the domain an edge has two.</summary>
    public List<int> Fixed { get; } = [];

    /// <summary>Each Neumann or Robin edge, with one of its sides.</summary>
    public List<(int Side, NaturalEdge Edge, EdgeTerm Term)> Natural { get; } = [];

    /// <summary>Any flux may pass through a Dirichlet edge.</summary>
    public bool IsFixed(int side) => kinds[side] == Kind.Fixed;

    /// <summary>The side into which the flux through this one must go on, or −1.</summary>
    public int Across(int side) => kinds[side] == Kind.Fixed ? -1 : Twins[side];

    public EdgeTerm? TermOn(int side) => kinds[side] == Kind.Natural ? terms[side] : null;
}
