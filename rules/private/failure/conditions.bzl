"""Works out where and how Bazel runs an action. Starlark can read neither its platform nor its requirements."""

load("//rules/private:dxtool.bzl", "TOOLCHAIN_TYPE", "dx_toolchain_of")
load("//rules/private:launcher.bzl", "display_label")
load("//rules/private:platforms.bzl", "PlatformFactsInfo")

# This variable reaches only the actions that use the default shell environment, and so shows which actions inherit.
PROBE_VARIABLE = "DXTOOL_ENVIRONMENT_PROBE"

# The default of `execution_requirements`, which must differ from none.
UNSTATED = {"<unset>": ""}

_REQUIREMENT_PREFIXES = ("block-", "cpu:", "disable-", "no-", "requires-", "resources:")

def requirements_of_tags(tags):
    """Returns the execution requirements among a target's tags."""
    return {tag: "" for tag in tags if tag == "local" or tag.startswith(_REQUIREMENT_PREFIXES)}

def _is_ours(ctx, action):
    dxtool = dx_toolchain_of(ctx).dxtool
    return action.mnemonic.startswith(("Dx", "Hlsl")) and len(action.argv) > 1 and action.argv[1].endswith(dxtool.basename)

def _is_on_platform(ctx, member, platform, own_platform):
    """Whether `platform`, where the test runs the action, is where the target would."""
    stated = [str(constraint.label) for constraint in ctx.attr.exec_compatible_with]
    is_constrained = any([constraint not in stated + platform.constraints for constraint in member.exec_constraints])
    return not is_constrained and platform.label == (own_platform or platform.label)

def _own_requirements(ctx, action, member, compile, is_ours):
    """What the rule asks for its action, or None where that cannot be known."""
    if compile:
        return compile.compiler.execution_requirements
    if is_ours or member.kind == "genrule" or (member.kind.startswith("cc_") and action.mnemonic.startswith(("Cpp", "Cc"))):
        return {}
    return None if ctx.attr.execution_requirements == UNSTATED else ctx.attr.execution_requirements

def _tool_runfiles(action, tools):
    """Splits the tools whose runfiles an action has into those that are among `tools` and the paths of the rest."""
    inputs = action.inputs.to_list()

    # Bazel 7 lists a tool's runfiles as one artificial input, which brings nothing to another action.
    owners = {file.owner: True for file in inputs if "/_middlemen/" in file.path and file.path.endswith("-runfiles")}
    known = {tool.label: tool[DefaultInfo].files_to_run for tool in tools if tool.label in owners and tool[DefaultInfo].files_to_run.executable in inputs}
    unknown = [[file.path + ".runfiles" for file in inputs if file.owner == owner] for owner in owners if owner not in known]
    return known.values(), unknown

def conditions_of(ctx, command):
    """Returns what it takes to run a command as Bazel would, or the reason why that cannot be done.

    Args:
      ctx: The test's context.
      command: One of `needed_commands`.

    Returns:
      A string for the reason, or a struct. `requirements_are_known` is false where the rule may ask for more than `requirements`. In
      `foreign_runfiles`, each tool whose runfiles lie only in this machine's execution root has their possible paths.
      `lacks_properties` says that a remote executor would be asked for another kind of machine than the target's.
      `needs_worker` says that the action shuns the sandbox and runs in a worker, so the build may have no `local` strategy.
    """
    action, member = command.action, command.member
    is_ours = _is_ours(ctx, action)
    compile = member.compile if action.mnemonic.startswith("Hlsl") else None
    toolchain_type = compile.toolchain_type if compile else TOOLCHAIN_TYPE
    if not ctx.toolchains[toolchain_type]:
        return "no compiler suits this test; give it the 'exec_compatible_with' of {}".format(display_label(member.label))
    toolchain = dx_toolchain_of(ctx, toolchain_type)

    # A rule with no constraints and no toolchains runs on the first platform, whether or not that has a Node.
    first = None if is_ours or member.exec_constraints else ctx.attr._exec_platform[PlatformFactsInfo].label
    if not _is_on_platform(ctx, member, toolchain.platform, compile.platform if compile else first):
        return "{} may run on another execution platform than this test; give the test the same 'exec_compatible_with'".format(display_label(member.label))

    own = _own_requirements(ctx, action, member, compile, is_ours)
    tools, foreign_runfiles = _tool_runfiles(action, member.tools + [toolchain.node_target] + ([compile.compiler.target] if compile else []))
    if not toolchain.platform.is_like_this_machine:
        if foreign_runfiles:
            return "the {} action has a toolchain's runfiles, which Bazel 7 lets a test use only on this machine".format(action.mnemonic)
        if own == None:
            return "Bazel does not tell the execution requirements of the {} action; state them in 'execution_requirements', as {{}} if it has none".format(action.mnemonic)

    # Bazel reads properties as execution requirements too. One called GROUP.NAME holds for some actions, and we cannot see which.
    lacking = [name for name, value in member.exec_properties.items() if ctx.attr.exec_properties.get(name) != value]
    of_groups = requirements_of_tags([name.partition(".")[2] for name in member.exec_properties if not name.startswith("test.")])
    return struct(
        foreign_runfiles = foreign_runfiles,
        inherits_environment = PROBE_VARIABLE in command.probe.env,
        is_ours = is_ours,
        lacks_properties = bool(lacking),
        needs_worker = bool(compile) and own.get("supports-workers") == "1" and ("no-sandbox" in own or "local" in own),
        requirements = requirements_of_tags(member.tags + (own or {}).keys() + member.exec_properties.keys()),
        requirements_are_known = own != None and not of_groups,
        toolchain = toolchain,
        toolchain_type = toolchain_type,
        tools = tools,
    )
