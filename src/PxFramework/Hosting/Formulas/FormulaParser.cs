using PxFramework.Words;
using static System.FormattableString;

namespace PxFramework.Formulas;

/// <summary>Reads a formula as mathematicians write it. One method for each level of precedence, loosest first.</summary>
internal sealed class FormulaParser
{
    public const int MaxLength = 100_000;
    public const int MaxNesting = 200;

    private readonly Formula formula = new();
    private readonly List<Token> tokens;
    private readonly FormulaScope scope;
    private int next;
    private int nesting;

    private FormulaParser(string text, FormulaScope scope)
    {
        tokens = Tokenizer.Split(text);
        this.scope = scope;
    }

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text, IReadOnlyDictionary<string, double> parameters) =>
        Parse(text, new FormulaScope(parameters));

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text, FormulaScope scope)
    {
        if (text.Length > MaxLength)
        {
            throw new FormulaException(Invariant($"the formula is longer than the limit of {MaxLength} characters; shorten it"), MaxLength);
        }

        var parser = new FormulaParser(text, scope);
        parser.formula.Result = parser.Conditional();
        return parser.tokens[parser.next].Kind == TokenKind.End ? parser.formula : throw parser.Unexpected("an operator");
    }

    public static bool IsReserved(string name) =>
        name.ToLowerInvariant() is var word
            && (word is "x" or "y" || Operations.Constant(word) is not null || Operations.FunctionNames.Contains(word));

    private int Conditional()
    {
        int condition = Chain(() => Chain(Comparison, "&&"), "||");
        if (Accept("?") is null)
        {
            return condition;
        }

        int ifTrue = Nested(Conditional);
        Expect(":");
        return formula.Choose(condition, ifTrue, Nested(Conditional));
    }

    /// <summary>0 &lt; x &lt; 1 means what it says.</summary>
    private int Comparison()
    {
        int left = Sum(), all = -1;
        while (Accept("<", "<=", ">", ">=", "==", "!=") is { } symbol)
        {
            int right = Sum(), holds = Apply(symbol, left, right);
            left = right;
            all = all < 0 ? holds : Apply("&&", all, holds);
        }

        return all < 0 ? left : all;
    }

    private int Sum() => Chain(() => Chain(Signed, "*", "/"), "+", "-");

    /// <summary>A sign binds more loosely than a power: −x^2 is −(x^2).</summary>
    private int Signed() => Accept("+", "-", "!") switch
    {
        null => Power(),
        "+" => Nested(Signed),
        var symbol => formula.Apply(symbol, Operations.Unary(symbol)!, Nested(Signed)),
    };

    private int Power()
    {
        int left = Atom();
        return Accept("^") is null ? left : Apply("^", left, Nested(Signed));
    }

    private int Atom()
    {
        Token token = tokens[next];
        if (Accept("(") is not null)
        {
            int inner = Nested(Conditional);
            Expect(")");
            return inner;
        }

        if (token.Kind is not (TokenKind.Number or TokenKind.Name))
        {
            throw Unexpected("a number, a name or '('");
        }

        next++;
        return token.Kind == TokenKind.Number ? formula.Number(token.Value) : Variable(token) ?? Call(token);
    }

    private int? Variable(Token token) => token.Text.ToLowerInvariant() switch
    {
        "x" => Formula.X,
        "y" => Formula.Y,
        var name when Operations.Constant(name) is { } constant => formula.Number(constant),
        _ when scope.Parameters.TryGetValue(token.Text, out double value) => formula.Named(token.Text, formula.Number(value)),
        _ when scope.Data.TryGetValue(token.Text, out var data) =>
            formula.Named(token.Text, formula.Apply("data", data, Formula.X, Formula.Y)),
        var name => Array.IndexOf(scope.Variables, name) is >= 0 and var index ? formula.Variable(index) : null,
    };

    private int Call(Token token)
    {
        string name = token.Text.ToLowerInvariant();
        Func<double, double>? unary = Operations.Unary(name);
        Func<double, double, double>? binary = Operations.Binary(name);
        if (unary is null && binary is null && name != "if")
        {
            throw new FormulaException(
                tokens[next].Text == "("
                    ? $"'{token.Text}' is not a known function. {Spelling.Suggest(name, Operations.FunctionNames)}"
                    : name is "nx" or "ny" ? $"'{token.Text}' is the normal, which only a boundary's formulas have"
                    : $"'{token.Text}' is not known; define it under \"parameters\" or \"data\". "
                        + Spelling.Suggest(
                            name, ["x", "y", .. scope.Variables, "pi", "e", .. scope.Parameters.Keys, .. scope.Data.Keys]),
                token.Position);
        }

        Expect("(");
        List<int> arguments = [Nested(Conditional)];
        while (Accept(",") is not null)
        {
            arguments.Add(Nested(Conditional));
        }

        Expect(")");
        return arguments switch
        {
            [var a] when unary is not null => formula.Apply(name, unary, a),
            [var a, var b, var c] when name == "if" => formula.Choose(a, b, c),
            [_, _, ..] when binary is not null && (arguments.Count == 2 || name is "min" or "max") =>
                arguments.Aggregate((a, b) => formula.Apply(name, binary, a, b)),
            _ => throw new FormulaException(
                Invariant($"{name} takes {(unary is not null ? "1 argument" : binary is not null ? "2 arguments" : "3 arguments")}, not {arguments.Count}"), token.Position),
        };
    }

    private int Chain(Func<int> operand, params ReadOnlySpan<string> symbols)
    {
        int left = operand();
        while (Accept(symbols) is { } symbol)
        {
            left = Apply(symbol, left, operand());
        }

        return left;
    }

    private int Nested(Func<int> part)
    {
        if (++nesting > MaxNesting)
        {
            throw new FormulaException(
                Invariant($"the formula nests deeper than the limit of {MaxNesting} levels; simplify it"), tokens[next].Position);
        }

        int result = part();
        nesting--;
        return result;
    }

    private int Apply(string symbol, int left, int right) => formula.Apply(symbol, Operations.Binary(symbol)!, left, right);

    private string? Accept(params ReadOnlySpan<string> symbols) =>
        tokens[next].Kind == TokenKind.Symbol && symbols.Contains(tokens[next].Text) ? tokens[next++].Text : null;

    private void Expect(string symbol) => _ = Accept(symbol) ?? throw Unexpected($"'{symbol}'");

    private FormulaException Unexpected(string wanted)
    {
        Token token = tokens[next];
        bool followsValue = next > 0 && (tokens[next - 1].Kind == TokenKind.Number || tokens[next - 1].Text == ")" || wanted == "an operator");
        string hint = token switch
        {
            { Text: "," } => "; write decimals with a point, as in 1.5, and put a list between [ and ]",
            { Text: "=" } => "; compare with ==",
            { Text: "||" } => "; write an absolute value as abs(…)",
            { Kind: TokenKind.Name or TokenKind.Number } or { Text: "(" } when followsValue => "; write products with *, as in 2*x",
            _ => "",
        };
        return new FormulaException(
            $"expected {wanted}, but {(token.Kind == TokenKind.End ? "the formula ends" : $"found '{token.Text}'")}{hint}", token.Position);
    }
}
