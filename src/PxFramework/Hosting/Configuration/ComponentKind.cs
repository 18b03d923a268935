namespace PxFramework.Configuration;

/// <summary>An extension point: its section in a configuration, its contract, and the name of its default.</summary>
internal sealed record ComponentKind(string Section, Type Contract, string? Default, string Description)
{
    public static readonly ComponentKind Mesh = new("mesh", typeof(IMesher), null, "Makes the triangulation.");
    public static readonly ComponentKind LinearSolver = new(
        "linearSolver", typeof(ILinearSolver), "supernodal", "Solves the linear system of step 1.");
    public static readonly ComponentKind RootFinder = new("rootFinder", typeof(IRootFinder), "newton", "Solves the scalar equation of step 2.");
    public static readonly ComponentKind Stopping = new("stopping", typeof(IStoppingCriterion), "relative-error", "Decides when to stop.");
    public static readonly ComponentKind Penalty = new("penalty", typeof(IPenalty), "local", "Chooses the penalty r.");
    public static readonly ComponentKind Accelerator = new("accelerator", typeof(IAccelerator), "anderson", "Chooses the next z.");
    public static readonly ComponentKind Output = new("output", typeof(IOutputWriter), null, "Writes the result.");

    public static readonly ComponentKind Data = new("data", typeof(IDataSource), null, "Reads measured values for formulas.");
    public static readonly ComponentKind Law = new("law", typeof(ILaw), "power", "Gives the flux as a function of t = |∇u|.");

    /// <summary>The kinds that have a section of their own at the top of a configuration.</summary>
    public static readonly ComponentKind[] Sections = [Mesh, LinearSolver, RootFinder, Stopping, Penalty, Accelerator, Output];

    public static readonly ComponentKind[] All =
        [Mesh, Data, Law, LinearSolver, RootFinder, Stopping, Penalty, Accelerator, Output];

    /// <summary>The writers that run when a configuration names none, as far as they are installed.</summary>
    public static readonly string[] DefaultOutputs = ["csv", "vtu", "png", "html"];

    public static ComponentKind? Named(string section) =>
        Array.Find(Sections, kind => kind.Section.Equals(section, StringComparison.OrdinalIgnoreCase));

    public static ComponentKind? Of(Type contract) => Array.Find(All, kind => kind.Contract == contract);
}
