"""The aspect through which failure_test sees a target's actions and attributes."""

InspectedInfo = provider(
    doc = "What only an aspect can see of a target.",
    fields = {
        "actions": "Its actions.",
        "args": "Its `args`, expanded as `bazel run` would.",
        "env": "Its `env`, likewise.",
        "is_executable": "Whether it can be run.",
        "sources": "The Files whose comments may hold expectations.",
        "tools": "The DefaultInfo of each dependency that has runfiles of its own.",
    },
)

def _targets(value):
    values = value if type(value) == "list" else value.keys() if type(value) == "dict" else [value]
    return [item for item in values if type(item) == "Target"]

def _has_runfiles(target):
    files_to_run = target[DefaultInfo].files_to_run
    return bool(files_to_run and files_to_run.executable and files_to_run.runfiles_manifest)

def _expand(ctx, attribute, text, targets):
    # In `args` and `env`, a location is a path among the runfiles.
    text = text.replace("$(location ", "$(rootpath ").replace("$(locations ", "$(rootpaths ")
    return ctx.expand_make_variables(attribute, ctx.expand_location(text, targets), {})

def _inspect_impl(target, ctx):
    attrs = ctx.rule.attr
    dependencies = {dep.label: dep for name in dir(attrs) for dep in _targets(getattr(attrs, name))}.values()
    is_executable = _has_runfiles(target) or getattr(attrs, "executable", False) == True
    args = getattr(attrs, "args", []) if _has_runfiles(target) else []
    env = getattr(attrs, "env", {}) if _has_runfiles(target) and RunEnvironmentInfo not in target else {}
    return [InspectedInfo(
        actions = target.actions,
        args = [word for arg in args for word in ctx.tokenize(_expand(ctx, "args", arg, dependencies))],
        env = {name: _expand(ctx, "env", value, dependencies) for name, value in env.items()} if type(env) == "dict" else {},
        is_executable = is_executable,
        sources = [file for name in ["src", "srcs", "hdrs"] for file in getattr(ctx.rule.files, name, [])],
        tools = [dep[DefaultInfo] for dep in dependencies if _has_runfiles(dep)],
    )]

inspect = aspect(implementation = _inspect_impl)
