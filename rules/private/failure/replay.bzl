"""Describes a target's actions so that a test can run them itself."""

def _is_command(action):
    return bool(action.argv) and action.mnemonic != "TestRunner"

def _is_runfiles_stand_in(file, tools):
    """Bazel lists a tool's runfiles as one artificial input, which no rule can pass on."""
    return "/_middlemen/" in file.path or (file.path.endswith(".runfiles") and file.path[:-len(".runfiles")] in tools)

def _needed(actions, producers, roots):
    """The indices of `roots` and of the actions that make their inputs, each after those that it needs."""
    ordered = []
    inputs = {}
    stack = list(roots)

    # Starlark has no `while`. Each action is pushed once for each action that needs it, and visited twice.
    for _ in range((len(actions) + 2) * (len(actions) + 1)):
        if not stack:
            break
        index = stack[-1]
        if index not in inputs:
            inputs[index] = {producers[file]: True for file in actions[index].inputs.to_list() if file in producers}
            stack.extend([other for other in inputs[index] if other not in inputs])
        elif stack.pop() not in ordered:
            ordered.append(index)
    return ordered

def _tool_runfiles(ctx, tool):
    """Maps each path in a tool's runfiles tree to its File, or to None for an empty file."""
    root = tool.files_to_run.executable.path + ".runfiles/"
    main = root + ctx.workspace_name + "/"
    runfiles = tool.default_runfiles
    tree = {main + name: None for name in runfiles.empty_filenames.to_list()}
    tree.update({main + file.short_path: file for file in runfiles.files.to_list()})
    tree.update({main + link.path: link.target_file for link in runfiles.symlinks.to_list()})
    tree.update({root + link.path: link.target_file for link in runfiles.root_symlinks.to_list()})
    if tool.files_to_run.repo_mapping_manifest:
        tree[root + "_repo_mapping"] = tool.files_to_run.repo_mapping_manifest
    return tree

def _output_group(target, name):
    return getattr(target[OutputGroupInfo], name, depset()).to_list() if OutputGroupInfo in target else []

def _roots(ctx, target, actions, producers):
    if ctx.attr.mnemonic:
        roots = [index for index, action in enumerate(actions) if action.mnemonic == ctx.attr.mnemonic and _is_command(action)]
        if not roots:
            known = sorted({action.mnemonic: True for action in actions if _is_command(action)})
            fail("{} has no {} action; it has {}".format(target.label, ctx.attr.mnemonic, ", ".join(known) or "none"))
        return roots
    wanted = target[DefaultInfo].files.to_list() + _output_group(target, "_validation")
    return [producers[file] for file in wanted if file in producers]

def plan_replay(ctx, target, inspected):
    """Picks the actions to replay: those that `bazel build` would run, or those that `mnemonic` names.

    The test depends on their inputs and never on their outputs, so Bazel itself does not run them.

    Args:
      ctx: The test's context.
      target: The target under test.
      inspected: Its InspectedInfo.

    Returns:
      The subject for the test runner, and the runfiles that it names.
    """
    actions = inspected.actions
    producers = {file: index for index, action in enumerate(actions) for file in action.outputs.to_list()}
    roots = _roots(ctx, target, actions, producers)
    tools = {tool.files_to_run.executable.path: tool for tool in inspected.tools}

    made_here = {}

    # A C++ compile finds its headers only as it runs, so they are not among its inputs. This group has them.
    inputs = {file.path: file for file in _output_group(target, "compilation_prerequisites_INTERNAL_")}
    replayed = []
    for index in _needed(actions, producers, roots[::-1]):
        action = actions[index]
        files = action.inputs.to_list()
        outputs = action.outputs.to_list()
        if not _is_command(action):
            # Bazel writes a file or makes a link itself, unless that needs something that may not build.
            made_here.update({output: False for output in outputs if [file for file in files if file in made_here]})
            continue
        if [file for file in files if made_here.get(file) == False]:
            made_here.update({output: False for output in outputs})
            continue
        for file in files:
            if file not in made_here and not _is_runfiles_stand_in(file, tools):
                inputs[file.path] = file
            if file.path in tools:
                inputs.update(_tool_runfiles(ctx, tools[file.path]))
        made_here.update({output: True for output in outputs})
        replayed.append({
            "argv": action.argv,
            "env": action.env,
            "isPrerequisite": bool(ctx.attr.mnemonic) and action.mnemonic != ctx.attr.mnemonic,
            "mnemonic": action.mnemonic,
            "outputs": [{"isFolder": output.is_directory, "path": output.path} for output in outputs],
        })
    if not replayed:
        fail("{} runs no command when it is built, so its build cannot fail".format(target.label))

    # By their paths from the execution root, files of two configurations stay apart.
    links = {"_replay/" + file.path: file for file in inputs.values() if file}
    subject = {
        "actions": replayed,
        "inputs": {path: "_replay/" + file.path if file else "" for path, file in inputs.items()},
        "phase": "build",
    }
    return subject, ctx.runfiles(root_symlinks = links)
