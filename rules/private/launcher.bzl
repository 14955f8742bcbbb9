"""Writes the script that starts Node for a test or for `bazel run`."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("@dx_this_bazel//:facts.bzl", "HAS_TEST_TOOLCHAIN")
load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":unavailable.bzl", "available")

LAUNCHER_ATTRS = {
    "_batch_template": attr.label(default = Label(":launcher.bat.tpl"), allow_single_file = True),
    "_shell_template": attr.label(default = Label(":launcher.sh.tpl"), allow_single_file = True),
}

# Bazel 9 runs a test only on a platform that matches the target platform, unless its rule declares the group `test`.
# Our tests only read files. Bazel 7 has no such rule, and would not apply `exec_compatible_with` to a declared group.
TEST_EXEC_GROUPS = {"test": exec_group(toolchains = [TOOLCHAIN_TYPE])} if HAS_TEST_TOOLCHAIN else {}

def test_toolchain(ctx):
    """Returns the toolchain of the platform that runs the test."""
    return available(ctx.exec_groups["test"].toolchains[TOOLCHAIN_TYPE])

def runfiles_location(ctx, file):
    """Returns a file's usual path from the root of the runfiles."""
    return file.short_path[len("../"):] if file.short_path.startswith("../") else ctx.workspace_name + "/" + file.short_path

def _input_location(file):
    # A source and an output, or the outputs of two configurations, can have one usual path, and Bazel then keeps
    # only one of them. Paths from the execution root all differ.
    return "_dxtool/" + file.path.replace("../", "external/")

def runfile(file, shown = None):
    """Returns a file as the test runner takes it, under the name of `shown`. It must be among the `inputs` of `launch_test`."""
    return {"location": _input_location(file), "name": shown.short_path if shown else file.short_path}

def _as_ascii(text):
    # cmd reads a batch file in the console's code page. The hash of one character is its code.
    return "".join([character if character <= "~" else "~%x" % hash(character) for character in text.elems()])

def _batch_quote(text):
    return '"{}"'.format(text.replace("%", "%%").replace('"', '""'))

def launch(ctx, toolchain, script, arguments, runfiles):
    """Makes the rule's executable: a batch file for a Windows Node, and a POSIX shell script for the rest.

    Args:
      ctx: The context of a rule that has `LAUNCHER_ATTRS`.
      toolchain: The `dx_toolchain` of the machine that is to run it.
      script: The File for Node to run.
      arguments: Strings that come before the user's own arguments.
      runfiles: What the script needs.

    Returns:
      The rule's DefaultInfo.
    """
    is_windows = toolchain.platform.is_windows
    quote = _batch_quote if is_windows else shell.quote
    launcher = ctx.actions.declare_file(ctx.label.name + (".bat" if is_windows else ".sh"))
    ctx.actions.expand_template(
        template = ctx.file._batch_template if is_windows else ctx.file._shell_template,
        output = launcher,
        substitutions = {
            "{{NODE}}": quote(runfiles_location(ctx, toolchain.node)),
            "{{SCRIPT}}": quote(runfiles_location(ctx, script)),
            # This substitution comes last, so that nothing in a target's name is taken for a placeholder.
            "{{ARGUMENTS}}": " ".join([quote(argument) for argument in arguments]),
        },
        is_executable = True,
    )
    return DefaultInfo(executable = launcher, runfiles = runfiles.merge(toolchain.runfiles))

def launch_test(ctx, spec, inputs, runfiles = None, toolchain = None):
    """Makes an executable that has dxtool run the test which `spec` describes.

    The description goes into a JSON file, so that no attribute's text ever meets a shell.

    Args:
      ctx: The context of a rule that has `LAUNCHER_ATTRS`.
      spec: A dict. `tools/commands/run-test.ts` reads it.
      inputs: The Files that it names through `runfile`.
      runfiles: More, which keep their usual paths.
      toolchain: For a rule that is no test, that of the machine that is to run it.

    Returns:
      The rule's DefaultInfo.
    """
    toolchain = toolchain or test_toolchain(ctx)
    file = ctx.actions.declare_file(ctx.label.name + ".spec.json")
    ctx.actions.write(file, json.encode(spec | {"label": display_label(ctx.label)}))
    location = _as_ascii(_input_location(file))
    own = ctx.runfiles(root_symlinks = {_input_location(input): input for input in inputs} | {location: file})
    return launch(
        ctx,
        toolchain,
        script = toolchain.dxtool,
        arguments = ["run-test", "--", location],
        runfiles = own.merge(runfiles) if runfiles else own,
    )

def display_label(label):
    """Returns a label as a user would type it."""
    return str(label) if label.workspace_name else "//{}:{}".format(label.package, label.name)
