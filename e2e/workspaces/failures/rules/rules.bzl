"""Rules as a third party would write them."""

def _script_impl(ctx):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, "{}\n{}\n".format(ctx.attr.first_line, ctx.attr.script), is_executable = True)
    return [DefaultInfo(executable = script, runfiles = ctx.runfiles(ctx.files.data)), RunEnvironmentInfo(ctx.attr.env)]

_SCRIPT_ATTRS = {
    "data": attr.label_list(allow_files = True),
    "env": attr.string_dict(),
    "first_line": attr.string(default = "#!/bin/sh"),
    "script": attr.string(),
}

script_binary = rule(implementation = _script_impl, attrs = _SCRIPT_ATTRS, executable = True)
script_test = rule(implementation = _script_impl, attrs = _SCRIPT_ATTRS, test = True)

def _linted_impl(ctx):
    if ctx.attr.level > 3:
        fail("level must be at most 3" if ctx.attr.level < 100 else "unicorn")
    copy = ctx.actions.declare_file(ctx.label.name + ".copy")
    report = ctx.actions.declare_file(ctx.label.name + ".report")
    ctx.actions.run_shell(
        mnemonic = "Copy",
        command = 'cp "$1" "$2" && test "$LEVEL" != 0',
        arguments = [ctx.file.src.path, copy.path],
        env = {"LEVEL": str(ctx.attr.level)},
        inputs = [ctx.file.src],
        outputs = [copy],
    )
    ctx.actions.run(mnemonic = "Lint", executable = ctx.executable._linter, arguments = [copy.path], inputs = [copy], outputs = [report])
    return [DefaultInfo(files = depset([report]))]

linted = rule(
    implementation = _linted_impl,
    attrs = {
        "level": attr.int(default = 1),
        "src": attr.label(allow_single_file = True),
        "_linter": attr.label(default = ":linter", executable = True, cfg = "exec"),
    },
)
