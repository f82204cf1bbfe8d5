using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Regions;

/// <summary>The positions of a globe, which is a sphere seen from afar.</summary>
internal sealed class GlobeRows : SurfaceRows
{
    private readonly double _radius;
    private readonly double _radiusInPixels;
    private readonly double _middleRow;

    // The directions to the right of the picture, to its top, and to the viewer, by axis.
    private readonly double[] _east;
    private readonly double[] _north;
    private readonly double[] _front;

    // How far each column lies to the right of the middle, in radii.
    private readonly ColumnTable _places;

    public GlobeRows(ProjectionSettings settings, int width, int height)
    {
        _radius = settings.Radius;
        _radiusInPixels = Math.Min(width, height) / 2.0;
        _middleRow = (height - 1) / 2.0;

        (double Sin, double Cos) latitude = Degrees.SinCos(settings.View[0]);
        (double Sin, double Cos) longitude = Degrees.SinCos(settings.View[1]);
        _east = [-longitude.Sin, 0, longitude.Cos];
        _north = [-latitude.Sin * longitude.Cos, latitude.Cos, -latitude.Sin * longitude.Sin];
        _front = [latitude.Cos * longitude.Cos, latitude.Sin, latitude.Cos * longitude.Sin];

        _places = new ColumnTable(width);
        for (int x = 0; x < width; x++)
        {
            _places[x] = (x - ((width - 1) / 2.0)) / _radiusInPixels;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int axis, int x, int y, double centre, Span<double> coordinates)
    {
        double up = (_middleRow - y) / _radiusInPixels;
        ColumnTable places = _places;
        var upSquared = new Vector<double>(up * up);
        var northward = new Vector<double>(up * _north[axis]);
        var east = new Vector<double>(_east[axis]);
        var front = new Vector<double>(_front[axis]);
        var radii = new Vector<double>(_radius);
        var centres = new Vector<double>(centre);
        bool isAcrossView = _front[axis] == 0;
        for (int i = 0; i < coordinates.Length; i += Vector<double>.Count)
        {
            Vector<double> right = places.From(x + i);
            Vector<double> squared = (right * right) + upSquared;
            Vector<double> inPicture = (right * east) + northward;

            Vector<long> isInside = Vector.LessThan(squared, Vector<double>.One);
            if (isAcrossView && isInside == Vector<long>.AllBitsSet)
            {
                // The depth would be multiplied by 0, of which only the sign can matter.
                ColumnTable.Store((radii * (inPicture + front)) + centres, coordinates, i);
                continue;
            }

            Vector<double> underRoot = Vector.ConditionalSelect(isInside, Vector<double>.One - squared, squared);
            Vector<double> root = Vector.SquareRoot(underRoot);
            Vector<double> onSphere = inPicture + (root * front);
            if (isInside != Vector<long>.AllBitsSet)
            {
                // A pixel whose centre misses the globe takes the nearest point of its limb, so the rim has no gaps.
                onSphere = Vector.ConditionalSelect(isInside, onSphere, inPicture / root);
            }

            ColumnTable.Store((radii * onSphere) + centres, coordinates, i);
        }
    }
}
