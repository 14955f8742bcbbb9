"""The hlsl_library rule."""

load("//rules:providers.bzl", "HlslInfo")
load(":hlsl_sources.bzl", "HLSL_ATTRS", "collect_hlsl")

def _hlsl_library_impl(ctx):
    return [DefaultInfo(files = depset(ctx.files.hdrs)), collect_hlsl(ctx)]

hlsl_library = rule(
    implementation = _hlsl_library_impl,
    doc = "Groups HLSL headers with the include folders and macros that they need. It compiles nothing.",
    attrs = HLSL_ATTRS,
    provides = [HlslInfo],
)
