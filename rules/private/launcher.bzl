"""Writes the script that starts Node for a test or for `bazel run`."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load(":dxtool.bzl", "TOOLCHAIN_TYPE")

LAUNCHER_ATTRS = {
    "_batch_template": attr.label(default = Label(":launcher.bat.tpl"), allow_single_file = True),
    "_shell_template": attr.label(default = Label(":launcher.sh.tpl"), allow_single_file = True),
    "_windows": attr.label(default = Label("@platforms//os:windows")),
}

def runfiles_location(ctx, file):
    """Returns a file's path from the root of the runfiles."""
    return file.short_path[len("../"):] if file.short_path.startswith("../") else ctx.workspace_name + "/" + file.short_path

def runfile(ctx, file):
    """Returns a file as the test runner takes it."""
    return {"location": runfiles_location(ctx, file), "name": file.short_path}

def _batch_quote(text):
    return '"{}"'.format(text.replace("%", "%%").replace('"', '""'))

def launch(ctx, script, arguments, runfiles):
    """Makes the rule's executable: a batch file for Windows, and a POSIX shell script for the rest.

    Args:
      ctx: The context of a rule that has `LAUNCHER_ATTRS` and the toolchain.
      script: The File for Node to run.
      arguments: Strings that come before the user's own arguments.
      runfiles: What the script needs.

    Returns:
      The rule's DefaultInfo.
    """
    toolchain = ctx.toolchains[TOOLCHAIN_TYPE]
    is_windows = ctx.target_platform_has_constraint(ctx.attr._windows[platform_common.ConstraintValueInfo])
    quote = _batch_quote if is_windows else shell.quote
    launcher = ctx.actions.declare_file(ctx.label.name + (".bat" if is_windows else ".sh"))
    ctx.actions.expand_template(
        template = ctx.file._batch_template if is_windows else ctx.file._shell_template,
        output = launcher,
        substitutions = {
            "{{NODE}}": quote(runfiles_location(ctx, toolchain.node)),
            "{{SCRIPT}}": quote(runfiles_location(ctx, script)),
            # Last, so that nothing in a target's name is taken for a placeholder.
            "{{ARGUMENTS}}": " ".join([quote(argument) for argument in arguments]),
        },
        is_executable = True,
    )
    return DefaultInfo(executable = launcher, runfiles = runfiles.merge(toolchain.runfiles))

def launch_test(ctx, spec, runfiles):
    """Makes an executable that has dxtool run the test which `spec` describes.

    The description goes into a JSON file, so that no attribute's text ever meets a shell.

    Args:
      ctx: As for `launch`.
      spec: A dict. `tools/commands/run-test.ts` reads it.
      runfiles: The files that it names.

    Returns:
      The rule's DefaultInfo.
    """
    file = ctx.actions.declare_file(ctx.label.name + ".spec.json")
    ctx.actions.write(file, json.encode(spec | {"label": display_label(ctx.label)}))
    return launch(
        ctx,
        script = ctx.toolchains[TOOLCHAIN_TYPE].dxtool,
        arguments = ["run-test", "--", runfiles_location(ctx, file)],
        runfiles = runfiles.merge(ctx.runfiles([file])),
    )

def display_label(label):
    """Returns a label as a user would type it."""
    return str(label) if label.workspace_name else "//{}:{}".format(label.package, label.name)
