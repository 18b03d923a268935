using System.Runtime.InteropServices;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>A large solve spends a quarter of its time in the first touch of fresh pages. This makes them fewer.</summary>
internal static class SetUpMemory
{
    /// <summary>From here on a solve takes about a second, which is far longer than a collection.</summary>
    private const int LargeMesh = 150_000;

    /// <summary>Each stage leaves scratch arrays. Once they are collected, the next stage uses their pages.</summary>
    public static void Reclaim(Mesh mesh)
    {
        if (mesh.TriangleCount >= LargeMesh)
        {
            GC.Collect();
        }
    }

    /// <summary>
    /// A linear solver's factor may lie outside the collector's heap, so the free pages go back to the system first.
    /// </summary>
    public static void Release(Mesh mesh)
    {
        if (mesh.TriangleCount >= LargeMesh)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    public static void AskForHugePages(Mesh mesh)
    {
        const long MostBytesPerTriangle = 2000;
        if (mesh.TriangleCount >= LargeMesh)
        {
            AskForHugePages(mesh.Corners, MostBytesPerTriangle * mesh.TriangleCount);
        }
    }

    /// <summary>For a mesher, before the size is known. Only arrays of megabytes get such pages.</summary>
    public static void AskForHugePages() => AskForHugePages(new int[1], 1L << 31);

    /// <summary>
    /// The collector hands out one reserved range of addresses from its start, so new arrays follow a recent one.
    /// </summary>
    private static void AskForHugePages(int[] recent, long bytes) =>
        HugePages.Ask(Marshal.UnsafeAddrOfPinnedArrayElement(recent, 0), bytes);
}
