"""What the rules that make a container have in common."""

load("//rules:providers.bzl", "DxContainerInfo")
load(":dxtool.bzl", "add_operands", "dxtool_args", "run_dxtool")

_STRIP_KINDS = ["debug", "reflection", "private", "root_signature"]

def declare_container(ctx):
    """Returns the rule's one default output."""
    return ctx.actions.declare_file(ctx.label.name + ".cso")

def declare_stage(ctx, stage):
    """Returns a container on the way to the default output. It has the same name, for messages and headers."""
    return ctx.actions.declare_file("_{}/{}/{}.cso".format(ctx.label.name, stage, ctx.label.name.split("/")[-1]))

def checked_strip(ctx):
    """Returns the rule's attribute `strip`.

    Args:
      ctx: The rule's context.

    Returns:
      A list of the kinds that dxtool's `--strip` takes.
    """
    for kind in ctx.attr.strip:
        if kind not in _STRIP_KINDS:
            fail("strip: {} is not one of {}".format(repr(kind), ", ".join(_STRIP_KINDS)))
    return ctx.attr.strip

def derive(ctx, container, suffix, command, operands = []):
    """Declares a file that dxtool makes from a container. It is built only when its output group is asked for.

    Args:
      ctx: The rule's context.
      container: The File to read.
      suffix: What follows the target's name in the new file's name.
      command: The command that writes it.
      operands: What follows the container on the command line.

    Returns:
      A list of the one File.
    """
    output = ctx.actions.declare_file(ctx.label.name + suffix)
    args = add_operands(dxtool_args(ctx, command), output, [container]).add_all(operands)
    run_dxtool(
        ctx,
        args,
        mnemonic = "Dx" + command.capitalize(),
        progress_message = "Writing %{output}",
        inputs = [container],
        outputs = [output],
    )
    return [output]

def container_providers(ctx, container, unstripped = None, entry_point = None, facts = {}, **output_groups):
    """Returns the providers of a rule that makes a container. `facts` are the other fields of DxContainerInfo."""
    return [
        DefaultInfo(files = depset([container]), runfiles = ctx.runfiles([container])),
        DxContainerInfo(container = container, entry_point = entry_point, unstripped = unstripped or container, **facts),
        OutputGroupInfo(dump = derive(ctx, container, ".cso.yaml", "dump"), listing = derive(ctx, container, ".cso.txt", "disasm"), **output_groups),
    ]
