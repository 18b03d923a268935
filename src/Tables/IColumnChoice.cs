namespace PxFramework.Tables;

/// <summary>Decides which columns of a table <see cref="ColumnFile"/> reads, and in what order.</summary>
internal interface IColumnChoice
{
    /// <summary>What a row holds, for messages.</summary>
    string Content { get; }

    /// <summary>The two columns whose names tell a header from a title, if the line has them.</summary>
    (int, int)? FindKeys(string[] header);

    /// <param name="header">The columns' names in lower case.</param>
    /// <param name="holdsWords">Whether a column starts with a remark, and so holds no numbers.</param>
    int[] ByHeader(string[] header, Func<int, bool> holdsWords);

    /// <summary>Cuts a table that has no header, and perhaps no rows, to the columns.</summary>
    Table ByPosition(Table table);
}
