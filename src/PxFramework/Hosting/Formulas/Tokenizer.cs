using System.Globalization;

namespace PxFramework.Formulas;

internal enum TokenKind
{
    Number,
    Name,
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Position, double Value = 0);

/// <summary>Cuts a formula into tokens. MATLAB, Python and typeset spellings of an operator become one spelling.</summary>
internal static class Tokenizer
{
    private static readonly (string Written, string Meant)[] Spellings =
    [
        ("**", "^"), (".^", "^"), (".*", "*"), ("./", "/"), ("<=", "<="), (">=", ">="), ("==", "=="), ("!=", "!="), ("~=", "!="),
        ("&&", "&&"), ("||", "||"), ("&", "&&"), ("|", "||"), ("~", "!"),
        ("−", "-"), ("–", "-"), ("·", "*"), ("×", "*"), ("≤", "<="), ("≥", ">="), ("≠", "!="),
    ];

    public static List<Token> Split(string text)
    {
        var tokens = new List<Token>();
        for (int at = 0; at < text.Length;)
        {
            char first = text[at];
            if (char.IsWhiteSpace(first))
            {
                at++;
            }
            else if (first is '²' or '³')
            {
                tokens.Add(new(TokenKind.Symbol, "^", ++at));
                tokens.Add(new(TokenKind.Number, first.ToString(), at, first == '²' ? 2 : 3));
            }
            else
            {
                tokens.Add(IsDigit(text, at) || (first == '.' && IsDigit(text, at + 1)) ? Number(text, ref at)
                    : char.IsLetter(first) || first == '_' ? Name(text, ref at)
                    : Symbol(text, ref at));
            }
        }

        tokens.Add(new(TokenKind.End, "", text.Length + 1));
        return tokens;
    }

    private static bool IsDigit(string text, int at) => at < text.Length && char.IsAsciiDigit(text[at]);

    private static Token Number(string text, ref int at)
    {
        int start = at;
        while (IsDigit(text, at) || (at < text.Length && text[at] == '.' && !text.AsSpan(start, at - start).Contains('.')))
        {
            at++;
        }

        if (at + 1 < text.Length
            && text[at] is 'e' or 'E' && (text[at + 1] is '+' or '-' or '−' ? at + 2 : at + 1) is var digits && IsDigit(text, digits))
        {
            for (at = digits; IsDigit(text, at);)
            {
                at++;
            }
        }

        string written = text[start..at];
        return new(TokenKind.Number, written, start + 1, double.Parse(written.Replace('−', '-'), CultureInfo.InvariantCulture));
    }

    private static Token Name(string text, ref int at)
    {
        int start = at;
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] == '_'))
        {
            at++;
        }

        return new(TokenKind.Name, text[start..at], start + 1);
    }

    private static Token Symbol(string text, ref int at)
    {
        int start = at;
        foreach ((string written, string meant) in Spellings)
        {
            if (text.AsSpan(at).StartsWith(written))
            {
                at += written.Length;
                return new(TokenKind.Symbol, meant, start + 1);
            }
        }

        return new(TokenKind.Symbol, text[start..++at], start + 1);
    }
}
