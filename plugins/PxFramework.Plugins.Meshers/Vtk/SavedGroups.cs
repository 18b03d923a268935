using System.Runtime.InteropServices;
using System.Text.Json;
using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>The boundaries, regions and points that px keeps in the field data of its own solution.vtu.</summary>
internal sealed class SavedGroups
{
    private const string ListName = "pxGroups", MembersName = "pxGroupMembers";
    private const int Version = 1;

    private readonly VtuArrays arrays;
    private readonly MeshDraft draft;
    private readonly XElement list;

    private SavedGroups(VtuArrays arrays, MeshDraft draft, XElement list)
    {
        this.arrays = arrays;
        this.draft = draft;
        this.list = list;
    }

    /// <summary>Gives the groups to a draft that has all its cells, if the file has groups and they still fit.</summary>
    public static void Restore(VtuArrays arrays, MeshDraft draft)
    {
        if (Find(arrays.Xml.Root.Elements().Elements("FieldData"), ListName) is not { } list)
        {
            return;
        }

        var groups = new SavedGroups(arrays, draft, list);
        byte[] text = Array.ConvertAll(groups.ReadField(list), number => unchecked((byte)number));
        try
        {
            using JsonDocument document = JsonDocument.Parse(text);
            groups.Restore(document.RootElement);
        }
        catch (Exception exception)
            when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw groups.Damaged($"{ListName} is not a list of groups");
        }
    }

    private static XElement? Find(IEnumerable<XElement> sections, string name) =>
        sections.Elements("DataArray").FirstOrDefault(array => (string?)array.Attribute("Name") == name);

    /// <summary>FNV-1a, a whole number at a time. The writer has the same.</summary>
    private static uint Hash(ReadOnlySpan<int> numbers)
    {
        uint hash = 2166136261;
        foreach (int number in numbers)
        {
            hash = unchecked((hash ^ (uint)number) * 16777619);
        }

        return hash;
    }

    private static int[] Whole(double[] numbers) => Array.ConvertAll(numbers, number => (int)number);

    private void Restore(JsonElement saved)
    {
        const string LeftOut = "Its named boundaries, regions and points are left out";
        if (saved.GetProperty("version").GetInt32() != Version)
        {
            draft.Warn($"is from a later version of px. {LeftOut}; to use them, update px");
            return;
        }

        if (saved.GetProperty("connectivityHash").GetUInt32() != Hash(CollectionsMarshal.AsSpan(draft.Corners)))
        {
            draft.Warn($"has other cells than px wrote, as after a clip. {LeftOut}; to use them, give the original file");
            return;
        }

        ReadOnlySpan<int> members = Find([list.Parent!], MembersName) is { } array ? Whole(ReadField(array)) : [];
        if (saved.GetProperty("membersHash").GetUInt32() != Hash(members))
        {
            throw Damaged($"{MembersName} is missing or has changed");
        }

        draft.AddCurves(Take(saved.GetProperty("boundaries"), ref members, draft.Nodes.Count, itemSize: 2));
        List<DraftGroup> regions = Take(saved.GetProperty("regions"), ref members, draft.TriangleCount, itemSize: 1);
        draft.AddPoints(Take(saved.GetProperty("points"), ref members, draft.Nodes.Count, itemSize: 1));
        if (!members.IsEmpty)
        {
            throw Damaged($"{MembersName} is longer than its groups");
        }

        draft.HasExactShape = saved.GetProperty("exactShape").GetBoolean();
        if (IsRelabelled(saved.GetProperty("regionHash").GetUInt32()))
        {
            draft.Warn("has another array 'region' than px wrote, so regions go by its numbers and have no names");
        }
        else
        {
            draft.ReplaceRegions(regions);
        }
    }

    /// <summary>Takes the members of each group from the front. They are indices below the limit.</summary>
    private List<DraftGroup> Take(JsonElement entries, ref ReadOnlySpan<int> members, int limit, int itemSize)
    {
        var groups = new List<DraftGroup>();
        foreach (JsonElement entry in entries.EnumerateArray())
        {
            DraftGroup group = Describe(entry);
            int count = entry.GetProperty("count").GetInt32();
            if (count < 0 || count > members.Length || count % itemSize != 0
                || members[..count].ContainsAnyExceptInRange(0, limit - 1))
            {
                throw Damaged($"the members of {group.Label} do not fit the mesh");
            }

            group.Members.AddRange(members[..count]);
            members = members[count..];
            groups.Add(group);
        }

        return groups;
    }

    private DraftGroup Describe(JsonElement entry) => new()
    {
        Name = entry.GetProperty("name").GetString() is { Length: > 0 } name ? name : throw Damaged("a group has no name"),
        Number = entry.TryGetProperty("number", out JsonElement number) ? number.GetInt32() : null,
        Default = (entry.TryGetProperty("default", out JsonElement condition) ? condition.GetString() : null) switch
        {
            null => BoundaryDefault.None,
            "dirichlet" => BoundaryDefault.Dirichlet,
            "zeroFlux" => BoundaryDefault.ZeroFlux,
            _ => throw Damaged("a default is neither dirichlet nor zeroFlux"),
        },
    };

    /// <summary>Someone who has edited the labels means them, and not the regions that were saved beside them.</summary>
    private bool IsRelabelled(uint savedHash)
    {
        XElement[] pieces = [.. list.Parent!.Parent!.Elements("Piece")];
        int[] labels =
        [
            .. pieces.SelectMany(piece => Find(piece.Elements("CellData"), "region") is { } array
                ? Whole(arrays.Read(array, arrays.Xml.Count(piece, "NumberOfCells", absent: draft.TriangleCount)))
                : []),
        ];
        return labels.Length > 0 && Hash(labels) != savedHash;
    }

    private double[] ReadField(XElement array) => arrays.Read(array, arrays.Xml.Count(array, "NumberOfTuples"));

    private InputException Damaged(string fault) => arrays.Xml.Error(
        list,
        $"the saved boundaries, regions and points are damaged: {fault}. "
            + $"Solve again for a new file, or delete the array {ListName} to use the mesh without them");
}
