using System.Collections;
using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Parameters;

/// <summary>Reads numbers as strictly as piped coordinates, for a parameter that may well be given a column of a CSV file.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class StrictNumbersAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? input = inputData is PSObject wrapped ? wrapped.BaseObject : inputData;
        if (input is null or double[])
        {
            return input;
        }

        try
        {
            IEnumerable items = LanguagePrimitives.GetEnumerable(input) ?? new[] { input };
            return items.Cast<object>().Select(item => PointReader.ToNumber("A value", item)).ToArray();
        }
        catch (NoiseException exception)
        {
            throw new ArgumentTransformationMetadataException(exception.Message, exception);
        }
    }
}
