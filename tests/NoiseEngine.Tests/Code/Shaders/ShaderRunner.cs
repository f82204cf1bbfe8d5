using System.Diagnostics;
using System.Runtime.InteropServices;

namespace NoiseEngine.Tests.Code;

/// <summary>
/// Runs shaders on llvmpipe, in a child process that is built from run-shaders.c. A test skips without the tools, and
/// fails on any message of a compiler.
/// </summary>
public sealed class ShaderRunner : IDisposable
{
    private const int Channels = 4;

    // Each process has its own deadline, which a long run would otherwise pass.
    private const int JobsInProcess = 20;

    private static readonly string[] s_programs = ["gcc", "glslangValidator", "spirv-cross"];

    private static readonly string[] s_files =
    [
        "/usr/include/EGL/egl.h",
        "/usr/include/GLES3/gl3.h",
        "/usr/share/glvnd/egl_vendor.d/50_mesa.json",
    ];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("psnoise-");

    public static CodeLanguage LanguageOf(ShaderTarget target) =>
        target switch
        {
            ShaderTarget.Glsl330 or ShaderTarget.GlslEs300 => CodeLanguage.Glsl,
            ShaderTarget.Hlsl => CodeLanguage.Hlsl,
            ShaderTarget.GodotAsGlsl => CodeLanguage.GodotShader,
            _ => throw NoCaseFor(target),
        };

    public void Dispose() => _folder.Delete(recursive: true);

    /// <summary>For each job, its value at each of its positions.</summary>
    public float[][] Run(ShaderTarget target, params ShaderJob[] jobs)
    {
        string? missing = Array.Find(s_programs, program => !FileTests.IsInstalled(program));
        missing ??= Array.Find(s_files, path => !File.Exists(path));
        Assert.SkipWhen(missing is not null, $"{missing} is not installed.");
        string runner = PathOf("run-shaders");
        if (!File.Exists(runner))
        {
            string source = Path.Join(AppContext.BaseDirectory, "Code", "Shaders", "run-shaders.c");
            Execute("gcc", "-Wall", source, "-o", runner, "-lEGL", "-lGLESv2");
        }

        foreach (ShaderJob job in jobs)
        {
            WriteShader(target, job);
            WritePositions(job);
        }

        bool isEs = target is ShaderTarget.GlslEs300 or ShaderTarget.GodotAsGlsl;
        foreach (ShaderJob[] batch in jobs.Chunk(JobsInProcess))
        {
            Execute(runner, [isEs ? "es" : "gl", .. batch.Select(job => job.Name)]);
        }

        return Array.ConvertAll(jobs, ReadValues);
    }

    private static string FragmentShader(string preamble, ShaderJob job) =>
        $$"""
            {{preamble}}
            {{job.Code}}
            uniform highp sampler2D positions;
            out highp uint bits;
            void main()
            {
                highp vec4 at = texelFetch(positions, ivec2(gl_FragCoord.x, 0), 0);
                bits = floatBitsToUint({{job.Expression}});
            }
            """;

    private static string PixelShader(ShaderJob job) =>
        $$"""
            {{job.Code}}
            Texture2D<float4> positions;
            uint main(float4 pixel : SV_Position) : SV_Target
            {
                float4 at = positions.Load(int3(pixel.x, 0, 0));
                return asuint({{job.Expression}});
            }
            """;

    private static string PreambleOf(ShaderTarget target) =>
        target switch
        {
            ShaderTarget.Glsl330 => "#version 330 core",
            ShaderTarget.GlslEs300 => "#version 300 es\nprecision mediump float;\nprecision mediump int;",
            ShaderTarget.GodotAsGlsl => "#version 300 es\nprecision highp float;\nprecision highp int;",
            ShaderTarget.Hlsl => throw new UnreachableException(),
            _ => throw NoCaseFor(target),
        };

    private void WriteShader(ShaderTarget target, ShaderJob job)
    {
        string fragment = $"{job.Name}.frag";
        if (target != ShaderTarget.Hlsl)
        {
            File.WriteAllText(PathOf(fragment), FragmentShader(PreambleOf(target), job));
            return;
        }

        string hlsl = $"{job.Name}.hlsl";
        string spirv = $"{job.Name}.spv";
        File.WriteAllText(PathOf(hlsl), PixelShader(job));
        Execute("glslangValidator", "--quiet", "-D", "-V", "-Od", "-S", "frag", "-e", "main", hlsl, "-o", spirv);
        Execute("spirv-cross", spirv, "--version", "330", "--no-es", "--output", fragment);
    }

    private void WritePositions(ShaderJob job)
    {
        int count = job.Axes[0].Length;
        float[] texels = new float[count * Channels];
        for (int index = 0; index < count; index++)
        {
            for (int axis = 0; axis < job.Axes.Length; axis++)
            {
                texels[(index * Channels) + axis] = (float)job.Axes[axis][index];
            }
        }

        File.WriteAllBytes(PathOf($"{job.Name}.in"), MemoryMarshal.AsBytes(texels.AsSpan()));
    }

    private float[] ReadValues(ShaderJob job) =>
        [.. MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(PathOf($"{job.Name}.out")).AsSpan())];

    private string PathOf(string name) => Path.Join(_folder.FullName, name);

    private void Execute(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = _folder.FullName };
        start.Environment["LIBGL_ALWAYS_SOFTWARE"] = "true";
        start.Environment["MESA_SHADER_CACHE_DISABLE"] = "true";

        // These make LLVM several times as quick. Mesa's own optimiser, which reorders the arithmetic, still runs.
        start.Environment["GALLIVM_PERF"] = "nopt";
        start.Environment["LP_NATIVE_VECTOR_WIDTH"] = "128";
        (int exitCode, string output, string errors) = Deadline.Run(start);
        Assert.True(exitCode == 0 && (output + errors).Length == 0, $"{program}: {errors}{output}");
    }
}
