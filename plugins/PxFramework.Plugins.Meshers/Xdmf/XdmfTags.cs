using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>Keeps the sets of tags in one file apart: a number belongs to the first set that uses it.</summary>
internal sealed class XdmfTags(CellGrid cells)
{
    private const int MostShown = 8;

    private static readonly string[] Kinds = ["point", "boundary", "region"];

    private readonly Dictionary<(int Dimension, double Number), Group> groups = [];

    /// <summary>
    /// The labels that count, with NaN for the others. Pieces of one mesh share a set, as do the grids of a collection,
    /// if their arrays have one name and they do not disagree about a cell.
    /// </summary>
    public double[] Admit(XdmfGrid grid, bool isPiece, CellArray array, IReadOnlyList<(int Dimension, CellKey Key)> keys)
    {
        double[] labels = array.Read();
        var found = Enumerable.Range(0, labels.Length)
            .Where(i => CellGrid.IsLabel(labels[i], keys[i].Dimension))
            .GroupBy(i => (keys[i].Dimension, Number: labels[i]), i => keys[i].Key)
            .ToDictionary(group => group.Key, group => new Group(grid, array.Name, [.. group]));
        bool relabels = !isPiece && Relabels(found);
        var repeated = new HashSet<(int Dimension, double Number)>();
        var refused = new HashSet<(int Dimension, double Number)>();
        foreach (((int, double) tag, Group group) in found)
        {
            if (groups.TryAdd(tag, group))
            {
                continue;
            }

            Group earlier = groups[tag];
            if (earlier.Array == array.Name && !relabels && (isPiece || grid.IsCollectedWith(earlier.Grid)))
            {
                earlier.Members.UnionWith(group.Members);
            }
            else
            {
                (earlier.Members.SetEquals(group.Members) ? repeated : refused).Add(tag);
            }
        }

        foreach (var clash in refused.GroupBy(tag => (tag.Dimension, Owner: groups[tag].Title), tag => tag.Number))
        {
            string numbers = string.Join(", ", clash.Order().Take(MostShown).Select(number => (long)number));
            cells.Draft.Warn($"has two sets of tags that both number {Kinds[clash.Key.Dimension]} {numbers}"
                + $"{(clash.Count() > MostShown ? " and more" : "")}. px takes these from {clash.Key.Owner}, and not from "
                + $"'{array.Name}' of {grid.Title}; remove one set, or give each its own numbers");
        }

        refused.UnionWith(repeated);
        return [.. labels.Select((label, i) => refused.Contains((keys[i].Dimension, label)) ? double.NaN : label)];
    }

    /// <summary>Whether a cell that is in one region is now given another.</summary>
    private bool Relabels(Dictionary<(int Dimension, double Number), Group> found)
    {
        var numbers = new Dictionary<CellKey, double>();
        foreach (((_, double number), Group group) in found.Where(entry => entry.Key.Dimension == 2))
        {
            foreach (CellKey key in group.Members)
            {
                numbers[key] = number;
            }
        }

        return numbers.Count > 0 && groups.Any(earlier => earlier.Key.Dimension == 2 && earlier.Value.Members
            .Any(key => numbers.TryGetValue(key, out double number) && number != earlier.Key.Number));
    }

    private sealed record Group(XdmfGrid Grid, string Array, HashSet<CellKey> Members)
    {
        public string Title => $"'{Array}' of {Grid.Title}";
    }
}
