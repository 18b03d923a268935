using Microsoft.Extensions.DependencyInjection;
using PxFramework.Configuration;
using PxFramework.Guards;
using PxFramework.Words;

namespace PxFramework.Composition;

/// <summary>Makes the components of one solve from their sections, and disposes them after it.</summary>
internal sealed class ComponentFactory : IDisposable
{
    private readonly Catalog catalog;
    private readonly ValueReader values;
    private readonly OptionBinder binder;
    private readonly Stack<(IDisposable Component, Blame Blame)> owned = [];
    private IServiceScope? scope;

    public ComponentFactory(Catalog catalog, ValueReader values)
    {
        this.catalog = catalog;
        this.values = values;
        binder = new OptionBinder(values, (kind, setting, path) => Create(kind, setting, path));
    }

    /// <summary>The components so far that count their work, by their keys.</summary>
    public List<(string Key, ICountsWork Counter)> Counters { get; } = [];

    /// <summary>The component inside its <see cref="Guard"/>, or null after a mistake.</summary>
    /// <param name="kind">The extension point.</param>
    /// <param name="setting">A section, a bare name, or null for the default.</param>
    /// <param name="path">The key, for messages.</param>
    /// <param name="hostKeys">Keys of the section that the host reads itself.</param>
    public Bound? Create(ComponentKind kind, Setting? setting, string path, params string[] hostKeys)
    {
        if (values.Section(Layers.Expand(setting) ?? new Section(), path) is not { } section || Select(kind, section, path) is not { } component)
        {
            return null;
        }

        var blame = new Blame(kind, component);
        try
        {
            if (binder.Record(component.Options, section, path, ["type", .. hostKeys]) is not { } options)
            {
                return null;
            }

            object instance = Construct(component.Implementation, options.Value is null ? [] : [options.Value]);
            if (instance is IDisposable disposable)
            {
                owned.Push((disposable, blame));
            }

            if (instance is ICountsWork counter)
            {
                Counters.Add((path, Guard.Wrap(counter, blame)));
            }

            ((Section)options.Resolved).Entries.Insert(0, "type", Scalar.Of(component.Name));
            return new Bound(Guard.Wrap(kind, instance, blame), options.Resolved);
        }
        catch (InputException exception)
        {
            values.Complain(section, exception.Message);
            return null;
        }
        catch (Exception exception) when (Blame.Covers(exception))
        {
            throw blame.For(exception);
        }
    }

    /// <summary>A component that fails to clean up must not cost the result, or stop the others from cleaning up.</summary>
    public void Dispose()
    {
        while (owned.TryPop(out var entry))
        {
            try
            {
                entry.Component.Dispose();
            }
            catch (Exception exception) when (Blame.Covers(exception))
            {
                System.Diagnostics.Trace.TraceWarning(entry.Blame.For(exception).Message);
            }
        }

        scope?.Dispose();
    }

    private object Construct(Type type, object[] options) =>
        type.GetConstructors() is [var only]
            && only.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(options.Select(record => record.GetType()))
            ? only.Invoke(options)
            : ServiceInjection.Create((scope ??= catalog.CreateScope()).ServiceProvider, type, options, catalog.Shared);

    private ComponentDescriptor? Select(ComponentKind kind, Section section, string path)
    {
        string? name = section["type"] is { } type ? values.Text(type, $"{path}.type") : kind.Default;
        if (name is not null && catalog.Find(kind, name) is { } component)
        {
            return component;
        }

        string[] installed = [.. catalog.Of(kind).Select(known => known.Name)];
        if (installed.Length == 0)
        {
            values.Complain(section,
                $"{path}: no such component is installed. Keep the plugins folder beside the program; from C#, "
                + "call AddDefaultPlugins.");
        }
        else if (name is not null)
        {
            values.Complain(section["type"] ?? section,
                $"{path}.type is '{name}', which is not installed. {Spelling.Suggest(name, installed)} "
                + "To use another plugin, name it under plugins.");
        }
        else if (section["type"] is null)
        {
            values.Complain(section, $"{path}.type is missing. {Spelling.Suggest("", installed)}");
        }

        return null;
    }
}
