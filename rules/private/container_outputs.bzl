"""What the rules that make a container have in common."""

load("//rules:providers.bzl", "DxContainerInfo")
load(":dxtool.bzl", "dxtool_args", "run_dxtool")

def declare_container(ctx):
    """Returns the rule's one default output."""
    return ctx.actions.declare_file(ctx.label.name + ".cso")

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
    args = dxtool_args(ctx, command).add(output, format = "--output=%s").add("--").add(container).add_all(operands)
    run_dxtool(
        ctx,
        args,
        mnemonic = "Dx" + command.capitalize(),
        progress_message = "Writing %{output}",
        inputs = [container],
        outputs = [output],
    )
    return [output]

def container_providers(ctx, container, **output_groups):
    """Returns the providers of a rule that makes a container."""
    return [
        DefaultInfo(files = depset([container]), runfiles = ctx.runfiles([container])),
        DxContainerInfo(container = container),
        OutputGroupInfo(dump = derive(ctx, container, ".cso.yaml", "dump"), listing = derive(ctx, container, ".cso.txt", "disasm"), **output_groups),
    ]
