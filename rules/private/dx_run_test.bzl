"""The dx_run_test rule, and what it shares with hlsl_test."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS", "launch_test", "runfile")

RUN_ATTRS = {
    "wave_size": attr.int(doc = "The lanes of a wave. By default, what the shader's `WaveSize` asks for, or else 32.", values = [0, 4, 8, 16, 32, 64, 128]),
    "max_million_steps": attr.int(doc = "How many million instructions all threads together may run. By default, 1000."),
    "max_memory": attr.int(doc = "The most memory for buffers, arrays and the records of the checks, in MiB. By default, 2048."),
}

def run_settings(ctx):
    """Returns the values of `RUN_ATTRS`, for a test's spec.

    Args:
      ctx: The rule's context.

    Returns:
      A dict.
    """
    settings = {name: getattr(ctx.attr, name) for name in RUN_ATTRS}
    for name, value in settings.items():
        if value < 0:
            fail("{} must not be negative".format(name))
    return settings

def _dx_run_test_impl(ctx):
    spec = {"kind": "run", "pipeline": runfile(ctx.file.pipeline), "shaders": [runfile(file) for file in ctx.files.shaders]}
    return [launch_test(ctx, spec | run_settings(ctx), ctx.files.shaders + [ctx.file.pipeline])]

dx_run_test = rule(
    implementation = _dx_run_test_impl,
    doc = """Runs a DXIL compute shader without a GPU, and checks the buffers that it leaves.

Each of the pipeline file's `Results` is a JUnit case, and a file that has none fails. A race, an index outside an array,
a divergent barrier or an uninitialised output also fails the test.""",
    attrs = {
        "shaders": attr.label_list(doc = "The compiled shader for each of the file's `Shaders`.", mandatory = True, allow_empty = False, allow_files = True),
        "pipeline": attr.label(doc = "A pipeline file in the format of llvm/offload-test-suite.", mandatory = True, allow_single_file = True),
    } | RUN_ATTRS | LAUNCHER_ATTRS,
    exec_groups = TEST_EXEC_GROUPS,
    test = True,
    toolchains = [TOOLCHAIN_TYPE],
)
