using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests;

public class ConformanceTests
{
    /// <summary>The options that a component cannot do without.</summary>
    private static readonly Dictionary<string, string> Needs = new()
    {
        ["petsc"] = $"'ranks': 2, {Mpi.OnThisMachine}",
        ["polygon"] = "'outline': [[0, 0], [2, 0], [0, 1]]",
        ["file"] = $"'path': '{Meshers.Measures.Fixture("binary41.msh").Replace('\\', '/')}'",
        ["gmsh"] = $"'path': '{Meshers.Measures.Fixture("plate.geo")}'",
        ["image"] = $"'path': '{Meshers.Measures.Fixture("pixels.pgm").Replace('\\', '/')}'",
        ["yield-stress"] = "'yield': 'max(0, x - 0.3)'",
        ["double-phase"] = "'q': '1 + 4 * y', 'b': 'max(0, x - 0.3)'",
        ["carreau"] = "'time': '3 * x', 'floor': 'y / 2'",
        ["table"] = "'points': [[0, 0.2], [0.5, 1], [1, 1], [2, 50], [3, 60]]",
        ["formula"] = "'flux': '(1 + x) * t / sqrt(1 + t^2)'",
        ["eyring"] = "'rate': '1 + x'",
        ["shepard"] = "'points': [[0, 0, 1], [1, 0, 2], [0.5, 0.5, -3]]",
        ["probes"] = "'points': [[0.5, 0.25], [3, 3]]",
        ["any"] = "'criteria': ['residual', 'duality-gap']",
        ["all"] = "'criteria': ['residual', 'duality-gap']",
    };

    private static readonly Catalog Installed = Install();

    public static IEnumerable<object[]> Components() =>
        from kind in ComponentKind.All
        from component in Installed.Of(kind)
        select new object[] { kind.Section, component.Name };

    [SkippableTheory]
    [MemberData(nameof(Components))]
    public void Default_sample_and_template_components_keep_their_contracts(string kind, string name)
    {
        if (name == "gmsh")
        {
            Repository.RequireProgram("gmsh");
        }

        if (name == "petsc")
        {
            Mpi.Require();
        }

        using var scratch = new Scratch();
        string table = scratch.Write("solution.csv", "x,y,u\n0,0,1\n1,0,2\n0,1,4\n1,1,3\n").Replace('\\', '/');
        string needs = (kind, name) switch
        {
            ("data", "table" or "solution") => $"'path': '{table}'",
            ("output", "image") => "",
            _ => Needs.GetValueOrDefault(name),
        };
        var values = new ValueReader();
        using var factory = new ComponentFactory(Installed, values);
        object Create()
        {
            Bound bound = factory.Create(
                ComponentKind.All.Single(one => one.Section == kind), Setup.Parse($"'type': '{name}', {needs}"), kind);
            values.Mistakes.ThrowIfAny();
            return bound.Value;
        }

        Action check = kind switch
        {
            "mesh" => () => ContractChecks.CheckMesher(() => (IMesher)Create()),
            "linearSolver" => () => ContractChecks.CheckLinearSolver(() => (ILinearSolver)Create()),
            "law" => () => ContractChecks.CheckLaw(() => (ILaw)Create()),
            "rootFinder" => () => ContractChecks.CheckRootFinder(() => (IRootFinder)Create()),
            "stopping" => () => ContractChecks.CheckStoppingCriterion(() => (IStoppingCriterion)Create()),
            "data" => () => ContractChecks.CheckDataSource(() => (IDataSource)Create(), 0.5, 0.5),
            "penalty" => () => ContractChecks.CheckPenalty(() => (IPenalty)Create()),
            "accelerator" => () => ContractChecks.CheckAccelerator(() => (IAccelerator)Create()),
            "output" => () => ContractChecks.CheckOutputWriter(() => (IOutputWriter)Create()),
            _ => () => Assert.Fail($"The kind {kind} has no check."),
        };
        Assert.Null(Record.Exception(check));
    }

    [Theory]
    [InlineData(typeof(SamplePlugin.Plugin))]
    [InlineData(typeof(MyPlugin.Plugin))]
    public void The_sample_and_the_template_have_every_kind(Type plugin) => Assert.All(ComponentKind.All, kind =>
        Assert.Contains(Installed.Of(kind), component => component.Implementation.Assembly == plugin.Assembly));

    [Fact]
    public void A_root_finder_with_an_absolute_tolerance_fails() =>
        Assert.Contains("the root is 1E-30", Assert.Throws<ContractException>(() => ContractChecks.CheckRootFinder(() => new Faulty())).Message);

    [Fact]
    public void A_root_finder_that_serves_only_the_power_law_passes() =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckRootFinder(() => new PowerOnly())));

    [Fact]
    public void A_root_finder_that_claims_a_direction_and_ignores_it_fails() => Assert.Contains(
        "with a direction",
        Assert.Throws<ContractException>(() =>
            ContractChecks.CheckRootFinder(() => new PowerOnly { SupportsDirection = true })).Message);

    [Fact]
    public void A_root_finder_that_knows_no_rigid_triangle_fails() => Assert.Contains(
        "the root is 0", Assert.Throws<ContractException>(() => ContractChecks.CheckRootFinder(() => new NeverRigid())).Message);

    [Fact]
    public void A_solver_that_ignores_new_values_fails() =>
        Assert.Contains("a jump in r", Assert.Throws<ContractException>(() => ContractChecks.CheckLinearSolver(() => new Faulty())).Message);

    [Fact]
    public void A_criterion_that_takes_NaN_for_small_fails() =>
        Assert.Contains("is NaN", Assert.Throws<ContractException>(() => ContractChecks.CheckStoppingCriterion(() => new Faulty())).Message);

    [Fact]
    public void A_mesher_with_a_flat_triangle_fails() =>
        Assert.Contains("flat", Assert.Throws<ContractException>(() => ContractChecks.CheckMesher(() => new Faulty())).Message);

    private static Catalog Install()
    {
        var services = Setup.Services();
        new SamplePlugin.Plugin().Register(services);
        new MyPlugin.Plugin().Register(services);
        return new Catalog(services);
    }

    private sealed class PowerOnly : IRootFinder
    {
        public bool SupportsDirection { get; init; }

        public double Solve(in RootEquation equation) => new SamplePlugin.BrentRootFinder().Solve(
            new RootEquation(equation.Exponent, equation.LogCoefficient, equation.Penalty, equation.Magnitude));
    }

    private sealed class NeverRigid : IRootFinder
    {
        public double Solve(in RootEquation equation) => new SamplePlugin.BrentRootFinder().Solve(equation);

        public void SolveAll(RootBatch batch)
        {
            for (int i = 0; i < batch.Roots.Length; i++)
            {
                batch.Roots[i] = batch[i].IsRigid ? batch.Magnitude[i] : Solve(batch[i]);
            }
        }
    }

    private sealed class Faulty : IRootFinder, ILinearSolver, IStoppingCriterion, IMesher
    {
        private double diagonal;

        public double Solve(in RootEquation equation) => Math.Round(equation.UpperBound, 12);

        public void Analyze(LinearSystem system) => diagonal = 0;

        public void Factorize(LinearSystem system) => diagonal = diagonal == 0 ? system.Values[0] : diagonal;

        public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution) =>
            solution[0] = rightHandSide[0] / diagonal;

        public StopDecision Check(IterationState state) => state.RelativeChange > 1e-8 ? StopDecision.Continue : StopDecision.Converged("small");

        public Mesh CreateMesh(MeshContext context) => new([0, 1, 2], [0, 1, 2], [0, 1, 2]);
    }
}
