"""What the rules that check a shader against a root signature have in common."""

load(":dxtool.bzl", "one_line")

WARN_ATTRS = {
    "warn": attr.string_list(doc = "Codes of errors to report as warnings, such as `binding-heap-flag`."),
}

ATTACH_ATTRS = {
    "root_signature": attr.label(doc = "A compiled root signature to attach.", allow_single_file = True),
    "verify": attr.bool(doc = "Whether the build fails when `root_signature` does not cover what the shader uses.", default = True),
} | WARN_ATTRS

def add_attach_args(ctx, args):
    """Adds the options that attach the `root_signature` of a rule that has `ATTACH_ATTRS`, if there is one."""
    args.add_all(ctx.files.root_signature, format_each = "--root-signature=%s")
    if ctx.attr.root_signature and ctx.attr.verify:
        args.add("--verify").add_all(one_line("warn", ctx.attr.warn), format_each = "--warn=%s")
