"""The hlsl_shader rule."""

load("//rules:providers.bzl", "DxContainerInfo")
load(":compiler_choice.bzl", "COMPILER_TOOLCHAINS")
load(":container_outputs.bzl", "checked_strip", "container_providers", "declare_container", "declare_stage")
load(":dxtool.bzl", "add_operands", "dxtool_args", "one_line", "run_dxtool")
load(":hlsl_compile.bzl", "COMPILE_ATTRS", "compile_hlsl", "compile_info", "compile_target")
load(":verification.bzl", "ATTACH_ATTRS", "add_attach_args")

def _edit(ctx, args, source, output, message, inputs = []):
    add_operands(args, output, [source])
    run_dxtool(ctx, args, mnemonic = "DxContainer", progress_message = message, inputs = [source] + inputs, outputs = [output])

def _hlsl_shader_impl(ctx):
    target = compile_target(ctx)
    if "-spirv" in ctx.attr.copts or "/spirv" in ctx.attr.copts:
        fail("copts: with -spirv the result is no DirectX container; use hlsl_spirv")
    how = compile_info(ctx, target)
    has_debug_information = how.compiler.kind != "vkd3d"
    if ctx.attr.pdb and not has_debug_information:
        fail("pdb: vkd3d-compiler writes no debug information; declare FXC for shader model " + target.model)
    pdbs = [ctx.actions.declare_file(ctx.label.name + ".pdb")] if ctx.attr.pdb else []
    defines = ["--define=" + define for define in one_line("variant_defines", ctx.attr.variant_defines)]
    compiling = "Compiling %{label} for " + target.profile

    container = declare_container(ctx)
    unstripped = declare_stage(ctx, "unstripped") if checked_strip(ctx) else container
    compiled = declare_stage(ctx, "compiled") if ctx.attr.root_signature else unstripped
    compile_hlsl(ctx, how, target, compiled, "HlslCompile", compiling, defines + ["--pdb=" + pdb.path for pdb in pdbs], more_outputs = pdbs)
    if compiled != unstripped:
        args = dxtool_args(ctx, "build")
        add_attach_args(ctx, args)
        _edit(ctx, args, compiled, unstripped, "Attaching the root signature of %{label}", [ctx.file.root_signature])
    if unstripped != container:
        args = dxtool_args(ctx, "build").add_all(ctx.attr.strip, format_each = "--strip=%s")
        _edit(ctx, args, unstripped, container, "Stripping %{label}")

    # Bazel runs the following actions only when something asks for their outputs.
    debug = []
    if has_debug_information:
        debug = [compile_hlsl(ctx, how, target, ctx.actions.declare_file(ctx.label.name + ".debug.cso"), "HlslCompileDebug", compiling, defines + ["--debug"])]
    interface = None
    if target.is_dxil:
        interface = ctx.actions.declare_file(ctx.label.name + ".interface.yaml")
        options = defines + ["--interface-of=" + unstripped.path] + ["--error=" + code for code in one_line("error", ctx.attr.error)]
        compile_hlsl(ctx, how, target, interface, "HlslInterface", "Reading the types of %{label}", options, inputs = [unstripped])

    entry_point = ctx.attr.entry_point or (None if target.profile.startswith("lib_") else "main")
    facts = {"defines": tuple(ctx.attr.variant_defines), "family": ctx.attr.family or ctx.label.name, "interface": interface}
    return container_providers(ctx, container, unstripped, entry_point, facts, debug = debug, pdb = pdbs, interface = [interface] if interface else []) + [how]

hlsl_shader = rule(
    implementation = _hlsl_shader_impl,
    doc = """Compiles HLSL to `NAME.cso` with the compiler that is registered for its shader model.

Say what to compile for with `stage`, `profile` or `triple`. The output group `debug` has `NAME.debug.cso`, the same
shader compiled with debug information embedded; it is empty for vkd3d, which makes none. The groups `listing` and
`dump` have it as text. For DXIL, the group `interface` has `NAME.interface.yaml`, with the types that only DXC's front
end knows.""",
    attrs = COMPILE_ATTRS | {
        "strip": attr.string_list(doc = "What to leave out of `NAME.cso`: `debug`, `reflection`, `private` or `root_signature`. Goldens, headers and checks still see all of it."),
        "pdb": attr.bool(doc = "Whether the compile also writes `NAME.pdb`, in the output group `pdb`. The shader records that name."),
        "family": attr.string(doc = "The name that it shares with its variants in a header's table. By default, its own. `hlsl_shader_permutations` sets it."),
        "variant_defines": attr.string_list(doc = "More macros, by which a header's table finds it in its `family`. `hlsl_shader_permutations` sets them."),
    } | ATTACH_ATTRS,
    provides = [DxContainerInfo],
    toolchains = COMPILER_TOOLCHAINS,
)
