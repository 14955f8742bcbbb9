"""The hlsl_toolchain rule."""

DXBC_COMPILER_TYPE = Label("//rules:dxbc_compiler_type")
DXIL_COMPILER_TYPE = Label("//rules:dxil_compiler_type")

# The rule and the tags of the module extension have these alike.
COMPILER_ATTRS = {
    "args": attr.string_list(doc = "Arguments that go before all others, for a compiler behind a wrapper such as Wine."),
    "env": attr.string_dict(doc = "Environment variables that it needs. An action has no others."),
    "execution_requirements": attr.string_dict(doc = 'For its actions, such as `{"no-sandbox": "1"}`.'),
}

def _hlsl_toolchain_impl(ctx):
    return [platform_common.ToolchainInfo(
        kind = ctx.attr.kind,
        executable = ctx.executable.compiler,
        tools = [ctx.attr.compiler[DefaultInfo].files_to_run] + ctx.files.data,
        is_installed = ctx.attr.installed,
        args = ctx.attr.args,
        env = ctx.attr.env,
        execution_requirements = ctx.attr.execution_requirements | ({"no-remote-exec": "1"} if ctx.attr.installed else {}),
    )]

hlsl_toolchain = rule(
    implementation = _hlsl_toolchain_impl,
    doc = """Describes an HLSL compiler. The `hlsl` module extension declares and registers these for you.

To do that yourself, wrap it in a `toolchain` of type `@rules_dxcontainer//rules:dxil_compiler_type` for DXC, or
`dxbc_compiler_type` for the others.""",
    attrs = {
        "kind": attr.string(doc = "Whose command line it has.", mandatory = True, values = ["dxc", "fxc", "vkd3d"]),
        "compiler": attr.label(doc = "The program.", mandatory = True, allow_files = True, executable = True, cfg = "exec"),
        "data": attr.label_list(doc = "Files that it needs, such as its libraries.", allow_files = True, cfg = "exec"),
        "installed": attr.bool(doc = "`compiler` is a link to a program on this machine. It runs from where it is, and never remotely."),
    } | COMPILER_ATTRS,
    provides = [platform_common.ToolchainInfo],
)
