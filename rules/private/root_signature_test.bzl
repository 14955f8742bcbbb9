"""The root_signature_test rule."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS")
load(":origins.bzl", "find_origins")
load(":verification.bzl", "VERIFY_TEST_ATTRS", "launch_verification")

def _root_signature_test_impl(ctx):
    if not ctx.files.shaders + ctx.files.blobs:
        fail("shaders and blobs are empty, so the test would check nothing")
    if not ctx.files.shaders and ctx.files.blobs == ctx.files.root_signature:
        fail("blobs has only the root signature itself, so the test would check nothing")
    return [launch_verification(ctx, "root_signature", ctx.files.blobs, settings = {"device": ctx.file.device})]

root_signature_test = rule(
    implementation = _root_signature_test_impl,
    doc = """Passes when a root signature suits the shaders, and every other copy of it is the same.

It fails when a resource is not covered, when a stage reads an input that the stage before it does not write, or,
with a field-by-field diff, when a shader embeds another root signature. Its log names the parameters that no shader
uses.""",
    attrs = {
        "root_signature": attr.label(doc = "The compiled root signature.", mandatory = True, allow_single_file = True),
        "shaders": attr.label_list(doc = "The containers that run with it. They may be stripped.", allow_files = True, aspects = [find_origins]),
        "blobs": attr.label_list(doc = "Root signatures that the engine serialised, as containers or bare RTS0 parts. They must mean the same.", allow_files = True),
        "device": attr.label(doc = "A YAML file with what the least supported device has. The test fails on a shader that needs more.", allow_single_file = True),
    } | VERIFY_TEST_ATTRS | LAUNCHER_ATTRS,
    exec_groups = TEST_EXEC_GROUPS,
    test = True,
    toolchains = [TOOLCHAIN_TYPE],
)
