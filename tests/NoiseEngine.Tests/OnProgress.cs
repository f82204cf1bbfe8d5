namespace NoiseEngine.Tests;

/// <summary>Reports on the thread that calls it, which <see cref="Progress{T}"/> does not.</summary>
internal sealed class OnProgress(Action<double> report) : IProgress<double>
{
    public void Report(double value) => report(value);
}
