namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// The results of <see cref="Symbolic"/>, without its work space. They never change, so solves can share them.
/// </summary>
internal sealed record Analysis(int[] Order, Front[] Fronts, int[] RowsInParent, (int Source, int Target)[] Entries)
{
    public static Analysis Of(LinearSystem system) => system.Remember(() =>
    {
        var symbolic = new Symbolic(system, new NestedDissection(system));
        return new Analysis(symbolic.Order, symbolic.Fronts, symbolic.RowsInParent, symbolic.Entries);
    });
}
