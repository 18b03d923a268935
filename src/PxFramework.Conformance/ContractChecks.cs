namespace PxFramework.Conformance;

/// <summary>
/// Tests a component against its contract. Each check takes a function that makes a fresh component, as the host does for each
/// solve.
/// </summary>
public static class ContractChecks
{
    /// <summary>The mesh is valid, the same each time, and its groups can be told apart and are not empty.</summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckMesher(Func<IMesher> create) => MesherCheck.Run(create);

    /// <summary>Solves are accurate after each factorisation, from any guess, for any size and scale, and on any number of threads.</summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckLinearSolver(Func<ILinearSolver> create) => LinearSolverCheck.Run(create);

    /// <summary>
    /// The flux is finite, is not negative, never falls, and is the same from several threads at once. Every member of a tuned
    /// <see cref="Material"/> agrees with it. The law is tried on the unit square, with p from 1 to 4 and t from 1e-6 to 1e6.
    /// </summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckLaw(Func<ILaw> create) => LawCheck.Run(create);

    /// <summary>
    /// Roots are accurate for p from 1.01 to 1000 and over 60 decades, singly, in batches, and from several threads at once.
    /// So they are for other laws, unless it reads p or log a, and with a direction, if it supports one.
    /// </summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckRootFinder(Func<IRootFinder> create) => RootFinderCheck.Run(create);

    /// <summary>It stops on a converging iteration, and never says "converged" at the start, on an oscillation, or on NaN.</summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckStoppingCriterion(Func<IStoppingCriterion> create) => CriterionCheck.Run(create);

    /// <summary>
    /// Values are finite or NaN, near and far, and do not depend on earlier calls. <see cref="IDataField.Nearest"/>
    /// continues them past their edge, and an edge at a round x or y allows for rounding.
    /// </summary>
    /// <param name="create">Makes the component.</param>
    /// <param name="x">The x of a point well inside the data, from which the check searches outwards.</param>
    /// <param name="y">Its y.</param>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckDataSource(Func<IDataSource> create, double x, double y) => DataCheck.Run(create, x, y);

    /// <summary>
    /// r is positive and finite, every change is reported, and runs repeat. With it, the plain method solves mild
    /// problems, whose gradients and fluxes are near 1, in 2000 iterations.
    /// </summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckPenalty(Func<IPenalty> create) => PenaltyCheck.Run(create);

    /// <summary>
    /// It fills all of z, starts afresh on a restart, and runs repeat. It solves mild problems in 2000 iterations,
    /// under an r that varies in space and changes, and that has a direction if it supports one.
    /// </summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckAccelerator(Func<IAccelerator> create) => AcceleratorCheck.Run(create);

    /// <summary>
    /// It takes a solution on the unit square, converged or not, studies and a mesh. Its files are those that it lists,
    /// have plain names of their own, are not empty, are left open, and do not depend on the culture.
    /// </summary>
    /// <exception cref="ContractException">The contract is broken.</exception>
    public static void CheckOutputWriter(Func<IOutputWriter> create) => WriterCheck.Run(create);
}
