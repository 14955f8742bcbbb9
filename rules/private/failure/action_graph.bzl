"""Finds the commands that `bazel build` runs for a target, and what each needs of the others."""

load("//rules/private:launcher.bzl", "display_label")

def is_command(action):
    """Returns whether an action starts a process. Bazel itself writes files and makes links."""
    return action.mnemonic != "TestRunner" and bool(action.args or action.argv)

def is_link(file):
    """Returns whether a File was declared as a symbolic link, where this Bazel tells."""
    return getattr(file, "is_symlink", False)

def output_group(target, name):
    """Returns the Files of an output group, which need not exist."""
    return getattr(target[OutputGroupInfo], name, depset()).to_list() if OutputGroupInfo in target else []

def _needed(nodes, roots):
    """The indices of `roots` and of the nodes that make their inputs, each after those that it needs."""
    ordered = {}
    opened = {}
    stack = roots[::-1]

    # Starlark has no `while`. A node is pushed once for each node that needs it, and visited twice.
    for _ in range(len(roots) + (len(nodes) + 2) * (len(nodes) + 1)):
        if not stack:
            break
        index = stack[-1]
        if index in opened:
            ordered[stack.pop()] = True
        else:
            opened[index] = True
            stack.extend([other for other in nodes[index].needs.values() if other not in opened])
    return ordered.keys()

def _wanted_files(ctx, target):
    for name in ctx.attr.output_groups:
        if not output_group(target, name):
            fail("output_groups: {} has no files in {}".format(display_label(target.label), repr(name)))
    groups = ["_validation", "_hidden_top_level_INTERNAL_"] + ctx.attr.output_groups
    return target[DefaultInfo].files.to_list() + [file for name in groups for file in output_group(target, name)]

def _roots(ctx, target, nodes, producers):
    roots = [producers[file] for file in _wanted_files(ctx, target) if file in producers]
    if not ctx.attr.mnemonic:
        return roots
    commands = [index for index in _needed(nodes, roots) if is_command(nodes[index].action)]
    chosen = [index for index in commands if nodes[index].action.mnemonic == ctx.attr.mnemonic]
    if not chosen:
        known = sorted({nodes[index].action.mnemonic: True for index in commands})
        is_left_out = any([node.action.mnemonic == ctx.attr.mnemonic for node in nodes])
        advice = " Its build leaves that one out; name the group of its output in 'output_groups'." if is_left_out else ""
        fail("{} has no {} action; it has {}.{}".format(display_label(target.label), ctx.attr.mnemonic, ", ".join(known) or "none", advice))
    return chosen

def needed_commands(ctx, target, members, probes):
    """Lists the commands to run again: those that `bazel build` would run, or those that `mnemonic` names.

    A command takes the outputs of earlier ones from their second run, since their first may fail the build. Where that
    cannot be done faithfully, it takes the real outputs, once the second runs have shown that they build.

    Args:
      ctx: The test's context.
      target: The target under test.
      members: Those of its InspectedInfo.
      probes: The same, analysed with one more variable in `--action_env`.

    Returns:
      A list of structs, each after those that it needs: `index`, `action`, its `probe` and `member`, in `needs` the
      index of the command that makes each File which it takes from a second run, and in `guards` the indices of the
      commands that must succeed before it may take their real outputs.
    """
    if [len(member.actions) for member in members] != [len(member.actions) for member in probes]:
        fail("the actions of {} change with --action_env, so their environment cannot be found out".format(display_label(target.label)))
    found = {}
    for member, probe in zip(members, probes):
        found |= {action: (member, twin) for action, twin in zip(member.actions, probe.actions)}
    producers = {file: index for index, action in enumerate(found) for file in action.outputs.to_list()}
    nodes = [
        struct(action = action, member = member, probe = probe, needs = {file: producers[file] for file in action.inputs.to_list() if file in producers})
        for action, (member, probe) in found.items()
    ]
    roots = _roots(ctx, target, nodes, producers)
    ordered = _needed(nodes, roots)

    # The commands from which a node's inputs come, at any remove.
    earlier = {}
    for index in ordered:
        earlier[index] = {}
        for other in nodes[index].needs.values():
            earlier[index] |= earlier[other] | ({other: True} if is_command(nodes[other].action) else {})

    # Bazel expands a folder among the arguments only if it is a real input. And only Bazel can write or link a file.
    def is_beyond_copying(file, maker):
        return (file.is_directory or is_link(file)) if is_command(nodes[maker].action) else bool(earlier[maker])

    all_commands = [index for index in ordered if is_command(nodes[index].action)]
    real = [index for index in all_commands if any([is_beyond_copying(file, maker) for file, maker in nodes[index].needs.items()])]

    # With `mnemonic`, the test says which actions are to fail. Bazel may simply build the inputs that come before them.
    trusting = [index for index in real if ctx.attr.mnemonic and not [root for root in roots if root in earlier[index]]]
    built = {other: True for index in trusting for other in earlier[index]}
    commands = {}
    for index in [index for index in all_commands if index not in built]:
        node = nodes[index]
        pending = [other for other in earlier[index] if other in commands]
        is_guarded = index in real or any([commands[other].guards for other in pending])
        commands[index] = struct(
            action = node.action,
            guards = pending if is_guarded else [],
            index = index,
            member = node.member,
            needs = {} if is_guarded else {file: other for file, other in node.needs.items() if other in commands},
            probe = node.probe,
        )
    if not commands:
        fail("{} runs no command when it is built, so its build cannot fail".format(display_label(target.label)))
    return commands.values()
