namespace PxFramework.Tables;

/// <summary>Decides which columns of a table <see cref="ColumnFile"/> reads, and in what order.</summary>
internal interface IColumnChoice
{
    /// <summary>What a row holds, for messages.</summary>
    string Content { get; }

    /// <summary>The two columns whose names tell a header from a title, if the line has them. It is in lower case.</summary>
    (int, int)? FindKeys(string[] header);

    /// <param name="header">The columns' names as they are spelt, with their units.</param>
    /// <param name="holdsWords">Whether a column starts with a remark or a date, and so holds no numbers.</param>
    int[] ByHeader(string[] header, Func<int, bool> holdsWords);

    /// <summary>Cuts a table that has no header, and perhaps no rows, to the columns.</summary>
    Table ByPosition(Table table);
}
