using NoiseEngine.Terrain;

namespace NoiseEngine.Tests.Terrain;

public class BorderedBufferTests
{
    [Theory]
    [InlineData(255, 0)]
    [InlineData(256, 1)]
    [InlineData(270, 2)]
    [InlineData(271, 7)]
    public void Packing_leaves_only_the_samples_whether_or_not_rows_are_padded(int width, int number)
    {
        const int Height = 3;
        var buffer = new BorderedBuffer(width, Height, number);
        buffer.WithBorder.Fill(-1);
        float[] samples = [.. Enumerable.Range(0, width * Height).Select(i => (float)i)];
        for (int y = 0; y < Height; y++)
        {
            samples.AsSpan(y * width, width).CopyTo(buffer.Row(y));
        }

        Assert.Equal(samples, buffer.Pack().ToArray());
    }

    [Fact]
    public void The_rows_of_a_narrow_grid_have_only_their_border() =>
        Assert.Equal(3, new BorderedBuffer(fullWidth: 1, fullHeight: 1000, number: 0).Pitch);
}
