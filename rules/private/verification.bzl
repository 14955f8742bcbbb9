"""What the rules that check a shader against a root signature have in common."""

load(":dxtool.bzl", "one_line")
load(":launcher.bzl", "launch_test", "runfile")
load(":origins.bzl", "origins_of")

_SEVERITY_ATTRS = {
    "error": attr.string_list(doc = "Codes of warnings and notes to report as errors, such as `binding-constants-too-few`."),
    "warn": attr.string_list(doc = "Codes of errors to report as warnings, such as `binding-heap-flag`."),
}

ATTACH_ATTRS = {
    "root_signature": attr.label(doc = "A compiled root signature to attach.", allow_single_file = True),
    "verify": attr.bool(doc = "Whether the build fails when `root_signature` does not cover what the shader uses.", default = True),
} | _SEVERITY_ATTRS

VERIFY_TEST_ATTRS = {
    "local_root_signatures": attr.label_list(doc = "Those that bind the rest of a ray-tracing library's resources.", allow_files = True),
} | _SEVERITY_ATTRS

def _check_severities(ctx):
    for code in ctx.attr.error:
        if code in ctx.attr.warn:
            fail("{} is in both warn and error".format(code))

def add_attach_args(ctx, args):
    """Adds the options for `ATTACH_ATTRS`.

    Args:
      ctx: The context of a rule that has those attributes.
      args: The arguments of `dxtool build`.
    """
    _check_severities(ctx)
    args.add_all(ctx.files.root_signature, format_each = "--root-signature=%s")
    if ctx.attr.root_signature and ctx.attr.verify:
        args.add("--verify")
    args.add_all(one_line("warn", ctx.attr.warn), format_each = "--warn=%s")
    args.add_all(one_line("error", ctx.attr.error), format_each = "--error=%s")

def launch_verification(ctx, kind, blobs = [], settings = {}):
    """Makes the executable of a test that has `shaders`, `root_signature` and `VERIFY_TEST_ATTRS`.

    Args:
      ctx: The test's context.
      kind: What the test runner calls it.
      blobs: Files to check beside the shaders.
      settings: Further files for the runner, by their field in its JSON file. A value may be None.

    Returns:
      The rule's DefaultInfo.
    """
    _check_severities(ctx)
    settings = {field: file for field, file in settings.items() if file}
    files = [origin.unstripped for origin in origins_of(ctx.attr.shaders, ctx.files.shaders)] + blobs
    spec = {
        "error": ctx.attr.error,
        "files": [runfile(file, shown) for file, shown in zip(files, ctx.files.shaders + blobs)],
        "kind": kind,
        "locals": [runfile(file) for file in ctx.files.local_root_signatures],
        "rootSignature": ctx.file.root_signature and runfile(ctx.file.root_signature),
        "warn": ctx.attr.warn,
    } | {field: runfile(file) for field, file in settings.items()}
    return launch_test(ctx, spec, files + ctx.files.root_signature + ctx.files.local_root_signatures + settings.values())
