"""The failure_test rule."""

load("//rules/private:dxtool.bzl", "TOOLCHAIN_TYPE")
load("//rules/private:launcher.bzl", "LAUNCHER_ATTRS", "display_label", "launch_test", "runfile", "runfiles_location")
load(":failure/inspect.bzl", "InspectedInfo", "inspect")
load(":failure/replay.bzl", "plan_replay")

# An attribute that is left out must differ from one that is empty by mistake.
_UNSET = "<unset>"
_ANY_STATUS = -1

_ALLOW_FAILURES = "//command_line_option:allow_analysis_failures"

def _catch_analysis_failures_impl(settings, attr):
    return {_ALLOW_FAILURES: attr.phase == "analysis" or settings[_ALLOW_FAILURES]}

_catch_analysis_failures = transition(
    implementation = _catch_analysis_failures_impl,
    inputs = [_ALLOW_FAILURES],
    outputs = [_ALLOW_FAILURES],
)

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
    subject = {
        "args": inspected.args,
        "env": target[RunEnvironmentInfo].environment if RunEnvironmentInfo in target else inspected.env,
        "executable": runfiles_location(ctx, executable),
        "phase": "run",
    }
    return subject, ctx.runfiles([executable]).merge(target[DefaultInfo].default_runfiles)

def _plan_analysis(ctx, target):
    causes = target[AnalysisFailureInfo].causes.to_list() if AnalysisFailureInfo in target else []
    return {"failures": [cause.message for cause in causes], "phase": "analysis"}, ctx.runfiles()

def _failure_test_impl(ctx):
    target = ctx.attr.target[0]
    expected = _expected(ctx)
    if ctx.attr.phase != "analysis" and InspectedInfo not in target:
        fail("{} is a file; name the rule that is to fail".format(target.label))
    inspected = target[InspectedInfo] if ctx.attr.phase != "analysis" else None
    phase = ctx.attr.phase or ("run" if inspected.is_executable and not ctx.attr.mnemonic else "build")
    if ctx.attr.mnemonic and phase != "build":
        fail("'mnemonic' picks an action, so it needs phase = \"build\"")
    if phase == "analysis" and "exitCode" in expected:
        fail("an analysis failure has no 'exit_code'")

    if phase == "analysis":
        subject, runfiles = _plan_analysis(ctx, target)
    elif phase == "run":
        subject, runfiles = _plan_run(ctx, target, inspected)
    else:
        subject, runfiles = plan_replay(ctx, target, inspected)
    sources = [file for file in inspected.sources if not file.is_directory] if inspected else []
    spec = {
        "expected": expected,
        "kind": "failure",
        "sources": [runfile(ctx, file) for file in depset(sources).to_list()],
        "subject": subject,
        "target": display_label(target.label),
        "timeLimit": ctx.attr.time_limit,
    }
    providers = [launch_test(ctx, spec, runfiles.merge(ctx.runfiles(sources)))]
    if phase == "run" and RunEnvironmentInfo in target:
        providers.append(RunEnvironmentInfo(inherited_environment = target[RunEnvironmentInfo].inherited_environment))
    return providers

failure_test = rule(
    implementation = _failure_test_impl,
    doc = """Passes when a target fails, and for the stated reason.

The target may be of any rule. Give it `tags = ["manual"]`, so that `bazel build //...` leaves it alone.
State the reason with the attributes below, with `expected-error` comments in the target's sources, or with both.
The test fails when the target succeeds, crashes, cannot be started, times out or says something else.""",
    attrs = {
        "target": attr.label(doc = "The target that is to fail.", mandatory = True, aspects = [inspect], cfg = _catch_analysis_failures),
        "phase": attr.string(
            doc = "What is to fail. By default, the run of an executable and the build of anything else.",
            values = ["", "build", "run", "analysis"],
        ),
        "mnemonic": attr.string(doc = "The kind of action that is to fail, such as `CppCompile`. By default, any that the build needs."),
        "code": attr.string(doc = "The code of a dxtool error.", default = _UNSET),
        "message": attr.string(doc = "Text in the error's message.", default = _UNSET),
        "pattern": attr.string(doc = "A JavaScript regular expression that matches in the message.", default = _UNSET),
        "at": attr.string(doc = "The error's place: `file:line` or `file:line:column`. Leading folders may be left out.", default = _UNSET),
        "exit_code": attr.int(doc = "The exit status.", default = _ANY_STATUS),
        "time_limit": attr.int(doc = "The seconds that the target may take. By default, nine tenths of the test's timeout."),
    } | LAUNCHER_ATTRS,
    test = True,
    toolchains = [TOOLCHAIN_TYPE],
)
