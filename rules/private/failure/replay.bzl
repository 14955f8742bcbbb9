"""Runs a target's commands again as build actions that cannot fail, and that record how each command ended."""

load("//rules/private:dxtool.bzl", "dxtool_args", "run_dxtool")
load(":failure/action_graph.bzl", "is_link", "needed_commands", "output_group")
load(":failure/conditions.bzl", "conditions_of")
load(":failure/guard.bzl", "guarded")

_WORKER = {"requires-worker-protocol": "json", "supports-workers": "1"}

# `no-sandbox` would fail the build wherever --spawn_strategy lacks `local`. A worker has no sandbox either, and Bazel
# is free to pass it over. The recorder then leaves the sandbox's folder by itself.
_UNCONFINED = _WORKER | {"no-remote-exec": "", "requires-network": ""}

def _arguments(ctx, action):
    # Unlike `argv`, `args` keeps parameter files and expands folders.
    return action.args or [ctx.actions.args().add_all(action.argv)]

def _requirements(conditions):
    requirements = dict(conditions.requirements)
    if conditions.foreign_runfiles:
        # These runfiles are not inputs of the action, so a cache would miss a change in them.
        requirements |= {"no-cache": "", "no-remote-exec": ""}
    if conditions.lacks_properties:
        # The record holds only for a local build, so a remote one must not find it.
        requirements["no-remote-cache"] = ""
    return requirements

def _plan(ctx, stem, step, earlier, more):
    """Writes the plan for one run of a command. `earlier` has that run's plans by index, and `more` goes into the plan."""
    outputs = step.command.action.outputs.to_list()
    record = ctx.actions.declare_file(stem + ".json")
    copies = {file: ctx.actions.declare_file("{}.{}".format(stem, at)) for at, file in enumerate(outputs) if file in step.wanted}
    taken = {file: earlier[index].copies[file] for file, index in step.command.needs.items()}
    awaited = depset([earlier[index].record for index in step.command.needs.values()]).to_list()
    file = ctx.actions.declare_file(stem + ".plan.json")
    ctx.actions.write(file, json.encode(more | {
        "after": [file.path for file in awaited],
        "foreignRunfiles": step.conditions.foreign_runfiles,
        "inputs": {file.path: copy.path for file, copy in taken.items()},
        "outputs": [
            {"copy": copies[file].path if file in copies else None, "isFolder": file.is_directory, "isLink": is_link(file), "path": file.path}
            for file in outputs
        ],
        "record": record.path,
        "seconds": step.seconds,
    }))
    return struct(copies = copies, file = file, inputs = taken.values() + awaited + [file], record = record, stem = stem)

def _real_inputs(step):
    return [file for file in step.command.action.inputs.to_list() + step.headers if file not in step.command.needs]

def _run_as_usual(ctx, stem, step, earlier, saved = None):
    """Runs a command with the strategy that the target's action has. The File `saved` gets its command line."""
    action, conditions = step.command.action, step.conditions
    plan = _plan(ctx, stem, step, earlier, {"onlySaves": conditions.needs_worker, "saveCommand": saved.path} if saved else {})

    # Shadowing also brings the inputs that an action finds only as it runs, as a C++ compile finds its headers.
    is_shadow = not step.command.needs
    toolchain = conditions.toolchain
    ctx.actions.run(
        executable = toolchain.node,
        arguments = [toolchain.dxtool.path, "record-action", "--", plan.file.path] + _arguments(ctx, action),
        inputs = plan.inputs + ([] if is_shadow else _real_inputs(step)),
        tools = toolchain.tools + conditions.tools,
        outputs = [plan.record] + plan.copies.values() + ([saved] if saved else []),
        env = action.env,
        use_default_shell_env = conditions.inherits_environment,
        execution_requirements = {} if conditions.needs_worker else _requirements(conditions),
        toolchain = conditions.toolchain_type,
        # With the same mnemonic, --strategy and --modify_execution_info apply. Ours may be sent to the worker, which this is not.
        mnemonic = action.mnemonic + ("Again" if conditions.is_ours else ""),
        progress_message = "Running the {} action that %{{label}} expects to fail".format(action.mnemonic),
        **({"shadowed_action": action} if is_shadow else {})
    )
    return plan

def _run_unconfined(ctx, stem, step, earlier, saved):
    """Runs the `saved` command on this machine. Its arguments and variables come in files, so that one worker serves all."""
    action, conditions = step.command.action, step.conditions
    plan = _plan(ctx, stem, step, earlier, {"unconfined": {"command": saved.path, "env": action.env}})
    run_dxtool(
        ctx,
        dxtool_args(ctx, "record-action").add("--").add(plan.file),
        inputs = plan.inputs + _real_inputs(step) + [saved],
        tools = conditions.tools,
        outputs = [plan.record] + plan.copies.values(),
        use_default_shell_env = conditions.inherits_environment,
        execution_requirements = _requirements(conditions) | (_WORKER if conditions.needs_worker else _UNCONFINED),
        toolchain_type = conditions.toolchain_type,
        mnemonic = "DxUnconfined",
        progress_message = "Running the {} action with no sandbox, for %{{label}} and its 'execution_requirements'".format(action.mnemonic),
    )
    return plan

def plan_replay(ctx, target, members, probes, seconds):
    """Declares the actions whose records the test judges.

    Args:
      ctx: The test's context.
      target: The target under test.
      members: Those of its InspectedInfo.
      probes: The same, analysed with one more variable in `--action_env`.
      seconds: How long a command may take.

    Returns:
      The reason why the commands cannot be run as Bazel would, as a string. Otherwise a list of structs, one for each
      command: its `mnemonic`, its `conditions`, and in `records` one File for each run.
    """
    commands = needed_commands(ctx, target, members, probes)
    all_conditions = [conditions_of(ctx, command) for command in commands]
    for conditions in all_conditions:
        if type(conditions) == "string":
            return conditions
    wanted = {file: True for command in commands for file in command.needs}
    made = {file: True for command in commands for file in command.action.outputs.to_list()}
    headers = [file for file in output_group(target, "compilation_prerequisites_INTERNAL_") if file not in made]

    # The original action may have asked for no sandbox, so it must fail both with one and without.
    runs_twice = not all([conditions.requirements_are_known for conditions in all_conditions])
    usual, unconfined, results = {}, {}, {}
    for command, conditions in zip(commands, all_conditions):
        index, mnemonic = command.index, command.action.mnemonic
        step = struct(command = command, conditions = conditions, headers = headers if mnemonic == "CppCompile" else [], seconds = seconds, wanted = wanted)
        stem = "_{}/{}".format(ctx.label.name, index)
        is_saved = conditions.needs_worker or not conditions.requirements_are_known
        saved = ctx.actions.declare_file(stem + ".command.json") if is_saved else None
        usual[index] = _run_as_usual(ctx, stem, step, usual, saved)
        if conditions.needs_worker:
            # That action has only saved the command, since a worker cannot be given it directly.
            usual[index] = _run_unconfined(ctx, stem + "w", step, usual, saved)
        if saved and runs_twice:
            unconfined[index] = _run_unconfined(ctx, stem + "u", step, unconfined, saved)
        elif runs_twice:
            unconfined[index] = _run_as_usual(ctx, stem + "u", step, unconfined)

        after = [record for other in command.guards for record in results[other].records]
        plans = [run[index] for run in [usual, unconfined] if index in run]
        records = [guarded(ctx, plan.stem, plan.record, after) if after else plan.record for plan in plans]
        results[index] = struct(conditions = conditions, mnemonic = mnemonic, records = records)
    return results.values()
