"""Runs dxtool in an action."""

TOOLCHAIN_TYPE = Label("//rules:toolchain_type")

_WORKER = {
    "requires-worker-protocol": "json",
    "supports-multiplex-sandboxing": "1",
    "supports-multiplex-workers": "1",
    "supports-workers": "1",
    # One worker serves every kind of action.
    "worker-key-mnemonic": "DxTool",
}

def dxtool_args(ctx, command):
    """Starts the arguments of a command.

    Add an option as `--name=value`, and put `--` before the operands, so that no value is read as an option.

    Args:
      ctx: The rule's context.
      command: The name of the command.

    Returns:
      An Args object, which goes to dxtool in a file.
    """
    return ctx.actions.args().use_param_file("@%s", use_always = True).set_param_file_format("multiline").add(command)

def run_dxtool(ctx, args, tools = [], execution_requirements = _WORKER, **kwargs):
    """Runs dxtool, in the persistent worker where Bazel can.

    Args:
      ctx: The rule's context.
      args: The result of `dxtool_args`.
      tools: What the command starts.
      execution_requirements: By default, those of the worker.
      **kwargs: For `ctx.actions.run`.
    """
    toolchain = ctx.toolchains[TOOLCHAIN_TYPE]
    ctx.actions.run(
        executable = toolchain.node,
        arguments = [toolchain.dxtool.path, args],
        tools = toolchain.tools + tools,
        execution_requirements = execution_requirements,
        toolchain = TOOLCHAIN_TYPE,
        **kwargs
    )

def one_line(attribute, values):
    """Checks values that go into a file of arguments, where a line end would start another.

    Args:
      attribute: The name of the attribute that holds them.
      values: A list of strings.

    Returns:
      The same list.
    """
    for value in values:
        if not value or "\n" in value or "\r" in value:
            fail("{}: {} must be one line, and not empty".format(attribute, repr(value)))
    return values

def four_character_code(attribute, code):
    """Checks the code of a part, and returns it."""
    if len(code) != 4:
        fail("{}: {} is not a four-character code such as PRIV".format(attribute, repr(code)))
    return one_line(attribute, [code])[0]
