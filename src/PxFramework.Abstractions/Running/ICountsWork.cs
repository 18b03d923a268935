namespace PxFramework;

/// <summary>A component of the method that counts its own work. Summaries and comparisons show the counts.</summary>
public interface ICountsWork
{
    /// <summary>
    /// The totals so far, under names such as <c>evaluations</c>. The host reads them between iterations.
    /// </summary>
    IEnumerable<KeyValuePair<string, long>> Counts { get; }
}
