"""The failure_test rule."""

load("@dx_this_bazel//:facts.bzl", "EXTERNAL_FOLDER", "WORKSPACE_FOLDER")
load("//rules/private:compiler_choice.bzl", "COMPILER_TOOLCHAINS", "PLATFORM_PER_TOOLCHAIN")
load("//rules/private:launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS", "display_label", "launch_test", "runfile", "runfiles_location")
load("//rules/private:platforms.bzl", "EXEC_PLATFORM_ATTRS")
load(":failure/action_graph.bzl", "output_group")
load(":failure/conditions.bzl", "PROBE_VARIABLE", "UNSTATED", "requirements_of_tags")
load(":failure/guard.bzl", "GUARD_ATTRS")
load(":failure/inspect.bzl", "InspectedInfo", "inspect")
load(":failure/replay.bzl", "plan_replay")

# The rule must tell an attribute that was left out from one that is empty by mistake.
_UNSET = "<unset>"
_ANY_STATUS = -1

# Nine tenths of each of Bazel's timeouts, in seconds.
_TIME_LIMITS = {"eternal": 3240, "long": 810, "moderate": 270, "short": 54}

_ACTION_ENV = "//command_line_option:action_env"
_ALLOW_FAILURES = "//command_line_option:allow_analysis_failures"

def _catch_analysis_failures_impl(settings, attr):
    return {_ALLOW_FAILURES: attr.phase == "analysis" or settings[_ALLOW_FAILURES]}

_catch_analysis_failures = transition(
    implementation = _catch_analysis_failures_impl,
    inputs = [_ALLOW_FAILURES],
    outputs = [_ALLOW_FAILURES],
)

def _add_probe_impl(_settings, _attr):
    return {_ACTION_ENV: [PROBE_VARIABLE + "=1"]}

_add_probe = transition(implementation = _add_probe_impl, inputs = [], outputs = [_ACTION_ENV])

def _probed_target(target, phase):
    return None if phase in ["analysis", "run"] else target

def _expected(ctx):
    expected = {name: getattr(ctx.attr, name) for name in ["code", "message", "pattern", "at"] if getattr(ctx.attr, name) != _UNSET}
    for name, value in expected.items():
        if not value.strip():
            fail("'{}' is empty, so it would match any failure; in a select(), use None".format(name))
    if ctx.attr.exit_code == 0:
        fail("'exit_code' is 0, which is no failure")
    if ctx.attr.exit_code != _ANY_STATUS:
        expected["exitCode"] = ctx.attr.exit_code
    return expected

def _plan_run(ctx, target, inspected):
    if not inspected.is_executable:
        fail("{} is not executable; use phase = \"build\"".format(target.label))
    executable = target[DefaultInfo].files_to_run.executable
    own = inspected.members[0]
    is_test = own.kind.endswith("_test")
    requirements = requirements_of_tags(own.tags)
    subject = {
        "args": inspected.run.args,
        "env": inspected.run.env,
        "executable": runfiles_location(ctx, executable),
        "isTest": is_test,
        # `bazel run` uses no sandbox.
        "isWronglyConfined": not is_test and not [tag for tag in ["local", "no-sandbox"] if tag in own.tags + ctx.attr.tags],
        "phase": "run",
    }
    return struct(
        subject = subject,
        inputs = [],
        runfiles = ctx.runfiles([executable]).merge(target[DefaultInfo].default_runfiles),
        providers = [
            RunEnvironmentInfo(inherited_environment = inspected.run.inherited),
            testing.ExecutionInfo(requirements),
            # Bazel does not start an executable that fails its validation.
            OutputGroupInfo(_validation = output_group(target, "_validation")),
        ],
    )

def _plan_analysis(target):
    causes = target[AnalysisFailureInfo].causes.to_list() if AnalysisFailureInfo in target else []

    # A traceback has absolute paths, with which a second checkout would miss the cache.
    failures = [cause.message.replace(EXTERNAL_FOLDER + "/", "external/").replace(WORKSPACE_FOLDER + "/", "") for cause in causes]
    return struct(subject = {"failures": failures, "phase": "analysis"}, inputs = [], runfiles = None, providers = [])

def _plan_build(ctx, target, inspected):
    probes = ctx.attr._probe[0][InspectedInfo].members
    replayed = plan_replay(ctx, target, inspected.members, probes, ctx.attr.time_limit or _TIME_LIMITS[ctx.attr.timeout])
    if type(replayed) == "string":
        # The test goes red, and the rest of `bazel build //...` is left alone.
        return struct(subject = {"phase": "refused", "reason": replayed}, inputs = [], runfiles = None, providers = [])
    steps = [
        {
            "isOurs": step.conditions.is_ours,
            "isPrerequisite": ctx.attr.mnemonic not in ["", step.mnemonic],
            "lacksProperties": step.conditions.lacks_properties,
            "mayLeaveSandbox": not step.conditions.requirements_are_known,
            "mnemonic": step.mnemonic,
            "records": [runfile(record) for record in step.records],
        }
        for step in replayed
    ]
    records = [record for step in replayed for record in step.records]
    return struct(subject = {"phase": "build", "steps": steps}, inputs = records, runfiles = None, providers = [])

def _failure_test_impl(ctx):
    target = ctx.attr.target[0]
    expected = _expected(ctx)
    if ctx.attr.phase != "analysis" and InspectedInfo not in target:
        fail("{} is a file; name the rule that is to fail".format(target.label))
    inspected = target[InspectedInfo] if ctx.attr.phase != "analysis" else None
    picks_actions = bool(ctx.attr.mnemonic or ctx.attr.output_groups)
    phase = ctx.attr.phase or ("run" if inspected.is_executable and not picks_actions else "build")
    if picks_actions and phase != "build":
        fail("'mnemonic' and 'output_groups' pick actions, so they need phase = \"build\"")
    if phase == "analysis" and "exitCode" in expected:
        fail("an analysis failure has no 'exit_code'")

    if phase == "analysis":
        plan = _plan_analysis(target)
    elif phase == "run":
        plan = _plan_run(ctx, target, inspected)
    else:
        plan = _plan_build(ctx, target, inspected)
    members = inspected.members if inspected else []
    made = {file: True for member in members for action in member.actions for file in action.outputs.to_list()}
    sources = depset([file for member in members for file in member.sources if not file.is_directory and file not in made]).to_list()
    spec = {
        "expected": expected,
        "kind": "failure",
        "sources": [runfile(file) for file in sources],
        "subject": plan.subject,
        "target": display_label(target.label),
        "timeLimit": ctx.attr.time_limit,
    }
    return [launch_test(ctx, spec, sources + plan.inputs, plan.runfiles)] + plan.providers

failure_test = rule(
    implementation = _failure_test_impl,
    doc = """Passes when a target fails, and for the stated reason.

The target may be of any rule. Give it `tags = ["manual"]`, so that `bazel build //...` leaves it alone.
State the reason with the attributes below, with `expected-error` comments in the target's sources, or with both.
The test fails when the target succeeds, crashes, cannot be started, times out or says something else.""",
    attrs = {
        "target": attr.label(
            doc = "The target that is to fail.",
            mandatory = True,
            aspects = [inspect],
            cfg = _catch_analysis_failures,
            # Bazel runs the validation actions of every dependency but a tool, and the test could then not be built.
            flags = ["IS_TOOL_DEPENDENCY"],
        ),
        "phase": attr.string(
            doc = "What is to fail. By default, the run of an executable and the build of anything else.",
            values = ["", "build", "run", "analysis"],
        ),
        "mnemonic": attr.string(doc = "The kind of action that is to fail, such as `CppCompile`. By default, any that the build needs."),
        "output_groups": attr.string_list(doc = "Groups to build beside the default outputs, as with `--output_groups=+NAME`."),
        "execution_requirements": attr.string_dict(
            doc = "Those that another party's rule gives its actions, which Bazel does not tell. Without this, an action must fail both in and out of the sandbox.",
            default = UNSTATED,
        ),
        "code": attr.string(doc = "The code of a dxtool error.", default = _UNSET),
        "message": attr.string(doc = "Text in the error's message.", default = _UNSET),
        "pattern": attr.string(doc = "A JavaScript regular expression that matches in the message.", default = _UNSET),
        "at": attr.string(doc = "The error's place: `file:line` or `file:line:column`. Leading folders may be left out.", default = _UNSET),
        "exit_code": attr.int(doc = "The exit status.", default = _ANY_STATUS),
        "time_limit": attr.int(doc = "The seconds that the target may take. By default, nine tenths of the test's timeout."),
        # The target again, with the probe variable set. This copy is analysed and never built.
        "_probe": attr.label(default = _probed_target, aspects = [inspect], cfg = _add_probe),
    } | LAUNCHER_ATTRS | EXEC_PLATFORM_ATTRS | GUARD_ATTRS | PLATFORM_PER_TOOLCHAIN,
    exec_groups = TEST_EXEC_GROUPS,
    fragments = ["cpp"],
    test = True,
    toolchains = COMPILER_TOOLCHAINS,
)
