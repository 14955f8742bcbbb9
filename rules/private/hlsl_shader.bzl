"""The hlsl_shader rule."""

load("@bazel_skylib//rules:common_settings.bzl", "BuildSettingInfo")
load("//rules:providers.bzl", "DxContainerInfo")
load(":container_outputs.bzl", "container_providers", "declare_container")
load(":dxtool.bzl", "TOOLCHAIN_TYPE", "dxtool_args", "one_line", "run_dxtool")
load(":hlsl_sources.bzl", "HLSL_ATTRS", "add_hlsl_args")
load(":hlsl_toolchain.bzl", "DXBC_COMPILER_TYPE", "DXIL_COMPILER_TYPE")
load(":profiles.bzl", "STAGES", "resolve_profile")
load(":verification.bzl", "ATTACH_ATTRS", "add_attach_args")
load(":versions.bzl", "SHADER_MODELS")

_NO_COMPILER = """no HLSL compiler is registered for shader model {}. Add one to MODULE.bazel:

    hlsl = use_extension("@rules_dxcontainer//rules:extensions.bzl", "hlsl")
    {}

Instead of 'path', give 'label', or an archive's 'url' and 'sha256'."""

def _compiler_for(ctx, target):
    compiler = ctx.toolchains[DXIL_COMPILER_TYPE if target.is_dxil else DXBC_COMPILER_TYPE]
    if not compiler:
        tag = 'hlsl.dxc(path = "dxc")' if target.is_dxil else 'hlsl.fxc(path = "fxc")  # or hlsl.vkd3d(path = "vkd3d-compiler")'
        fail(_NO_COMPILER.format(target.model, tag))
    return compiler

def _compile(ctx, compiler, target, output, debug = False):
    args = dxtool_args(ctx, "compile")
    args.add(compiler.kind, format = "--kind=%s").add(compiler.executable, format = "--compiler=%s")
    args.add_all(one_line("args", compiler.args), format_each = "--compiler-arg=%s")
    args.add_all((["--follow-link"] if compiler.is_installed else []) + (["--debug"] if debug else []))
    args.add(target.profile, format = "--profile=%s")
    args.add_all(one_line("entry_point", [ctx.attr.entry_point] if ctx.attr.entry_point else []), format_each = "--entry-point=%s")
    args.add_all(one_line("copts", ctx.attr.copts), format_each = "--copt=%s")
    files = add_hlsl_args(ctx, args, ctx.file.src, output)
    args.add(output, format = "--output=%s").add("--").add(ctx.file.src)

    # Not in the worker: the compiler reads files itself, so only a sandbox can keep it to those declared.
    run_dxtool(
        ctx,
        args,
        tools = compiler.tools,
        env = compiler.env,
        execution_requirements = compiler.execution_requirements,
        mnemonic = "HlslCompileDebug" if debug else "HlslCompile",
        progress_message = "Compiling %{label} for " + target.profile,
        **files
    )
    return output

def _hlsl_shader_impl(ctx):
    target = resolve_profile(ctx.attr, ctx.attr._shader_model[BuildSettingInfo].value)
    compiler = _compiler_for(ctx, target)
    container = declare_container(ctx)
    if ctx.attr.root_signature:
        bare = _compile(ctx, compiler, target, ctx.actions.declare_file("_{0}/{0}.cso".format(ctx.label.name)))
        args = dxtool_args(ctx, "build")
        add_attach_args(ctx, args)
        args.add(container, format = "--output=%s").add("--").add(bare)
        run_dxtool(
            ctx,
            args,
            mnemonic = "DxContainer",
            progress_message = "Attaching the root signature of %{label}",
            inputs = [bare, ctx.file.root_signature],
            outputs = [container],
        )
    else:
        _compile(ctx, compiler, target, container)
    debug = [] if compiler.kind == "vkd3d" else [_compile(ctx, compiler, target, ctx.actions.declare_file(ctx.label.name + ".debug.cso"), debug = True)]
    return container_providers(ctx, container, debug = debug)

hlsl_shader = rule(
    implementation = _hlsl_shader_impl,
    doc = """Compiles HLSL to `NAME.cso` with the compiler that is registered for its shader model.

Say what to compile for with `stage`, `profile` or `triple`. The output group `debug` has `NAME.debug.cso`, the same
shader compiled with debug information embedded; it is empty for vkd3d, which makes none. The groups `listing` and
`dump` have it as text.""",
    attrs = {
        "src": attr.label(doc = "The HLSL file.", mandatory = True, allow_single_file = True),
        "stage": attr.string(doc = "What kind of shader it is. The ray-tracing stages compile as libraries.", values = [""] + STAGES.keys()),
        "shader_model": attr.string(doc = "With `stage`. By default, that of `//rules/config:shader_model`.", values = [""] + SHADER_MODELS),
        "profile": attr.string(doc = "The stage and the model in the compilers' form, such as `ps_6_6`."),
        "triple": attr.string(doc = "The stage and the model in LLVM's form, such as `dxil-pc-shadermodel6.6-pixel`."),
        "entry_point": attr.string(doc = "The function to compile. By default `main`, or all that a library exports."),
        "copts": attr.string_list(doc = "Options for the compiler, one argument each."),
        "_shader_model": attr.label(default = Label("//rules/config:shader_model")),
    } | HLSL_ATTRS | ATTACH_ATTRS,
    provides = [DxContainerInfo],
    toolchains = [
        TOOLCHAIN_TYPE,
        config_common.toolchain_type(DXBC_COMPILER_TYPE, mandatory = False),
        config_common.toolchain_type(DXIL_COMPILER_TYPE, mandatory = False),
    ],
)
