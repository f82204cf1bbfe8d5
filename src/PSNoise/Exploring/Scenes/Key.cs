namespace PSNoise.Exploring;

/// <summary>The keys that are no printable characters, each as a character that stands for it.</summary>
internal static class Key
{
    public const char Left = '←';
    public const char Up = '↑';
    public const char Right = '→';
    public const char Down = '↓';
    public const char Enter = '\r';
    public const char Escape = '\e';
    public const char ControlC = '\u0003';

    /// <summary>Any key that has no character and no use, such as F5.</summary>
    public const char Other = '\0';
}
