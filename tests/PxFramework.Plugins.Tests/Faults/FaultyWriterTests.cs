using System.Globalization;
using PxFramework.Conformance;

namespace PxFramework.Plugins.Tests.Faults;

public class FaultyWriterTests
{
    [Theory]
    [InlineData("folder", "no folder")]
    [InlineData("summary", "summary.json, which the host writes")]
    [InlineData("study's name", "compare.csv, which the host writes")]
    [InlineData("twice", "max.txt twice")]
    [InlineData("lists more", "FileNames lists min.txt")]
    [InlineData("lists less", "min.txt, which FileNames does not list")]
    [InlineData("closes", "leaveOpen")]
    [InlineData("no flush", "max.txt empty")]
    [InlineData("culture", "decimal comma")]
    [InlineData("only converged", "did not converge, leaves out max.txt")]
    [InlineData("needs errors", "Write throws NullReferenceException")]
    [InlineData("needs a chart", "WriteStudy, for sweep, throws")]
    [InlineData("needs every cell", "WriteStudy, for compare, throws")]
    [InlineData("needs a boundary", "WriteMesh throws")]
    [InlineData("nothing", "writes no file")]
    public void A_faulty_writer_fails_with_the_reason(string fault, string words) => Assert.Contains(
        words, Assert.Throws<ContractException>(() => ContractChecks.CheckOutputWriter(() => new Peak(fault))).Message);

    [Theory]
    [InlineData("no fault")]
    [InlineData("stamped")]
    public void A_sound_writer_passes_even_if_its_files_differ_each_time(string trait) =>
        Assert.Null(Record.Exception(() => ContractChecks.CheckOutputWriter(() => new Peak(trait))));

    private sealed class Peak(string fault) : IOutputWriter
    {
        public IEnumerable<string> FileNames => fault switch
        {
            "lists more" => ["max.txt", "min.txt"],
            "nothing" => [],
            _ => ["max.txt"],
        };

        public void Write(OutputContext context)
        {
            string[] names = fault switch
            {
                "folder" => ["results/max.txt"],
                "summary" => ["summary.json"],
                "twice" => ["max.txt", "max.txt"],
                "lists less" => ["max.txt", "min.txt"],
                "only converged" when !context.Solution.Converged => [],
                "nothing" => [],
                _ => ["max.txt"],
            };
            object value = fault == "needs errors" ? context.Solution.Errors.GetType() : context.Solution.Integral;
            Array.ForEach(names, name => Save(context, name, fault == "stamped" ? Guid.NewGuid() : value));
        }

        public void WriteStudy(StudyContext context)
        {
            if (fault != "nothing")
            {
                Save(context, fault == "study's name" ? $"{context.Command}.csv" : "study.txt", fault switch
                {
                    "needs a chart" => context.Chart.Name,
                    "needs every cell" => string.Concat(context.Table.Rows.Select(row => row[^1].ToString())),
                    _ => context.Command,
                });
            }
        }

        public void WriteMesh(MeshOutputContext context)
        {
            if (fault == "needs a boundary")
            {
                Save(context, "mesh.txt", context.Mesh.Boundaries[0].Name);
            }
        }

        private void Save(FileContext context, string name, object value) => context.WriteFile(name, stream =>
        {
            var text = new StreamWriter(stream, leaveOpen: fault != "closes");
            text.Write(Convert.ToString(value, fault == "culture" ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture));
            if (fault != "no flush")
            {
                text.Dispose();
            }
        });
    }
}
