using System.Runtime.InteropServices;

namespace PxFramework.Solving;

/// <summary>A large solve spends a quarter of its time in the first touch of fresh pages. This makes them fewer.</summary>
internal static class SetUpMemory
{
    /// <summary>From here on a solve takes about a second, which is far longer than a collection.</summary>
    private const int LargeMesh = 150_000;

    private const int UseHugePages = 14;
    private const long HugePage = 2 << 20;

    /// <summary>Each stage leaves scratch arrays. Once they are collected, the next stage uses their pages.</summary>
    public static void Reclaim(Mesh mesh)
    {
        if (mesh.TriangleCount >= LargeMesh)
        {
            GC.Collect();
        }
    }

    /// <summary>
    /// Asks Linux for huge pages where the coming arrays will be: the collector hands out one reserved range of addresses,
    /// from its start. The advice changes no contents, and may be ignored.
    /// </summary>
    public static void AskForHugePages(Mesh mesh)
    {
        const long MostBytesPerTriangle = 2000;
        if (mesh.TriangleCount >= LargeMesh && OperatingSystem.IsLinux() && Environment.Is64BitProcess)
        {
            long start = Marshal.UnsafeAddrOfPinnedArrayElement(mesh.Corners, 0) / HugePage * HugePage;
            _ = Advise((nint)start, (nint)(MostBytesPerTriangle * mesh.TriangleCount), UseHugePages);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
