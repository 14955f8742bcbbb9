"""The action that runs an HLSL compiler, for the rules that do so."""

load("@bazel_skylib//rules:common_settings.bzl", "BuildSettingInfo")
load(":compiler_choice.bzl", "COMPILER_CHOICE_ATTRS", "choose_compiler")
load(":dxtool.bzl", "add_operands", "compile_requirements", "dx_toolchain_of", "dxtool_args", "one_line", "run_dxtool")
load(":hlsl_sources.bzl", "HLSL_ATTRS", "add_hlsl_args")
load(":profiles.bzl", "STAGES", "resolve_profile")
load(":versions.bzl", "SHADER_MODELS")

CompileInfo = provider(
    doc = "How a shader is compiled. `failure_test` cannot read this from the actions.",
    fields = {
        "compiler": "The compiler's ToolchainInfo.",
        "platform": "The label of its execution platform.",
        "toolchain_type": "The toolchain type that chose that platform.",
    },
)

COMPILE_ATTRS = {
    "src": attr.label(doc = "The HLSL file.", mandatory = True, allow_single_file = True),
    "stage": attr.string(doc = "What kind of shader it is. The ray-tracing stages compile as libraries.", values = [""] + STAGES.keys()),
    "shader_model": attr.string(doc = "With `stage`. By default, that of `//rules/config:shader_model`.", values = [""] + SHADER_MODELS),
    "profile": attr.string(doc = "The stage and the model in the compilers' form, such as `ps_6_6`."),
    "triple": attr.string(doc = "The stage and the model in LLVM's form, such as `dxil-pc-shadermodel6.6-pixel`."),
    "entry_point": attr.string(doc = "The function to compile. By default `main`, or all that a library exports."),
    "copts": attr.string_list(doc = "Options for the compiler, one argument each. Make variables are expanded, and `$(location)` of `src` and `hdrs`."),
    "_shader_model": attr.label(default = Label("//rules/config:shader_model")),
} | HLSL_ATTRS | COMPILER_CHOICE_ATTRS

def compile_target(ctx):
    """Returns what a rule with `COMPILE_ATTRS` compiles for, as `resolve_profile` gives it.

    Args:
      ctx: The rule's context.

    Returns:
      A struct with no `problem`.
    """
    target = resolve_profile(ctx.attr, ctx.attr._shader_model[BuildSettingInfo].value)
    if target.problem:
        fail(target.problem)
    return target

def compile_info(ctx, target):
    """Returns the CompileInfo for the result of `compile_target`."""
    compiler, toolchain_type = choose_compiler(ctx, target)
    return CompileInfo(compiler = compiler, platform = dx_toolchain_of(ctx, toolchain_type).platform.label, toolchain_type = toolchain_type)

def _expanded_copts(ctx):
    """Expands `$(location)` and make variables. Any other `$` stays, as in the entry point `$Main`."""
    targets = {target.label: target for target in [ctx.attr.src] + ctx.attr.hdrs}.values()
    expanded = []
    for option in one_line("copts", ctx.attr.copts):
        if "$(" in option:
            option = ctx.expand_make_variables("copts", ctx.expand_location(option, targets), {})
        expanded.append(option)
    return expanded

def compile_hlsl(ctx, how, target, output, mnemonic, progress_message, options = [], inputs = [], more_outputs = []):
    """Runs `dxtool compile` on the rule's source.

    Args:
      ctx: The context of a rule that has `COMPILE_ATTRS`.
      how: The result of `compile_info`.
      target: The result of `compile_target`.
      output: The File to make.
      mnemonic: The action's.
      progress_message: The action's.
      options: More options of the command.
      inputs: Files that those options name and the action reads.
      more_outputs: Files that those options name and the action writes.

    Returns:
      `output`.
    """
    compiler = how.compiler

    # dxtool would look for a bare name on PATH, and the root package's files have bare names.
    program = compiler.program if "/" in compiler.program or "\\" in compiler.program else "./" + compiler.program

    # Bazel restarts a worker whose tools differ from the last action's, so each compiler needs a worker of its own.
    start_args = ["compile", "--kind=" + compiler.kind, "--compiler=" + program]
    start_args += ["--compiler-arg=" + arg for arg in one_line("args", compiler.args)]
    args = dxtool_args(ctx)
    args.add_all(compiler.files, format_each = "--compiler-file=%s")
    args.add_all(["--follow-link"] if compiler.is_installed else [])
    args.add(target.profile, format = "--profile=%s")
    args.add_all(one_line("entry_point", [ctx.attr.entry_point] if ctx.attr.entry_point else []), format_each = "--entry-point=%s")
    args.add_all(_expanded_copts(ctx), format_each = "--copt=%s")
    files = add_hlsl_args(ctx, args, ctx.file.src, output, more_outputs)
    args.add_all(options)
    run_dxtool(
        ctx,
        add_operands(args, output, [ctx.file.src]),
        start_args = start_args,
        tools = compiler.tools,
        env = compiler.env,
        execution_requirements = compile_requirements(compiler.execution_requirements),
        toolchain_type = how.toolchain_type,
        mnemonic = mnemonic,
        progress_message = progress_message,
        **(files | ({"inputs": depset(inputs, transitive = [files["inputs"]])} if inputs else {}))
    )
    return output
