"""The hlsl_spirv rule."""

load(":compiler_choice.bzl", "COMPILER_TOOLCHAINS")
load(":hlsl_compile.bzl", "COMPILE_ATTRS", "compile_hlsl", "compile_info", "compile_target")

def _hlsl_spirv_impl(ctx):
    target = compile_target(ctx)
    if not target.is_dxil:
        fail("only DXC writes SPIR-V, so the shader model must be 6.0 or later, and this is " + target.model)
    how = compile_info(ctx, target)
    module = ctx.actions.declare_file(ctx.label.name + ".spv")
    compile_hlsl(ctx, how, target, module, "HlslCompileSpirv", "Compiling %{label} to SPIR-V", ["--copt=-spirv"])
    return [DefaultInfo(files = depset([module]), runfiles = ctx.runfiles([module])), how]

hlsl_spirv = rule(
    implementation = _hlsl_spirv_impl,
    doc = """Compiles HLSL to `NAME.spv` for Vulkan, with the `-spirv` of the DXC that `hlsl_shader` would use.

The module is passed on unread, so goldens, headers and checks do not take it. Options such as `-fspv-target-env` go in
`copts`.""",
    attrs = COMPILE_ATTRS,
    toolchains = COMPILER_TOOLCHAINS,
)
