"""The aspect through which failure_test sees a target's actions and attributes."""

load("//rules/private:hlsl_compile.bzl", "CompileInfo")
load(":failure/run_arguments.bzl", "run_settings")

InspectedInfo = provider(
    doc = "What only an aspect can see of a target.",
    fields = {
        "is_executable": "Whether it can be run.",
        "members": "A list of `_member` structs: the target, and those whose files it merely hands on, as a filegroup does.",
        "run": "Its `args` and `env`, expanded as `bazel run` would.",
    },
)

def _targets(value):
    values = value if type(value) == "list" else value.keys() if type(value) == "dict" else [value]
    return [item for item in values if type(item) == "Target"]

def _has_runfiles(target):
    files_to_run = target[DefaultInfo].files_to_run
    return bool(files_to_run and files_to_run.executable and files_to_run.runfiles_manifest)

def _member(target, ctx):
    attrs = ctx.rule.attr
    return struct(
        actions = target.actions,
        compile = target[CompileInfo] if CompileInfo in target else None,
        exec_constraints = [str(constraint.label) for constraint in getattr(attrs, "exec_compatible_with", [])],
        exec_properties = getattr(attrs, "exec_properties", {}),
        kind = ctx.rule.kind,
        label = target.label,
        sources = [file for name in ["src", "srcs", "hdrs"] for file in getattr(ctx.rule.files, name, [])],
        tags = attrs.tags + (["local"] if getattr(attrs, "local", False) == True else []),
        tools = [dep for name in dir(attrs) for dep in _targets(getattr(attrs, name)) if _has_runfiles(dep)],
    )

def _inspect_impl(target, ctx):
    own = {file: True for action in target.actions for file in action.outputs.to_list()}
    hands_on = [file for file in target[DefaultInfo].files.to_list() if not file.is_source and file not in own]
    sources = [source for source in _targets(getattr(ctx.rule.attr, "srcs", [])) if InspectedInfo in source] if hands_on else []
    return [InspectedInfo(
        is_executable = _has_runfiles(target) or getattr(ctx.rule.attr, "executable", False) == True,
        members = [_member(target, ctx)] + [member for source in sources for member in source[InspectedInfo].members],
        run = run_settings(target, ctx, expands = _has_runfiles(target)),
    )]

inspect = aspect(implementation = _inspect_impl, attr_aspects = ["srcs"])
