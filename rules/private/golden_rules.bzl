"""The test and the updater behind dx_golden_test. Both work out the same pairs of a container and its golden."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":dxtool.bzl", "TOOLCHAIN_TYPE", "four_character_code")
load(":launcher.bzl", "LAUNCHER_ATTRS", "TEST_EXEC_GROUPS", "display_label", "launch_test", "runfile")
load(":origins.bzl", "find_origins", "origins_of")
load(":unavailable.bzl", "available")

def _path_in_repository(file):
    return file.short_path.split("/", 2)[2] if file.short_path.startswith("../") else file.short_path

def _subjects(ctx):
    """For each of the target's files: that `file`, the `actual` File that stands for it, and its `description` if any."""
    targets, files = ([ctx.attr.src], ctx.files.src) if ctx.attr.src else (ctx.attr.srcs, ctx.files.srcs)
    if not files:
        fail("srcs is empty, so the test would check nothing")

    # A dxcontainer is there to make exact bytes, so those are what a golden of the whole container holds. Only a golden
    # of the interface asks for the description, so the compiler's front end runs for no other test.
    is_whole = ctx.attr.contents == "container"
    return [
        struct(
            file = origin.container,
            actual = origin.container if is_whole and origin.kind == "dxcontainer" else origin.unstripped,
            description = None if is_whole else origin.interface,
        )
        for origin in origins_of(targets, files)
    ]

def _name_in_build(ctx, file):
    """The path from the test's package, or from the root for a file outside it, without the extension."""
    path = paths.split_extension(_path_in_repository(file))[0]
    return path.removeprefix(ctx.label.package + "/") if ctx.label.package else path

def _by_name(ctx, subjects):
    named = {}
    for subject in subjects:
        name = _name_in_build(ctx, subject.file)
        if name in named and named[name].actual != subject.actual:
            fail("srcs: {} and {} would both be named {} in the golden".format(named[name].file.short_path, subject.file.short_path, name))
        named[name] = subject
    return named

def _single(ctx, subject = None, shaders = None):
    golden = ctx.file.golden
    if ctx.attr.is_package_file and not golden.is_source:
        fail("golden: {} is the output of a rule, so the stored file of that name cannot be read; choose another name".format(golden.short_path))
    return [struct(path = _path_in_repository(golden), subject = subject, shaders = shaders, golden = golden if ctx.attr.golden_exists else None)]

def _in_folder(ctx, subjects):
    folder = paths.join(ctx.label.package, ctx.attr.golden_dir)
    goldens = {}
    for file in ctx.files.goldens:
        path = _path_in_repository(file)
        if not file.is_source or file.owner.workspace_name != ctx.label.workspace_name or paths.dirname(path) != folder:
            fail("{} is not a stored file in {}; no rule there may have a golden's name".format(file.short_path, folder))
        goldens[path] = file
    actuals = {}
    for subject in subjects:
        path = paths.join(folder, paths.replace_extension(subject.file.basename, ctx.attr.extension))
        if path in actuals and actuals[path].actual != subject.actual:
            fail("srcs: {} and {} would share the golden {}".format(actuals[path].actual.short_path, subject.file.short_path, path))
        actuals[path] = subject
    return [struct(path = path, subject = actuals.get(path), shaders = None, golden = goldens.get(path)) for path in actuals | goldens]

def _entries(ctx):
    if ctx.attr.subpackage:
        fail("the goldens would lie in the package {}, where this test cannot see them; choose another folder, or name a golden there by its label".format(ctx.attr.subpackage))
    if ctx.attr.contents == "interface" and ctx.attr.ignore_parts:
        fail("ignore_parts: an interface has no parts")
    subjects = _subjects(ctx)
    if ctx.attr.src:
        entries = _single(ctx, subject = subjects[0])
    elif ctx.attr.golden_dir:
        entries = _in_folder(ctx, subjects)
    elif ctx.attr.contents == "interface":
        entries = _single(ctx, shaders = _by_name(ctx, subjects))
    else:
        fail("one golden for several 'srcs' holds their interface; add contents = \"interface\", or give 'golden_dir'")
    for entry in entries:
        if ctx.attr.contents == "interface" and not entry.path.lower().endswith((".yaml", ".yml", ".json")):
            fail("{}: the golden of an interface is text, so its name must end in .yaml or .json".format(entry.path))
    goldens = {file: True for file in ctx.files.golden + ctx.files.goldens}
    for subject in subjects:
        for file in [subject.file, subject.actual]:
            if file in goldens:
                fail("{} is both a container under test and a golden, so the test could never fail".format(file.short_path))
    return entries

def _shown(subject):
    return {"actual": runfile(subject.actual), "description": subject.description and runfile(subject.description)}

def _shown_entry(entry):
    shown = {"golden": entry.golden and runfile(entry.golden), "path": entry.path}
    if entry.shaders:
        return shown | {"shaders": [{"name": name} | _shown(subject) for name, subject in entry.shaders.items()]}
    return shown | (_shown(entry.subject) if entry.subject else {})

def _files_of(entry):
    subjects = entry.shaders.values() if entry.shaders else [entry.subject]
    return [entry.golden] + [file for subject in subjects if subject for file in [subject.actual, subject.description]]

def _launch(ctx, kind, entries, update, toolchain = None):
    spec = {
        "allow": ctx.attr.allow,
        "contents": ctx.attr.contents,
        "entries": [_shown_entry(entry) for entry in entries],
        "error": ctx.attr.error,
        "failOn": ctx.attr.fail_on,
        "ignoreParts": [four_character_code("ignore_parts", code) for code in ctx.attr.ignore_parts],
        "kind": kind,
        "update": update,
    }
    return [launch_test(ctx, spec, [file for entry in entries for file in _files_of(entry) if file], toolchain = toolchain)]

def _test_impl(ctx):
    return _launch(ctx, "golden", _entries(ctx), display_label(ctx.label) + ".update")

def _update_problem(ctx):
    golden = ctx.file.golden
    if ctx.label.workspace_name or (golden and golden.owner.workspace_name):
        return "the golden is in the repository @@{}, and must be updated there".format((golden.owner if golden else ctx.label).workspace_name)
    if golden and not golden.is_source:
        return "the golden {} is the output of {}, so there is no file to write".format(golden.short_path, display_label(golden.owner))
    return None

def _update_impl(ctx):
    toolchain = available(ctx.attr._runtime[platform_common.ToolchainInfo])
    entries = _entries(ctx)
    problem = _update_problem(ctx)

    # The updater refuses only when it is run, so that `bazel build //...` passes. It reads no golden, so none need exist.
    if problem:
        return [launch_test(ctx, {"kind": "refusal", "reason": problem}, [], toolchain = toolchain)]
    unread = [struct(path = entry.path, subject = entry.subject, shaders = entry.shaders, golden = None) for entry in entries]
    return _launch(ctx, "golden_update", unread, display_label(ctx.label), toolchain)

_ATTRS = {
    "src": attr.label(allow_single_file = True, aspects = [find_origins]),
    "srcs": attr.label_list(allow_files = True, aspects = [find_origins]),
    "golden": attr.label(allow_single_file = True),
    "golden_exists": attr.bool(default = True),
    "is_package_file": attr.bool(doc = "Whether `golden` names a stored file of this package."),
    "golden_dir": attr.string(),
    "goldens": attr.label_list(doc = "Those that exist in `golden_dir`.", allow_files = True),
    "subpackage": attr.string(doc = "The package that hides the goldens from this one."),
    "extension": attr.string(),
    "contents": attr.string(default = "container", values = ["container", "interface"]),
    "fail_on": attr.string(default = "any", values = ["breaking", "interface", "code", "any"]),
    "allow": attr.string_list(),
    "error": attr.string_list(),
    "ignore_parts": attr.string_list(),
} | LAUNCHER_ATTRS

_dx_golden_test = rule(implementation = _test_impl, attrs = _ATTRS, exec_groups = TEST_EXEC_GROUPS, test = True, toolchains = [TOOLCHAIN_TYPE])

# `bazel run` starts the updater on this machine, whatever the platforms.
_dx_golden_update = rule(implementation = _update_impl, attrs = _ATTRS | {"_runtime": attr.label(default = Label(":runtime_host"))}, executable = True)

# Bazel takes a rule's kind from the first variable that holds the rule. Users' queries rely on these names.
golden_rules = struct(test = _dx_golden_test, update = _dx_golden_update)
