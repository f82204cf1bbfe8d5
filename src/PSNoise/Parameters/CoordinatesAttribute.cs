using System.Collections;
using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Parameters;

/// <summary>Reads coordinates as strictly as piped ones, since they are as likely to be a column of a CSV file.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class CoordinatesAttribute : ArgumentTransformationAttribute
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
            return items.Cast<object>().Select(item => PointReader.ToNumber("A coordinate", item)).ToArray();
        }
        catch (NoiseException exception)
        {
            throw new ArgumentTransformationMetadataException(exception.Message, exception);
        }
    }
}
