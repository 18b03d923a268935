namespace PxFramework.Formulas;

/// <summary>A formula as a list of steps, each of which reads the results of earlier ones. Evaluation does not recurse.</summary>
internal sealed class Formula
{
    /// <summary>The slots that hold x and y. Those of the two further variables follow.</summary>
    public const int X = 0, Y = 1, FirstVariable = 2;

    private const int MostOnStack = 4096;

    private readonly List<double> slots = [0, 0, 0, 0];
    private readonly List<bool> varies = [true, true, true, true];
    private readonly List<Step> steps = [];

    public int Result { get; set; }

    public double? Constant => varies[Result] ? null : slots[Result];

    /// <summary>The parameters and data that it uses.</summary>
    public List<string> Names { get; } = [];

    /// <summary>Whether it uses a variable other than x and y.</summary>
    public bool HasVariables { get; private set; }

    public bool UsesPlace =>
        Result < FirstVariable || steps.Exists(step => Math.Min(step.A, Math.Min(step.B, step.C)) < FirstVariable);

    public int Named(string name, int slot)
    {
        Names.Add(name);
        return slot;
    }

    public int Variable(int index)
    {
        HasVariables = true;
        return FirstVariable + index;
    }

    public int Number(double value) => AddSlot(value, false);

    public int Apply(string name, Func<double, double> unary, int a) =>
        Add(new Step(name, unary, null, a, a, a, slots.Count));

    public int Apply(string name, Func<double, double, double> binary, int a, int b) =>
        Add(new Step(name, null, binary, a, b, b, slots.Count));

    public int Choose(int condition, int ifTrue, int ifFalse) =>
        Add(new Step("if", null, null, condition, ifTrue, ifFalse, slots.Count));

    /// <summary>The function may be called from several threads at once.</summary>
    public Func<double, double, double> Compile()
    {
        Func<double, double, double, double, double> whole = CompileWithVariables();
        return (x, y) => whole(x, y, 0, 0);
    }

    /// <summary>The same, with the two further variables after x and y.</summary>
    public Func<double, double, double, double, double> CompileWithVariables()
    {
        double[] constants = [.. slots];
        Step[] program = [.. steps];
        int result = Result;
        return (x, y, first, second) =>
        {
            Span<double> memory = constants.Length <= MostOnStack
                ? stackalloc double[constants.Length]
                : new double[constants.Length];
            constants.CopyTo(memory);
            (memory[X], memory[Y], memory[FirstVariable], memory[FirstVariable + 1]) = (x, y, first, second);
            foreach (Step step in program)
            {
                memory[step.Target] = step.Evaluate(memory[step.A], memory[step.B], memory[step.C]);
            }

            return memory[result];
        };
    }

    /// <summary>Runs the steps on pieces in place of numbers. The two further variables are the normal's parts.</summary>
    public LinearPiece CompilePieces()
    {
        Piece[] constants = [.. slots.Select(Piece.Constant)];
        Step[] program = [.. steps];
        int result = Result;
        return (x, y, normal) =>
        {
            Span<Piece> memory = 8 * constants.Length <= MostOnStack
                ? stackalloc Piece[constants.Length]
                : new Piece[constants.Length];
            constants.CopyTo(memory);
            memory[X] = Piece.Linear(x.A, x.B, x.C);
            memory[Y] = Piece.Linear(y.A, y.B, y.C);
            memory[FirstVariable] = Piece.Constant(normal.X);
            memory[FirstVariable + 1] = Piece.Constant(normal.Y);
            foreach (Step step in program)
            {
                memory[step.Target] = step.Evaluate(memory[step.A], memory[step.B], memory[step.C]);
            }

            return memory[result] is { IsLinear: true } piece ? (piece.A, piece.B, piece.C) : null;
        };
    }

    private int Add(Step step)
    {
        if (!varies[step.A] && !varies[step.B] && !varies[step.C])
        {
            return Number(step.Evaluate(slots[step.A], slots[step.B], slots[step.C]));
        }

        steps.Add(step);
        return AddSlot(0, true);
    }

    private int AddSlot(double value, bool isVariable)
    {
        slots.Add(value);
        varies.Add(isVariable);
        return slots.Count - 1;
    }

    private sealed record Step(
        string Name, Func<double, double>? Unary, Func<double, double, double>? Binary, int A, int B, int C, int Target)
    {
        public double Evaluate(double a, double b, double c) =>
            Binary?.Invoke(a, b) ?? Unary?.Invoke(a) ?? Operations.Choose(a, b, c);

        public Piece Evaluate(in Piece a, in Piece b, in Piece c) =>
            a.IsConstant && b.IsConstant && Name != "if" ? Piece.Constant(Evaluate(a.A, b.A, 0))
            : Unary is not null ? PieceOperations.Unary(Name, Unary, a)
            : Binary is not null ? PieceOperations.Binary(Name, Binary, a, b)
            : !a.IsConstant || double.IsNaN(a.A) ? Piece.Unknown
            : a.A != 0 ? b : c;
    }
}
