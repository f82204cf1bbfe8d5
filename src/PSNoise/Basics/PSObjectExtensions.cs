using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Storage;

namespace PSNoise.Basics;

/// <summary>
/// Gets at the object inside a <see cref="PSObject"/>. A config, grid or image crosses between processes packed into
/// bytes, and PowerShell usually restores it on arrival. It is still packed if it came from an SSH session, or arrived
/// before the module was imported, as a job's arguments do.
/// </summary>
internal static class PSObjectExtensions
{
    private const string SerialisedPart = "Deserialized.NoiseEngine.NoiseConfigPart";

    /// <summary>The object inside, unpacked if need be. A part of a config stands for its own config.</summary>
    public static object Unwrap(this PSObject value)
    {
        if (!value.IsPacked())
        {
            return value.BaseObject is NoiseConfigPart part ? part.Config : value.BaseObject;
        }

        if (value.TypeNames.Contains(SerialisedPart) && value.Properties["Config"]?.Value is { } config)
        {
            return PSObject.AsPSObject(config).Unwrap();
        }

        byte[]? packed = value.Properties["Packed"]?.Value as byte[];
        return Packing.Unpack(packed);
    }

    public static bool IsPacked(this PSObject? value) =>
        value?.BaseObject is PSCustomObject && value.TypeNames.Any(IsPackedTypeName);

    /// <summary>For a value that may or may not be wrapped. It unpacks nothing.</summary>
    public static object? BaseObjectOf(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    private static bool IsPackedTypeName(string name) =>
        name
            is "Deserialized.NoiseEngine.NoiseConfig"
                or SerialisedPart
                or "Deserialized.NoiseEngine.NoiseGrid"
                or "Deserialized.NoiseEngine.NoiseImage";
}
