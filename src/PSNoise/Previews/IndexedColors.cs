using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>
/// The 256 colours of xterm: 16 that the user's theme sets and that are therefore of no use, a cube with six levels of
/// each channel, and 24 greys.
/// </summary>
internal static class IndexedColors
{
    private const int FirstOfCube = 16;
    private const int CubeSide = 6;
    private const int CubeCorners = 8;

    private const int FirstOfGreys = 232;
    private const int Greys = 24;
    private const int DarkestGrey = 8;
    private const int GreyStep = 10;

    // There are so many more greys than dark colours that, by plain distance, forests and deep seas would be grey.
    private const double HueWeight = 3;

    private static ReadOnlySpan<byte> CubeLevels => [0, 95, 135, 175, 215, 255];

    /// <summary>The code of the nearest grey, or of a corner of the cube's cell that the colour lies in.</summary>
    public static int CodeOf(Rgba color)
    {
        double mean = (color.R + color.G + color.B) / 3.0;
        int grey = Math.Clamp((int)Math.Round((mean - DarkestGrey) / GreyStep), 0, Greys - 1);
        byte greyLevel = (byte)(DarkestGrey + (GreyStep * grey));
        int nearest = FirstOfGreys + grey;
        double least = Distance(color, new Rgba(greyLevel, greyLevel, greyLevel));

        int lowRed = LevelBelow(color.R);
        int lowGreen = LevelBelow(color.G);
        int lowBlue = LevelBelow(color.B);
        for (int corner = 0; corner < CubeCorners; corner++)
        {
            int red = lowRed + (corner >> 2);
            int green = lowGreen + ((corner >> 1) & 1);
            int blue = lowBlue + (corner & 1);
            double distance = Distance(color, new Rgba(CubeLevels[red], CubeLevels[green], CubeLevels[blue]));
            if (distance < least)
            {
                least = distance;
                nearest = FirstOfCube + (CubeSide * ((CubeSide * red) + green)) + blue;
            }
        }

        return nearest;
    }

    private static int LevelBelow(byte channel)
    {
        int level = 0;
        while (level < CubeSide - 2 && CubeLevels[level + 1] <= channel)
        {
            level++;
        }

        return level;
    }

    /// <summary>The squared distance, in which the part that is not along the line of greys weighs more.</summary>
    private static double Distance(Rgba first, Rgba second)
    {
        int red = first.R - second.R;
        int green = first.G - second.G;
        int blue = first.B - second.B;
        int sum = red + green + blue;
        double alongGreys = sum * sum / 3.0;
        double acrossGreys = (red * red) + (green * green) + (blue * blue) - alongGreys;
        return alongGreys + (HueWeight * acrossGreys);
    }
}
