using System.Reflection;
using PxFramework.Configuration;
using PxFramework.Kernels;

namespace PxFramework.Guards;

/// <summary>Words a component's failure so that it names the component, its plugin and the remedy.</summary>
internal sealed class Blame(ComponentKind kind, ComponentDescriptor component)
{
    private string Subject => $"{kind.Section} '{component.Name}' from plugin {component.Source}";

    private bool IsOurs => component.Implementation.Namespace?.StartsWith("PxFramework.Plugins.", StringComparison.Ordinal) == true;

    /// <summary>Whether an exception is the component's own fault, and not yet worded.</summary>
    public static bool Covers(Exception exception) => exception is not (
        InputException or ComponentException or OutOfRangeException or OutOfMemoryException or OutputException
        or OperationCanceledException { CancellationToken.IsCancellationRequested: true });

    public ComponentException For(string fault, Exception? cause = null) =>
        new($"{Subject} {fault.TrimEnd('.')}. Choose another "
            + $"{kind.Section}{(IsOurs ? "" : ", or report this to the plugin's author")}.", cause);

    public Exception For(Exception exception) => exception switch
    {
        InputException => exception,
        TargetInvocationException or TypeInitializationException when exception.InnerException is { } inner => For(inner),
        FileNotFoundException { FileName: { } name } when name.Contains("Version=", StringComparison.Ordinal) => new InputException(
            $"{Subject} needs {name.Split(',')[0]}, which is not beside it; copy the whole output of 'dotnet publish'.", exception),
        PowerLawException => new InputException(
            $"{Subject} reads p or log a, so it serves only the power law with p > 1. "
            + $"Use the default {kind.Section} with this law.", exception),
        InvalidMeshException => For($"made an invalid mesh: {exception.Message}", exception),
        _ => For($"failed with {exception.GetType().Name}: {exception.Message}", exception),
    };

    /// <summary>Calls a component. The arguments are passed along, so that a static lambda serves and nothing is allocated.</summary>
    public TResult Call<TComponent, TArgument, TResult>(TComponent target, TArgument argument, Func<TComponent, TArgument, TResult> call)
        where TArgument : allows ref struct
    {
        try
        {
            return call(target, argument);
        }
        catch (Exception exception) when (Covers(exception))
        {
            throw For(exception);
        }
    }

    public void Call<TComponent, TArgument>(TComponent target, TArgument argument, Action<TComponent, TArgument> call)
        where TArgument : allows ref struct
    {
        try
        {
            call(target, argument);
        }
        catch (Exception exception) when (Covers(exception))
        {
            throw For(exception);
        }
    }
}
