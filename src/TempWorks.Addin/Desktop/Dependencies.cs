using System.Reflection;

namespace TempWorks.Addin.Desktop;

/// <summary>
/// On .NET Framework a library may ask for an older version of another than the one that we ship, and an add-in
/// cannot add binding redirects to Revit. So what our own libraries ask for is found in our folder by name.
/// </summary>
internal static class Dependencies
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(Dependencies).Assembly.Location)!;

    public static void Serve()
    {
        if (Environment.Version.Major == 4) AppDomain.CurrentDomain.AssemblyResolve += Resolve;
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        if (request.RequestingAssembly is { } asker && (asker.IsDynamic || !asker.Location.StartsWith(Folder, StringComparison.OrdinalIgnoreCase))) return null;
        var path = Path.Combine(Folder, new AssemblyName(request.Name).Name + ".dll");
        return File.Exists(path) ? Assembly.LoadFrom(path) : null;
    }
}
