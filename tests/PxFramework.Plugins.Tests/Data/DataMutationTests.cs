using System.Text;
using PxFramework.Plugins.Data;
using PxFramework.Plugins.Data.Images;
using PxFramework.Threading;
using static PxFramework.Plugins.Tests.Data.Pictures;

namespace PxFramework.Plugins.Tests.Data;

/// <summary>Damaged data give finite values or our own input error. Set PX_MUTATIONS for a longer run.</summary>
public sealed class DataMutationTests : IDisposable
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("PX_MUTATIONS"), out int rounds)
        ? rounds
        : 400;

    private static readonly string[] Splinters =
        ["0", "1", "-1", "2147483647", "1e308", "1e99", "1e-320", "1e-17", "NaN", "", "\n", "\r", " ", "\t", ",", ";", "\"",
            "(", "#", "x", "\0"];

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("A survey\nX (m);Y (m);k\n0;0;1\n1;0;2\n0;0,5;2\n1;0,5;5\n")]
    [InlineData("site\tx\ty\tk\nA\t0\t0\t1\nB\t3\t0\t\nC\t0\t2\t2\nD\t1\t1\t5\nE\t2\t2\t5\nF\t2\t0\t1\n")]
    [InlineData("# name: k\n# type: matrix\n# rows: 4\n# columns: 3\n 0 0 1\n 1 0 2\n 0 3 2\n 1 2 5\n")]
    [InlineData("0 0 1\n1 0 1\n0 1 2\n")]
    public Task Text_tables(string text) => Survives(Encoding.UTF8.GetBytes(text), path => new TableData(new() { Path = path }));

    [Theory]
    [InlineData(">f2")]
    [InlineData("<f16")]
    [InlineData("|i1")]
    [InlineData("<c16")]
    public Task NumPy_tables(string type) =>
        Survives(Arrays.Npy(type, 3, 0, 0, 1, 2, 0, 3, 1, 1, 4, 0, 2, 5), path => new TableData(new() { Path = path }));

    [Theory]
    [InlineData("png")]
    [InlineData("indexed png")]
    [InlineData("text pgm")]
    [InlineData("pgm")]
    [InlineData("bmp")]
    public Task Images(string format) => Survives(
        format switch
        {
            "png" => Png(2, 2, 16, 0, [1, 0, 1, 1, 0, 4, 0, 0, 255, 255], chunks: Chunk("tRNS"u8, 0, 1)),
            "indexed png" => Png(2, 2, 1, 3, [0, 128, 0, 0, 0, 64], interlaced: true, Chunk("PLTE"u8, 1, 2, 3, 4, 5, 6)),
            "text pgm" => Encoding.ASCII.GetBytes(Pgm(3, 2, 9, (x, y) => x + y)),
            "pgm" => [.. "P5 2 2 999\n"u8, 0, 1, 0, 2, 1, 3, 2, 4],
            _ => Bmp(),
        },
        path => new ImageData(new() { Path = path }));

    [Fact]
    public Task Saved_solutions() =>
        Survives(Encoding.UTF8.GetBytes(SolutionDataTests.Vtu), path => new SolutionData(new() { Path = path }), "solution.vtu");

    public void Dispose() => scratch.Dispose();

    private static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int edits = 1 + random.Next(3); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = Math.Min(bytes.Count - at, random.Next(20));
            switch (random.Next(6))
            {
                case 0: bytes.RemoveRange(at, length); break;
                case 1: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                case 2 or 3: bytes[at] = (byte)random.Next(256); break;
                default:
                    at = random.Next(2) == 0 ? at : Math.Max(0, bytes.FindIndex(at, letter => char.IsAsciiDigit((char)letter)));
                    bytes.RemoveAt(at);
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]));
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Both outcomes must occur, or the mutations would prove nothing.</summary>
    private async Task Survives(byte[] original, Func<string, IDataSource> source, string name = "data")
    {
        var outcomes = new HashSet<bool>();
        for (int seed = 0; seed < Rounds; seed++)
        {
            string path = scratch.Write(name, Mutate(original, new Random(seed)));
            Exception thrown = await Record.ExceptionAsync(() => Task.Run(() =>
            {
                using var run = new RunResources(1);
                IDataField field = source(path).Load(run);
                Assert.True(double.IsFinite(field.Nearest(0.3, 0.2)) && double.IsFinite(field.Nearest(-5, 9)));
            }).WaitAsync(TimeSpan.FromMinutes(1)));
            Assert.True(thrown is null or InputException, $"Seed {seed}: {thrown}");
            outcomes.Add(thrown is null);
        }

        Assert.Equal(2, outcomes.Count);
    }
}
