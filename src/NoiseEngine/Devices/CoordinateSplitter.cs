using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using NoiseEngine.Tracing;

namespace NoiseEngine.Devices;

/// <summary>Turns many doubles into the halves of a <see cref="Coordinate"/>, and refuses any that is NaN or past the limit.</summary>
internal static unsafe class CoordinateSplitter
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Split(int axis, ReadOnlySpan<double> coordinates, float* highs, float* lows)
    {
        int i = 0;
        fixed (double* values = coordinates)
        {
            for (; Avx.IsSupported && i <= coordinates.Length - Vector256<double>.Count; i += Vector256<double>.Count)
            {
                Vector256<double> value = Vector256.Load(values + i);
                if (!Vector256.LessThanOrEqualAll(Vector256.Abs(value), Vector256.Create(Limits.MaxCoordinate)))
                {
                    break;
                }

                Vector128<float> high = Avx.ConvertToVector128Single(value);
                high.Store(highs + i);
                Avx.ConvertToVector128Single(value - Avx.ConvertToVector256Double(high)).Store(lows + i);
            }
        }

        for (; i < coordinates.Length; i++)
        {
            Limits.CheckCoordinate(axis, coordinates[i]);
            (highs[i], lows[i]) = Coordinate.Split(coordinates[i]);
        }
    }
}
