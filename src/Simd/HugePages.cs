using System.Runtime.InteropServices;

namespace PxFramework.Simd;

/// <summary>The first touch of fresh memory is a fault for each page, which can take as long as the work on it.</summary>
internal static class HugePages
{
    public const int Size = 2 << 20;

    private const int UseHugePages = 14;

    public static bool AreOffered => OperatingSystem.IsLinux() && Environment.Is64BitProcess;

    /// <summary>Asks for huge pages in a range of addresses. The advice changes no contents, and may be ignored.</summary>
    public static void Ask(long start, long bytes) => _ = AreOffered
        ? Advise((nint)(start / Size * Size), (nint)bytes, UseHugePages)
        : 0;

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
