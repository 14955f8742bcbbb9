"""The dx_golden_test macro."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":dxtool.bzl", "TOOLCHAIN_TYPE", "four_character_code")
load(":launcher.bzl", "LAUNCHER_ATTRS", "display_label", "launch_test", "runfile")
load(":macros.bzl", "common_attributes")

def _actual_by_path(ctx):
    """Returns each container by its golden's path from the root of the repository."""
    if ctx.attr.src:
        package, _, name = ctx.attr.golden.rpartition(":")
        return {paths.join(package.partition("//")[2] if package else ctx.label.package, name): ctx.file.src}
    found = {}
    for file in ctx.files.srcs:
        path = paths.join(ctx.label.package, ctx.attr.golden_dir, paths.replace_extension(file.basename, ctx.attr.extension))
        if path in found:
            fail("srcs: {} and {} would share the golden {}".format(found[path].short_path, file.short_path, path))
        found[path] = file
    if not found:
        fail("srcs is empty, so the test would check nothing")
    return found

def _launch(ctx, kind, update):
    actuals = _actual_by_path(ctx)
    goldens = {paths.join(file.owner.package, file.owner.name): file for file in ctx.files.goldens}
    if ctx.attr.golden_file:
        goldens = {path: ctx.file.golden_file for path in actuals}
    spec = {
        "entries": [
            {"actual": runfile(ctx, actuals[path]) if path in actuals else None, "golden": runfile(ctx, goldens[path]) if path in goldens else None, "path": path}
            for path in actuals | goldens
        ],
        "failOn": ctx.attr.fail_on,
        "ignoreParts": [four_character_code("ignore_parts", code) for code in ctx.attr.ignore_parts],
        "kind": kind,
        "update": update,
    }
    return [launch_test(ctx, spec, ctx.runfiles(actuals.values() + goldens.values()))]

def _test_impl(ctx):
    return _launch(ctx, "golden", display_label(ctx.label) + ".update")

def _update_impl(ctx):
    if ctx.label.workspace_name:
        fail("the goldens of another repository must be updated there")
    return _launch(ctx, "golden_update", display_label(ctx.label))

_ATTRS = {
    "src": attr.label(allow_single_file = True),
    "srcs": attr.label_list(allow_files = True),
    "golden": attr.string(),
    "golden_dir": attr.string(),
    "goldens": attr.label_list(doc = "Those that exist.", allow_files = True),
    "golden_file": attr.label(doc = "One that a glob cannot find.", allow_single_file = True),
    "extension": attr.string(),
    "fail_on": attr.string(default = "any", values = ["interface", "code", "any"]),
    "ignore_parts": attr.string_list(),
} | LAUNCHER_ATTRS

_dx_golden_test = rule(implementation = _test_impl, attrs = _ATTRS, test = True, toolchains = [TOOLCHAIN_TYPE])
_dx_golden_update = rule(implementation = _update_impl, attrs = _ATTRS, executable = True, toolchains = [TOOLCHAIN_TYPE])

def dx_golden_test(name, src = None, golden = None, srcs = None, golden_dir = None, extension = ".yaml", fail_on = "any", ignore_parts = [], **kwargs):
    """Passes when containers are the same as their goldens, and else prints what changed.

    `bazel run :NAME.update` accepts the change. It also creates missing goldens and removes stale ones. The HTML report
    is `diff.html` among the test's undeclared outputs.

    Args:
      name: The test.
      src: One container.
      golden: Its golden: a dump if the name ends in `.yaml` or `.json`, and else a binary. A file of this package need
        not exist yet, unless it is chosen by a `select()`.
      srcs: Instead of `src`, several containers.
      golden_dir: Their goldens' folder in this package. It cannot be a `select()`. A file there that has the extension
        and no container is stale.
      extension: That of the goldens in `golden_dir`: `.yaml`, `.json`, or another for binaries.
      fail_on: The least change that fails the test: `interface`, `code` or `any`.
      ignore_parts: Four-character codes of parts to compare as if neither side had them.
      **kwargs: The attributes that every test has.
    """
    if [src != None, golden != None, srcs != None, golden_dir != None] not in [[True, True, False, False], [False, False, True, True]]:
        fail("give 'src' and 'golden', or 'srcs' and 'golden_dir'")
    if not extension.startswith("."):
        fail("extension: {} must start with a dot".format(repr(extension)))
    attrs = {"extension": extension, "fail_on": fail_on, "golden": golden, "ignore_parts": ignore_parts, "src": src, "srcs": srcs}
    if golden_dir != None:
        folder = paths.normalize(golden_dir)
        if folder == ".":
            fail("golden_dir must be a folder of its own, because updating removes what is stale in it")
        attrs.update(golden_dir = folder, goldens = native.glob([folder + "/*" + extension], allow_empty = True))
        _dx_golden_test(name = name, **(attrs | kwargs))
    elif type(golden) == "string" and not golden.startswith(("//", "@")):
        _dx_golden_test(name = name, goldens = native.glob([golden.removeprefix(":")], allow_empty = True), **(attrs | kwargs))
    else:
        _dx_golden_test(name = name, golden_file = golden, **(attrs | kwargs))
    _dx_golden_update(name = name + ".update", **(attrs | common_attributes(kwargs) | {"testonly": True}))
