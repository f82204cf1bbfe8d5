using System.Management.Automation;
using NoiseEngine;
using PSNoise.Basics;

namespace PSNoise.Commands;

/// <summary>
/// The base of every cmdlet. A cmdlet overrides <see cref="Begin"/> and <see cref="Process"/>, and simply throws a
/// <see cref="NoiseException"/> where something is wrong; this class makes the error record, and handles Ctrl+C. Its
/// other two parts help with reading parameters and with computing.
/// </summary>
/// <remarks>
/// A cmdlet's namespace and class name are part of the id of its error records, so neither follows its folder.
/// </remarks>
public abstract partial class NoiseCommand : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    /// <summary>Cancelled by Ctrl+C.</summary>
    private protected CancellationToken Stopped => _stop.Token;

    /// <summary>The piped item that an error record points to.</summary>
    private protected virtual object? Target => null;

    /// <inheritdoc/>
    public void Dispose()
    {
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected sealed override void BeginProcessing() => RunStep(Begin, isPipedItem: false);

    /// <inheritdoc/>
    protected sealed override void ProcessRecord() => RunStep(Process, isPipedItem: MyInvocation.ExpectingInput);

    /// <inheritdoc/>
    protected sealed override void EndProcessing() => RunStep(End, isPipedItem: false);

    /// <inheritdoc/>
    protected sealed override void StopProcessing() => _stop.Cancel();

    /// <summary>Checks the parameters. An error here ends the command.</summary>
    private protected virtual void Begin() { }

    /// <summary>Handles one item. If that was piped in, an error leaves the rest of the pipeline running.</summary>
    private protected abstract void Process();

    /// <summary>Runs after the last item. An error here ends the command.</summary>
    private protected virtual void End() { }

    /// <summary>Runs a part of <see cref="Process"/> whose error leaves the rest of it running.</summary>
    private protected void ForItem(Action step) => RunStep(step, isPipedItem: true);

    /// <summary>Runs a part of <see cref="Process"/> whose error ends the command.</summary>
    private protected void ForCommand(Action step) => RunStep(step, isPipedItem: false);

    private void RunStep(Action step, bool isPipedItem)
    {
        try
        {
            step();
        }
        catch (NoiseException exception)
        {
            Report(exception, isPipedItem);
        }
        catch (Exception exception) when (MemoryGuard.IsLackOfMemory(exception))
        {
            Report(Errors.OutOfMemory(MyInvocation.MyCommand.Name), isPipedItem);
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private void Report(NoiseException exception, bool isPipedItem)
    {
        ErrorRecord record = ShellErrors.ToRecord(exception, Target);
        if (isPipedItem)
        {
            WriteError(record);
        }
        else
        {
            ThrowTerminatingError(record);
        }
    }
}
