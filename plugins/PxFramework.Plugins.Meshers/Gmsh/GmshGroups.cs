using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The physical groups that a file declares, whether or not it puts anything in them.</summary>
internal static class GmshGroups
{
    public static DraftGroup? Declare(MeshDraft draft, long dimension, int tag) => dimension switch
    {
        0 => draft.Point(tag),
        1 => draft.Curve(tag),
        2 => draft.Region(tag),
        _ => null,
    };

    public static void WarnOfEmpty(MeshDraft draft, double version)
    {
        (string Kind, DraftGroup Group)[] all =
        [
            .. draft.Points.Select(group => ("point", group)),
            .. draft.Curves.Select(group => ("curve", group)),
            .. draft.Regions.Select(group => ("surface", group)),
        ];
        string[] empty = [.. all.Where(entry => entry.Group.Members.Count == 0)
            .Select(entry => $"{entry.Kind} {entry.Group.Label}")];
        if (empty.Length > 0)
        {
            draft.Warn(empty.Length == all.Length && version < 4
                ? "names groups, but nothing is in them. Gmsh's 'save all' (Mesh.SaveAll, -save_all) does that in version 2; "
                    + "export without it, or as version 4"
                : $"has empty physical groups, which are left out: {string.Join(", ", empty)}. "
                    + "Check that the entities that they list exist and are meshed");
        }
    }
}
