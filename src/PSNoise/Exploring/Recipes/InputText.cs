using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using NoiseEngine;
using PSNoise.Basics;

namespace PSNoise.Exploring;

/// <summary>
/// Finds text that gives a command's input again when it is run at the prompt. That is what the user wrote before the
/// command, where it is sure to give the same. Otherwise the config is put in a new global variable.
/// </summary>
internal sealed class InputText(InvocationInfo invocation, SessionState session)
{
    private const string VariableName = "ExploredNoise";

    // These give one item, which depends on nothing but their arguments.
    private static readonly string[] s_repeatable =
    [
        "New-NoiseConfig",
        "Add-NoiseModifier",
        "Add-NoiseTransform",
        "Add-NoiseWarp",
        "Join-Noise",
        "Get-NoiseGrid",
        "New-NoiseGrid",
        "Edit-Heightmap",
        "Invoke-HeightmapErosion",
    ];

    /// <summary>The variable that <see cref="For"/> has made, with its dollar sign; null if it needed none.</summary>
    public string? NewVariable { get; private set; }

    public string For(NoiseConfig config) => Written() ?? Stored(config);

    private static IEnumerable<Ast> Ancestors(Ast node)
    {
        for (Ast? parent = node.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    /// <summary>Whether a loop or an assignment round the command may change the variable after it.</summary>
    private static bool MayChange(VariableExpressionAst variable)
    {
        bool IsSame(Ast node) =>
            node is VariableExpressionAst other
            && other.VariablePath.UserPath.Equals(variable.VariablePath.UserPath, StringComparison.OrdinalIgnoreCase);

        bool Assigns(Ast node) =>
            node is AssignmentStatementAst assignment
            && assignment.Left.Find(IsSame, searchNestedScriptBlocks: false) is not null;

        return Ancestors(variable).Any(node => node is LoopStatementAst || Assigns(node));
    }

    private static bool IsCallOf(Ast node, string name) =>
        node is CommandAst command && name.Equals(command.GetCommandName(), StringComparison.OrdinalIgnoreCase);

    private static bool GivesOneItem(CommandAst command)
    {
        if (!IsCallOf(command, "Import-NoiseConfig"))
        {
            return s_repeatable.Any(name => IsCallOf(command, name));
        }

        // A script that exports a config may replace the file with what Enter returns.
        Ast script = Ancestors(command).Last();
        if (script.Find(node => IsCallOf(node, "Export-NoiseConfig"), searchNestedScriptBlocks: true) is not null)
        {
            return false;
        }

        bool isSpeltOut = command.CommandElements.All(word =>
            word is StringConstantExpressionAst or CommandParameterAst
        );
        return isSpeltOut && !WildcardPattern.ContainsWildcardCharacters(command.Extent.Text);
    }

    private string? Written()
    {
        if (FindCommand() is not { Parent: PipelineAst pipeline } command)
        {
            return null;
        }

        Ast[] before = [.. pipeline.PipelineElements.TakeWhile(element => element != command)];
        if (before.Length == 0 && ArgumentOf(command) is { } argument)
        {
            before = [argument];
        }

        bool isOneItem = before is not ([] or [CommandExpressionAst { Expression: ArrayLiteralAst }, ..]);
        bool isRepeatable = before.All(element => element.FindAll(_ => true, true).All(IsRepeatable));
        return isOneItem && isRepeatable ? string.Join(" | ", before.Select(element => element.Extent.Text)) : null;
    }

    /// <summary>The invocation knows only its own line, but the call stack has the whole script.</summary>
    private CommandAst? FindCommand()
    {
        CallStackFrame? caller = Runspace.DefaultRunspace?.Debugger?.GetCallStack().FirstOrDefault();
        if (caller?.Position?.StartScriptPosition.GetFullScript() is not { } script)
        {
            return null;
        }

        bool IsThisCommand(Ast node) =>
            node is CommandAst
            && node.Extent.StartLineNumber == invocation.ScriptLineNumber
            && node.Extent.StartColumnNumber == invocation.OffsetInLine
            && node.Extent.StartScriptPosition.Line == invocation.Line;

        return Parser.ParseInput(script, out _, out _).Find(IsThisCommand, true) as CommandAst;
    }

    private static CommandElementAst? ArgumentOf(CommandAst command)
    {
        StaticBindingResult binding = StaticParameterBinder.BindCommand(command);
        return binding.BoundParameters.TryGetValue("InputObject", out ParameterBindingResult? bound)
            ? bound.Value
            : null;
    }

    private bool IsRepeatable(Ast node) =>
        node switch
        {
            CommandAst command => GivesOneItem(command),
            VariableExpressionAst variable => IsLasting(variable),
            MemberExpressionAst member => member.Expression.Extent.Text is "[Math]" or "[math]",
            ParenExpressionAst or ArrayExpressionAst => !IsListOfInputs(node),
            UnaryExpressionAst unary => unary.TokenKind is TokenKind.Minus,
            IndexExpressionAst or RedirectionAst => false,
            _ => true,
        };

    /// <summary>Whether it starts a pipeline with what may be several items, as (1..3) does.</summary>
    private static bool IsListOfInputs(Ast node)
    {
        static bool IsList(Ast inner) =>
            inner is ArrayExpressionAst or BinaryExpressionAst { Operator: TokenKind.DotDot }
            || inner is ArrayLiteralAst { Parent: CommandExpressionAst };

        return node.Parent is CommandExpressionAst && node.Find(IsList, false) is not null;
    }

    /// <summary>Whether the prompt will see the same value in it, and that value is one item.</summary>
    private bool IsLasting(VariableExpressionAst variable)
    {
        string name = variable.VariablePath.UserPath;
        bool isCurrentItem = name == "_" || name.Equals("PSItem", StringComparison.OrdinalIgnoreCase);
        if (isCurrentItem || !variable.VariablePath.IsUnqualified || MayChange(variable))
        {
            return false;
        }

        PSVariable? seen = session.PSVariable.Get(name);
        bool isList = PSObjectExtensions.BaseObjectOf(seen?.Value) is IEnumerable and not string;
        return !isList && seen == session.PSVariable.Get($"global:{name}");
    }

    private string Stored(NoiseConfig config)
    {
        string name = VariableName;
        for (int number = 2; session.PSVariable.Get($"global:{name}") is not null; number++)
        {
            name = FormattableString.Invariant($"{VariableName}{number}");
        }

        session.PSVariable.Set($"global:{name}", config);
        NewVariable = $"${name}";
        return NewVariable;
    }
}
