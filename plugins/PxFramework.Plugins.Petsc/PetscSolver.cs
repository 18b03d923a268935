namespace PxFramework.Plugins.Petsc;

/// <summary>Sends each rank its own rows: the pattern once, then values, and then vectors.</summary>
internal sealed class PetscSolver(PetscOptions options) : ILinearSolver, ICountsWork, IDisposable
{
    /// <summary>PETSc's KSP_DIVERGED_ITS.</summary>
    private const int OutOfIterations = -3;

    private const int ChunkSize = 1 << 13;

    private readonly double[] chunk = new double[ChunkSize];
    private Ranks? ranks;

    /// <summary>The unknown in each of PETSc's rows. They are sorted across the domain, so that each rank has one slice of it.</summary>
    private int[] order = [];
    private int filled;
    private double matrixUnit;
    private long iterations;
    private bool hasSolved;

    public IEnumerable<KeyValuePair<string, long>> Counts => [new("iterations", iterations)];

    public void Analyze(LinearSystem system)
    {
        double[] x = system.X.ToArray();
        double[] y = system.Y.ToArray();
        var rowOf = new int[system.Size];
        order = [.. Enumerable.Range(0, system.Size)];
        Array.Sort(x.Max() - x.Min() > y.Max() - y.Min() ? [.. x.Zip(y)] : y.Zip(x).ToArray(), order);
        for (int row = 0; row < order.Length; row++)
        {
            rowOf[order[row]] = row;
        }

        ranks = new Ranks(options, system.Run.Cancellation);
        Exchange(isSetup: true, () =>
        {
            ranks.Connect(options, system.Size);
            foreach ((Channel channel, Range rows) in ranks.All)
            {
                int[] unknowns = order[rows];
                channel.Write<int>(Array.ConvertAll(unknowns, unknown => system.RowStarts[unknown + 1] - system.RowStarts[unknown]));
                channel.Write<int>([.. unknowns
                    .SelectMany(unknown =>
                        system.Columns[system.RowStarts[unknown]..system.RowStarts[unknown + 1]].ToArray())
                    .Select(column => rowOf[column])]);
            }

            foreach (Rank rank in ranks.All)
            {
                if (rank.Channel.ReadText() is { Length: > 0 } warning)
                {
                    system.Run.Warn(warning);
                }
            }
        });
    }

    public void Factorize(LinearSystem system) => Exchange(isSetup: false, () =>
    {
        // PETSc and hypre have absolute thresholds, so they get numbers near 1.
        matrixUnit = Unit(system.Values);
        foreach ((Channel channel, Range rows) in ranks!.All)
        {
            channel.Write(Request.Factorize);
            foreach (int unknown in order.AsSpan(rows))
            {
                foreach (double value in system.Values[system.RowStarts[unknown]..system.RowStarts[unknown + 1]])
                {
                    Put(channel, value / matrixUnit);
                }
            }

            Flush(channel);
        }

        Array.ForEach(ranks.All, rank => rank.Channel.Read<int>());
    });

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        double unit = Unit(rightHandSide);
        int reason = 0;
        int steps = 0;
        try
        {
            foreach ((Channel channel, Range rows) in ranks!.All)
            {
                channel.Write(Request.Solve);
                Send(channel, rightHandSide, rows, 1 / unit);
            }

            foreach ((Channel channel, Range rows) in ranks.All)
            {
                reason = channel.Read<int>();
                steps = channel.Read<int>();
                Receive(channel, solution, rows, unit / matrixUnit);
            }
        }
        catch (Exception exception) when (Channel.IsLoss(exception))
        {
            throw Lost(isSetup: false);
        }

        iterations += steps;
        if (!hasSolved)
        {
            hasSolved = true;
            WarnOfUnusedOptions(system.Run);
        }

        if (reason == OutOfIterations)
        {
            system.Run.Warn("PETSc reached -ksp_max_it before its tolerance; "
                + "raise it, or choose another preconditioner in linearSolver.options.");
        }
        else if (reason < 0)
        {
            throw new ArithmeticException(FormattableString.Invariant(
                $"PETSc broke down, with KSPConvergedReason {reason}; try another preconditioner in linearSolver.options"));
        }
    }

    public void Dispose()
    {
        ranks?.Quit();
        ranks?.Dispose();
        ranks = null;
    }

    /// <summary>The largest magnitude, or 1 if all are zero.</summary>
    private static double Unit(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return double.IsNormal(largest) ? largest : 1;
    }

    /// <summary>Inner solvers read their options in the first solve, and some only on some ranks.</summary>
    private void WarnOfUnusedOptions(RunContext run) => Exchange(isSetup: false, () =>
    {
        Array.ForEach(ranks!.All, rank => rank.Channel.Write(Request.ListUnused));
        IEnumerable<string> unread = ranks.All
            .Select(rank => rank.Channel.ReadText().Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .Aggregate((common, next) => [.. common.Intersect(next)]);
        IEnumerable<string> strays = OptionWords.Strays(OptionWords.Split(options.Options)).Select(word => $"'{word}'");
        if (string.Join(", ", unread.Concat(strays)) is { Length: > 0 } unused)
        {
            run.Warn($"PETSc did not use {unused}. Check the spelling in linearSolver.options and PETSC_OPTIONS, "
                + "and that each suits the chosen solver.");
        }
    });

    private void Exchange(bool isSetup, Action exchange)
    {
        try
        {
            exchange();
        }
        catch (Exception exception) when (Channel.IsLoss(exception))
        {
            throw Lost(isSetup);
        }
    }

    private Exception Lost(bool isSetup) =>
        ranks!.Failure(isSetup ? "PETSc did not start; check linearSolver.options" : "a rank died, or its connection broke", isSetup);

    private void Send(Channel channel, ReadOnlySpan<double> vector, Range rows, double factor)
    {
        foreach (int unknown in order.AsSpan(rows))
        {
            Put(channel, factor * vector[unknown]);
        }

        Flush(channel);
    }

    private void Receive(Channel channel, Span<double> vector, Range rows, double factor)
    {
        for (ReadOnlySpan<int> unknowns = order.AsSpan(rows); !unknowns.IsEmpty; unknowns = unknowns[Math.Min(ChunkSize, unknowns.Length)..])
        {
            Span<double> part = chunk.AsSpan(0, Math.Min(ChunkSize, unknowns.Length));
            channel.Read(part);
            for (int i = 0; i < part.Length; i++)
            {
                vector[unknowns[i]] = factor * part[i];
            }
        }
    }

    private void Put(Channel channel, double value)
    {
        chunk[filled++] = value;
        if (filled == ChunkSize)
        {
            Flush(channel);
        }
    }

    private void Flush(Channel channel)
    {
        channel.Write<double>(chunk.AsSpan(0, filled));
        filled = 0;
    }
}
