using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using NoiseEngine.Formats;

namespace NoiseEngine.Tests.Code;

/// <summary>The C# examples of <c>docs/library.md</c>, which together are one program.</summary>
public sealed class LibraryPageTests : FileTests
{
    // No library shows its internals to an assembly of this name, so the examples have the public API alone.
    private const string ProgramName = "Examples";

    // Those of a project that "dotnet new console" makes.
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string[] s_libraries = ["NoiseEngine.dll", "NoiseEngine.Formats.dll"];

    [Fact]
    public void TheExamplesRunInAnEmptyFolderAndDoWhatTheirCommentsSay()
    {
        string page = File.ReadAllText(BesideTheTests("library.md")).ReplaceLineEndings("\n");
        string source = string.Join('\n', Captures(page, @"(?s)```csharp\n(.*?)```"));
        string program = Compile(source);
        DirectoryInfo empty = Folder.CreateSubdirectory("empty");

        (int exitCode, string output, string errors) = RunIn(empty, program);

        Assert.True(exitCode == 0, errors);
        string[] promisedLines = Captures(source, "// Prints (.*)");
        Assert.NotEmpty(promisedLines);
        Assert.Equal(promisedLines, LinesOf(output));

        string[] promisedWarnings = Captures(source, "// Warns (.*)");
        Assert.Equal(promisedWarnings.Length, LinesOf(errors).Length);

        string[] namedFiles = Captures(source, @"""(\w+\.\w+)""");
        IEnumerable<string> writtenFiles = empty.EnumerateFiles().Select(file => file.Name);
        Assert.Equal(namedFiles.Distinct().Order(), writtenFiles.Order());
    }

    private static string BesideTheTests(string name) => Path.Join(AppContext.BaseDirectory, name);

    private static string[] Captures(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];

    private static string[] LinesOf(string text) =>
        text.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In a process of its own, as the current folder is shared by all the tests of this one.</summary>
    private static Deadline.Outcome RunIn(DirectoryInfo folder, string program)
    {
        string[] arguments =
        [
            "exec",
            "--runtimeconfig",
            BesideTheTests("NoiseEngine.Tests.runtimeconfig.json"),
            program,
        ];
        return Deadline.Run(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder.FullName });
    }

    /// <summary>Builds the program with its libraries beside it, and returns its path.</summary>
    private string Compile(string source)
    {
        string[] framework = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll");
        IEnumerable<string> managed = framework.Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal));
        IEnumerable<string> references = managed.Concat(s_libraries.Select(BesideTheTests));
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable
        );
        var compilation = CSharpCompilation.Create(
            ProgramName,
            [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(source)],
            references.Select(path => MetadataReference.CreateFromFile(path)),
            options
        );

        string program = PathOf($"{ProgramName}.dll");
        EmitResult result = compilation.Emit(program);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));

        CopyWithDependencies(typeof(HeightmapWriter).Assembly.GetName());
        return program;
    }

    private void CopyWithDependencies(AssemblyName library)
    {
        string file = $"{library.Name}.dll";
        bool isPartOfRuntime = !File.Exists(BesideTheTests(file));
        if (isPartOfRuntime || File.Exists(PathOf(file)))
        {
            return;
        }

        File.Copy(BesideTheTests(file), PathOf(file));
        foreach (AssemblyName dependency in Assembly.Load(library).GetReferencedAssemblies())
        {
            CopyWithDependencies(dependency);
        }
    }
}
