using System.Drawing;
using NoiseEngine.Devices;

namespace NoiseEngine.Formats.Images;

/// <summary>Where each cell lies. A cell is the room of the largest picture, and any caption below that.</summary>
internal sealed class SheetLayout
{
    private const int MaxColumns = 65_536;

    private readonly Size _cell;
    private readonly int _columns;
    private readonly int _cellsPerFrame;
    private readonly int _gap;

    private SheetLayout(SheetPictures pictures, Captions? captions, int columns, int rows, int gap)
    {
        _cell = new Size(Math.Max(pictures.Width, captions?.Width ?? 0), pictures.Height + (captions?.Height ?? 0));
        double width = ((double)columns * (_cell.Width + gap)) + gap;
        double height = ((double)rows * (_cell.Height + gap)) + gap;
        CheckPixels(width * height);

        _columns = columns;
        _cellsPerFrame = columns * rows;
        _gap = gap;
        Width = (int)width;
        Height = (int)height;
        Frames = TaskQueue.Pieces(pictures.Count, _cellsPerFrame);
        CheckPixels(width * height * Frames);
    }

    public int Width { get; }

    public int Height { get; }

    public int Frames { get; }

    /// <exception cref="NoiseException">There is no column, or the sheet is too large.</exception>
    public static SheetLayout InRows(SheetPictures pictures, Captions? captions, int? givenColumns)
    {
        int columns = CheckColumns(givenColumns ?? (int)Math.Ceiling(Math.Sqrt(pictures.Count)));
        return new SheetLayout(
            pictures,
            captions,
            columns,
            TaskQueue.Pieces(pictures.Count, columns),
            captions?.Margin ?? 0
        );
    }

    /// <exception cref="NoiseException">The animation is too large.</exception>
    public static SheetLayout InFrames(SheetPictures pictures, Captions? captions) =>
        new(pictures, captions, columns: 1, rows: 1, gap: 0);

    public static int CheckColumns(int columns) => (int)Limits.Check("Columns", columns, 1, MaxColumns);

    public static void CheckPixels(double pixels)
    {
        if (pixels > NoiseImage.MaxPixels)
        {
            throw SheetErrors.TooLarge(pixels);
        }
    }

    /// <summary>The index of a cell's top left pixel, among those of all frames.</summary>
    public int StartOf(int cell)
    {
        (int frame, int place) = int.DivRem(cell, _cellsPerFrame);
        (int row, int column) = int.DivRem(place, _columns);
        int left = _gap + (column * (_cell.Width + _gap));
        int top = _gap + (row * (_cell.Height + _gap));
        return (((frame * Height) + top) * Width) + left;
    }
}
