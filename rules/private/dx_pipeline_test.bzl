"""The dx_pipeline_test rule."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS")
load(":origins.bzl", "find_origins")
load(":verification.bzl", "VERIFY_TEST_ATTRS", "launch_verification")

def _dx_pipeline_test_impl(ctx):
    if not ctx.files.shaders:
        fail("shaders is empty, so the test would check nothing")
    return [launch_verification(ctx, "pipeline", settings = {"device": ctx.file.device, "state": ctx.file.state})]

dx_pipeline_test = rule(
    implementation = _dx_pipeline_test_impl,
    doc = """Passes when Direct3D 12 would create a pipeline or a state object of these shaders. It needs no GPU.

It checks each stage against the one before it, and all of them against the root signature, the state and the device.""",
    attrs = {
        "shaders": attr.label_list(doc = "The stages of one pipeline, in any order, or the libraries of one state object.", mandatory = True, allow_files = True, aspects = [find_origins]),
        "root_signature": attr.label(doc = "The compiled root signature. Without it, the one that the shaders embed is used, if there is one.", allow_single_file = True),
        "state": attr.label(doc = "A YAML file with the fields of the pipeline's description, such as `InputLayout` and `RTVFormats`. The shaders are checked against it.", allow_single_file = True),
        "device": attr.label(doc = "A YAML file with what the least supported device has, such as `HighestShaderModel` and `ResourceBindingTier`.", allow_single_file = True),
    } | VERIFY_TEST_ATTRS | LAUNCHER_ATTRS,
    exec_groups = TEST_EXEC_GROUPS,
    test = True,
    toolchains = [TOOLCHAIN_TYPE],
)
