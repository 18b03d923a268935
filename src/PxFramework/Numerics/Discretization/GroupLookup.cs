using System.Globalization;
using PxFramework.Problems;
using PxFramework.Words;

namespace PxFramework.Discretization;

/// <summary>Finds the boundaries or regions that a problem names.</summary>
internal static class GroupLookup
{
    /// <summary>Matches the name exactly, else in any letter case, else the number.</summary>
    public static T[] Find<T>(IReadOnlyList<T> groups, string name, string section, Mistakes mistakes)
        where T : MeshGroup
    {
        Func<T, bool>[] tests =
        [
            group => group.Name == name,
            group => group.Name.Equals(name, StringComparison.OrdinalIgnoreCase),
            group => Number(group) == name,
        ];
        if (tests.FirstOrDefault(groups.Any) is { } matches)
        {
            return [.. groups.Where(matches)];
        }

        string known = groups.Count == 0
            ? "It has none; name them in the mesh, or remove this entry."
            : $"It has: {string.Join(", ", groups.Select(Label).Distinct())}.";
        string hint = Spelling.Nearest(name, groups.Select(group => group.Name)) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        mistakes.Add($"problem.{section}.{name}: '{name}' is not among the mesh's {section}.{hint} {known}");
        return [];
    }

    private static string? Number(MeshGroup group) => group.Number?.ToString(CultureInfo.InvariantCulture);

    private static string Label(MeshGroup group) => Number(group) is { } number && number != group.Name ? $"{group.Name} ({number})" : group.Name;
}
