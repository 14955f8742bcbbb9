"""The hlsl_test macro."""

load("//rules:providers.bzl", "HlslInfo")
load(":dx_run_test.bzl", "RUN_ATTRS", "run_settings")
load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":hlsl_shader.bzl", "hlsl_shader")
load(":launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS", "launch_test", "runfile")
load(":macros.bzl", "common_attributes")

def _test_main_impl(ctx):
    files = [ctx.file._header, ctx.file.src, ctx.file._main]
    if '"' in ctx.file.src.path:
        fail("src: HLSL cannot include a file that has a quotation mark in its path")
    source = ctx.actions.declare_file(ctx.label.name + ".hlsl")
    ctx.actions.write(source, "".join(['#include "{}"\n'.format(file.path) for file in files]))
    return [DefaultInfo(files = depset([source])), HlslInfo(hdrs = depset(files), includes = depset(["."]), defines = depset())]

_test_main = rule(
    implementation = _test_main_impl,
    doc = "Writes a source that includes the assertions, the test and the entry point.",
    attrs = {
        "src": attr.label(mandatory = True, allow_single_file = True),
        "_header": attr.label(default = Label("//rules/testing:dx_test.hlsli"), allow_single_file = True),
        "_main": attr.label(default = Label("//rules/testing:dx_test_main.hlsli"), allow_single_file = True),
    },
)

def _hlsl_test_impl(ctx):
    spec = {"kind": "hlsl", "shader": runfile(ctx.file.shader)}
    return [launch_test(ctx, spec | run_settings(ctx), [ctx.file.shader])]

_hlsl_test = rule(
    implementation = _hlsl_test_impl,
    attrs = {"shader": attr.label(mandatory = True, allow_single_file = True)} | RUN_ATTRS | LAUNCHER_ATTRS,
    exec_groups = TEST_EXEC_GROUPS,
    test = True,
    toolchains = [TOOLCHAIN_TYPE],
)

def hlsl_test(name, src, deps = [], hdrs = [], includes = [], defines = [], copts = [], shader_model = "6.6", **kwargs):
    """Compiles a file of `TEST` cases with DXC, and runs them without a GPU.

    Each case appears in JUnit, and `--test_filter` picks cases. A file with no case fails, and so does a case in which
    no assertion ran.

    Args:
      name: The test's name.
      src: The HLSL file. It needs no include for `TEST` and the assertions.
      deps: The `hlsl_library` targets that it includes from.
      hdrs: Other files that it includes.
      includes: Folders to search for includes, from this package.
      defines: Macros, as `NAME` or `NAME=VALUE`.
      copts: More options for DXC, such as `-enable-16bit-types`.
      shader_model: From 6.0 to 6.8.
      **kwargs: `wave_size`, `max_million_steps` and `max_memory` as in `dx_run_test`, and what every test takes.
    """
    common = common_attributes(kwargs) | {"tags": ["manual"], "testonly": True, "visibility": ["//visibility:private"]}
    _test_main(name = name + ".main", src = src, **common)
    hlsl_shader(
        name = name + ".shader",
        src = name + ".main",
        # The optimiser would merge assertions, and lose their lines.
        copts = ["-HV", "2021", "-Od", "-Zi", "-Qembed_debug"] + copts,
        defines = defines,
        entry_point = "dx_test_main",
        hdrs = hdrs,
        includes = includes,
        shader_model = shader_model,
        stage = "compute",
        deps = [name + ".main"] + deps,
        **common
    )
    _hlsl_test(name = name, shader = name + ".shader", **kwargs)
