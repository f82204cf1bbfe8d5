using PSNoise.Exploring;

namespace NoiseEngine.Tests.Exploring;

/// <summary>Presses keys in an explorer that has no terminal, and a picture of 60 x 36 half blocks.</summary>
internal sealed class Visit(Subject subject)
{
    public static readonly PictureSize Size = new(60, 36);

    public Visit(NoiseConfig config)
        : this(new ConfigSubject(config)) { }

    public Explorer Explorer { get; } = new(subject, PaletteChoice.StartingWith(Palette.Named("Gray"), "gray"));

    public Scene Scene { get; private set; } = subject.Start;

    public object Result => subject.Result(Scene);

    public IReadOnlyList<string> Commands => subject.Commands(Scene, Size, () => "$mine");

    public NoiseGrid Ground => subject.Sample(Scene, Size, SampleOptions.Default);

    public NoiseImage Picture => Explorer.Paint(Scene, Size, SampleOptions.Default);

    public Visit Press(string keys)
    {
        foreach (char key in keys)
        {
            Scene = Explorer.Press(Scene, key, Size);
        }

        return this;
    }

    public string Refusal(char key) => Assert.Throws<NoiseException>(() => Press($"{key}")).Message;
}
