using static PxFramework.Plugins.Petsc.Worker.Native;
using static PxFramework.Plugins.Petsc.Worker.PetscException;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>This rank's rows of the matrix and the vectors, and PETSc's solver on them.</summary>
internal sealed unsafe class Session
{
    private const int Decide = -1, Insert = 1, FinalAssembly = 0;

    private readonly Channel channel;
    private readonly nint matrix, solver, rightHandSide, solution;
    private readonly int first;
    private readonly int[] lengths;
    private readonly int[] columns;
    private readonly double[] values;

    public Session(Channel channel)
    {
        this.channel = channel;
        int size = channel.Read<int>();
        Check(VecCreateMPI(World, Decide, size, out solution));
        Check(VecDuplicate(solution, out rightHandSide));
        Check(VecGetOwnershipRange(solution, out first, out int end));
        channel.Write(first, end);
        channel.Read<int>(lengths = new int[end - first]);
        channel.Read<int>(columns = new int[lengths.Sum()]);
        values = new double[columns.Length];

        var inside = new int[lengths.Length];
        var outside = new int[lengths.Length];
        for (int row = 0, k = 0; row < lengths.Length; row++)
        {
            for (int stop = k + lengths[row]; k < stop; k++)
            {
                (columns[k] >= first && columns[k] < end ? inside : outside)[row]++;
            }
        }

        Check(MatCreateAIJ(World, lengths.Length, lengths.Length, size, size, 0, inside, 0, outside, out matrix));
        Check(KSPCreate(World, out solver));
        Check(KSPSetOperators(solver, matrix, matrix));
        Check(KSPSetFromOptions(solver));
    }

    public bool HasSolved { get; private set; }

    public void Serve()
    {
        for (Request request; (request = channel.Read<Request>()) != Request.Quit;)
        {
            if (request == Request.Factorize)
            {
                Factorize();
            }
            else if (request == Request.Solve)
            {
                Solve();
            }
            else
            {
                channel.WriteText(string.Join('\n', OptionDatabase.Unused()));
            }
        }
    }

    private void Factorize()
    {
        channel.Read<double>(values);
        for (int i = 0, k = 0; i < lengths.Length; k += lengths[i++])
        {
            Check(MatSetValues(matrix, 1, first + i, lengths[i], in columns[k], in values[k], Insert));
        }

        Check(MatAssemblyBegin(matrix, FinalAssembly));
        Check(MatAssemblyEnd(matrix, FinalAssembly));
        Check(KSPSetUp(solver));
        channel.Write(0);
    }

    private void Solve()
    {
        Transfer(rightHandSide, receive: true);
        Check(KSPSolve(solver, rightHandSide, solution));
        Check(KSPGetConvergedReason(solver, out int reason));
        Check(KSPGetIterationNumber(solver, out int iterations));
        HasSolved = true;
        channel.Write(reason, iterations);
        Transfer(solution, receive: false);
    }

    private void Transfer(nint vector, bool receive)
    {
        Check(VecGetArray(vector, out double* entries));
        if (receive)
        {
            channel.Read(new Span<double>(entries, lengths.Length));
        }
        else
        {
            channel.Write(new ReadOnlySpan<double>(entries, lengths.Length));
        }

        Check(VecRestoreArray(vector, ref entries));
    }
}
