using System.Globalization;
using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Samples;

namespace NoiseEngine.Formats.Codecs;

/// <summary>
/// Which cells of a table are heights. Titles, a header, labels and trailing delimiters are left out, but only where
/// they cannot be heights. <see cref="CsvFormat"/> shows an example with all four.
/// </summary>
/// <param name="FirstRow">The first row of heights. Those above it are titles and a header.</param>
/// <param name="LabelColumns">1 if each row starts with a label, or else 0.</param>
/// <param name="EmptyColumns">1 if each row ends with a delimiter, and so with an empty cell, or else 0.</param>
/// <param name="CellsPerRow">The cells in a row, including any label and empty last cell.</param>
internal sealed record CsvLayout(int FirstRow, int LabelColumns, int EmptyColumns, int CellsPerRow)
{
    private static readonly string[] s_indexHeadings = ["", "INDEX", "ROW", "ID", "Y"];

    /// <summary>The heights in a row.</summary>
    public int Width => CellsPerRow - LabelColumns - EmptyColumns;

    /// <summary>Whether the row above the heights names their columns, and is not merely a title.</summary>
    public bool HasHeader { get; private init; }

    /// <summary>The layout, or null if the table holds no row of numbers.</summary>
    /// <param name="table">The text.</param>
    /// <param name="hasHeader">What the user says, if anything.</param>
    public static CsvLayout? Find(CsvTable table, bool? hasHeader)
    {
        if (FirstRowWithNumber(table) is not { } firstRow)
        {
            return null;
        }

        while (firstRow > 0 && IsRowOfVoids(table, firstRow - 1))
        {
            firstRow--;
        }

        bool numbersAreHeader = hasHeader switch
        {
            true => !HasHeadingsAbove(table, firstRow),
            false => false,
            null => IsNumberedHeader(table, firstRow),
        };
        if (numbersAreHeader)
        {
            firstRow++;
        }

        if (firstRow == table.RowCount)
        {
            throw FileErrors.Damaged($"It holds no row of numbers below its header. If it has none, leave out Header");
        }

        // Whatever stands just above the heights is taken as the header, though it may be only a title.
        string[] header = firstRow > 0 ? table.Cells(firstRow - 1) : [];
        int cellsPerRow = table.Cells(firstRow).Length;
        int labelColumns = HasLabels(table, firstRow, header) ? 1 : 0;
        string? lastHeading = header.ElementAtOrDefault(cellsPerRow - 1);
        int emptyColumns = HasTrailingDelimiters(table, firstRow, lastHeading) ? 1 : 0;
        return new CsvLayout(firstRow, labelColumns, emptyColumns, cellsPerRow)
        {
            HasHeader = numbersAreHeader || HasHeadingsAbove(table, firstRow),
        };
    }

    /// <summary>The layout of a table that must hold numbers.</summary>
    public static CsvLayout Of(CsvTable table, bool? hasHeader) =>
        Find(table, hasHeader) ?? throw FileErrors.Damaged($"It holds no row of numbers");

    /// <summary>Whether the first cells of the rows, from a given row down, count up from 0 or from 1.</summary>
    public static bool NumbersRows(CsvTable table, int firstRow)
    {
        int first = table.Cell(firstRow, 0) is "1" ? 1 : 0;
        for (int row = firstRow; row < table.RowCount; row++)
        {
            ReadOnlySpan<char> cell = table.Cell(row, 0);
            bool isWhole = int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
            if (!isWhole || number != first + row - firstRow)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the cells are 0, 1, 2 and so on, or 1, 2, 3 and so on.</summary>
    public static bool CountsUp(ReadOnlySpan<string> cells)
    {
        if (cells is not ["0" or "1", ..])
        {
            return false;
        }

        int first = cells[0] == "1" ? 1 : 0;
        for (int i = 1; i < cells.Length; i++)
        {
            if (cells[i] != (first + i).ToString(CultureInfo.InvariantCulture))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Refuses a row that has more or fewer cells than the first.</summary>
    public void CheckCellCount(CsvTable table, int row, int cellCount)
    {
        if (cellCount != CellsPerRow)
        {
            throw FileErrors.Damaged(
                $"Line {table.LineNumber(row)} has {Plural.Count(cellCount, "cell")},",
                $"and line {table.LineNumber(FirstRow)} has {CellsPerRow}.",
                $"It may be cut off, or need Delimiter"
            );
        }
    }

    /// <summary>Words cannot be heights, whatever the user says.</summary>
    public void WarnOfDeniedHeader(CsvTable table, InputFile file)
    {
        if (HasHeader && file.Options.HasHeader == false)
        {
            int line = table.LineNumber(FirstRow - 1);
            file.Warn($"is said to have no header, but line {line} holds no numbers, and is taken as one");
        }
    }

    private static int? FirstRowWithNumber(CsvTable table)
    {
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.Cells(row).Any(IsNumber))
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>Whether a row is as long as the next, and holds only marks such as NA.</summary>
    private static bool IsRowOfVoids(CsvTable table, int row)
    {
        string[] cells = table.Cells(row);
        return cells.Length == table.Cells(row + 1).Length && cells.All(cell => NumberReader.Parse(cell) is not null);
    }

    /// <summary>
    /// Whether the row above has a heading for each column, give or take one for labels or a trailing delimiter. A
    /// title fills only one cell, though a spreadsheet pads it with empty ones.
    /// </summary>
    private static bool HasHeadingsAbove(CsvTable table, int row)
    {
        if (row == 0)
        {
            return false;
        }

        string[] above = table.Cells(row - 1);
        int cellCount = table.Cells(row).Length;
        int headingCount = above.Count(cell => cell.Length > 0);
        return Math.Abs(above.Length - cellCount) <= 1 && headingCount >= Math.Min(2, cellCount);
    }

    /// <summary>
    /// Whether a row is a header such as <c>,0,1,2</c>, which scripts write when they number both the rows and the
    /// columns. It holds numbers, but its first cell shows that they are not heights.
    /// </summary>
    private static bool IsNumberedHeader(CsvTable table, int row)
    {
        bool isLastRow = row == table.RowCount - 1;
        if (isLastRow)
        {
            return false;
        }

        string[] cells = table.Cells(row);
        bool numbersColumns = !IsNumber(cells[0]) && CountsUp(cells.AsSpan(1));
        return numbersColumns && IsNumber(table.Cell(row + 1, 0).ToString());
    }

    /// <summary>
    /// Whether the first column holds labels: either row numbers under a heading such as "index", or text in every row.
    /// </summary>
    private static bool HasLabels(CsvTable table, int firstRow, string[] header)
    {
        int rowCount = table.RowCount - firstRow;
        bool StartsWithText(int row) => NumberReader.Parse(table.Cell(row, 0)) is null;

        bool isIndex = header.Length > 1 && NamesIndex(header[0]) && NumbersRows(table, firstRow);
        bool isText = rowCount > 1 && Enumerable.Range(firstRow, rowCount).All(StartsWithText);
        return isIndex || isText;
    }

    /// <summary>Whether every row ends with a delimiter that starts no real cell.</summary>
    private static bool HasTrailingDelimiters(CsvTable table, int firstRow, string? lastHeading)
    {
        // An empty column under a heading is real, and its cells are voids.
        if (!string.IsNullOrEmpty(lastHeading))
        {
            return false;
        }

        return Enumerable.Range(firstRow, table.RowCount - firstRow).All(table.EndsWithDelimiter);
    }

    /// <summary>
    /// Whether a cell is surely data. An empty cell and a mark such as N/A parse as NaN, but could be part of a header,
    /// so of the missing values only the text "NaN" counts.
    /// </summary>
    private static bool IsNumber(string cell)
    {
        if (NumberReader.Parse(cell) is not { } number)
        {
            return false;
        }

        return !double.IsNaN(number) || cell.Equals("NaN", StringComparison.OrdinalIgnoreCase);
    }

    private static bool NamesIndex(string heading) => s_indexHeadings.Contains(heading.ToUpperInvariant());
}
