using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Net;

namespace PxFramework.Plugins.Petsc;

internal sealed record PetscOptions : IValidatableObject
{
    [Description("The number of MPI ranks.")]
    [Range(1, 10_000)]
    public int Ranks { get; init; } = 1;

    [Description("The program that starts them, such as mpiexec or srun. It is given -n and the number of ranks.")]
    public string Launcher { get; init; } = "mpiexec";

    [Description("More arguments for the launcher, such as [\"--hostfile\", \"hosts\"].")]
    public string[] LauncherArguments { get; init; } = [];

    [Description(
        "PETSc's own options, such as \"-pc_type gamg\" or [\"-pc_type\", \"gamg\"]. They override PETSC_OPTIONS.")]
    public string[] Options { get; init; } = [];

    [Description(
        "The IP address of this machine at which the ranks reach px. For ranks on other machines, give its address on the cluster's network.")]
    public string Address { get; init; } = "127.0.0.1";

    [Description("PETSc's shared library, for real doubles and 32-bit indices, if it is not found by itself. "
        + "It is a path, or a bare name for the system's loader.")]
    [FilePath(KeepsBareName = true)]
    public string? Library { get; init; }

    [Description("How many seconds the ranks may take to start.")]
    [Range(1, 1_000_000)]
    public int StartTimeout { get; init; } = 120;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (!IPAddress.TryParse(Address, out IPAddress? address) || address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any))
        {
            yield return new ValidationResult("must be one IP address of this machine", [nameof(Address)]);
        }
    }
}
