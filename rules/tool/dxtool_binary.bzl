"""dxtool as an executable target."""

load("//rules/private:dxtool.bzl", "TOOLCHAIN_TYPE")
load("//rules/private:launcher.bzl", "LAUNCHER_ATTRS", "launch")

def _dxtool_binary_impl(ctx):
    return [launch(ctx, script = ctx.toolchains[TOOLCHAIN_TYPE].dxtool, arguments = [], runfiles = ctx.runfiles())]

dxtool_binary = rule(
    implementation = _dxtool_binary_impl,
    doc = "Starts the toolchain's dxtool.",
    attrs = LAUNCHER_ATTRS,
    executable = True,
    toolchains = [TOOLCHAIN_TYPE],
)
