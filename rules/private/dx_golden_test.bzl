"""The dx_golden_test macro."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":golden_rules.bzl", "golden_rules")
load(":macros.bzl", "common_attributes")

def _subpackage_holding(folder):
    """The package below this one that `folder` is in, or the empty string."""
    names = folder.split("/") if folder else []
    found = native.subpackages(include = ["/".join(names[:count + 1]) for count in range(len(names))], allow_empty = True) if names else []
    return "//" + paths.join(native.package_name(), found[0]) if found else ""

def _plain_path(attribute, path):
    normalized = paths.normalize(path)
    if paths.is_absolute(normalized) or normalized.split("/")[0] == ".." or "*" in path or "?" in path:
        fail("{}: {} must be a path in this package, with no wildcard".format(attribute, repr(path)))
    return normalized

def _golden_attrs(golden):
    if type(golden) != "string" or golden.startswith(("//", "@")):
        return {"golden": golden}
    path = _plain_path("golden", golden.removeprefix(":"))
    subpackage = _subpackage_holding(paths.dirname(path))
    if subpackage:
        return {"subpackage": subpackage}
    return {"golden": ":" + path, "golden_exists": bool(native.glob([path], allow_empty = True)), "is_package_file": True}

def _folder_attrs(golden_dir, extension, goldens):
    folder = _plain_path("golden_dir", golden_dir)
    if folder == ".":
        fail("golden_dir must be a folder of its own, because updating removes what is stale in it")
    if goldens != None:
        return {"golden_dir": folder, "goldens": goldens}

    # `*.yaml` would not match a name that starts with a dot.
    stored = [":" + path for path in native.glob([folder + "/*"], allow_empty = True) if path.endswith(extension)]
    return {"golden_dir": folder, "goldens": stored, "subpackage": _subpackage_holding(folder)}

def dx_golden_test(name, src = None, golden = None, srcs = None, golden_dir = None, extension = ".yaml", fail_on = "any", ignore_parts = [], contents = "container", goldens = None, allow = [], error = [], **kwargs):
    """Passes when containers are the same as their goldens, and else prints what changed.

    `bazel run :NAME.update` accepts the change. It also creates missing goldens and removes stale ones. The HTML report
    is `diff.html` among the test's undeclared outputs.

    Args:
      name: The test.
      src: One container.
      golden: Its golden: a dump if the name ends in `.yaml` or `.json`, and else a binary. With `srcs`, it is the one
        interface of them all, and `contents` must be `interface`. A path in this package need not exist before the
        test builds. In a symbolic macro, give a `Label` or a `select()`.
      srcs: Instead of `src`, several containers. One `golden` names each by its path from this package, without the
        extension.
      golden_dir: Instead of `golden`, a folder in this package with a golden for each of `srcs`. It cannot be a `select()`. A file there that has the extension
        and no container is stale.
      extension: That of the goldens in `golden_dir`: `.yaml`, `.json`, or another for binaries.
      fail_on: The least change that fails the test: `breaking`, `interface`, `code` or `any`.
      ignore_parts: Four-character codes of parts to compare as if neither side had them.
      contents: What a golden stores: the whole `container`, or its `interface` as `dxtool reflect` prints it.
      goldens: The files that are in `golden_dir`, for a symbolic macro, which cannot look for them.
      allow: Rules of `diff`, such as `resource-name`. What they find is reported, and does not fail the test.
      error: With `interface-unseen`, the test fails where a layout could not be compared.
      **kwargs: The attributes that every test has.
    """
    if [src != None, golden != None, srcs != None, golden_dir != None] not in [[True, True, False, False], [False, True, True, False], [False, False, True, True]]:
        fail("give 'src' and 'golden', or 'srcs' and 'golden', or 'srcs' and 'golden_dir'")
    if goldens != None and golden_dir == None:
        fail("'goldens' goes with 'golden_dir'")
    if not extension.startswith(".") or "/" in extension:
        fail("extension: {} must start with a dot, and have no slash".format(repr(extension)))
    attrs = {"allow": allow, "contents": contents, "error": error, "extension": extension, "fail_on": fail_on, "ignore_parts": ignore_parts, "src": src, "srcs": srcs}
    attrs |= _golden_attrs(golden) if golden_dir == None else _folder_attrs(golden_dir, extension, goldens)
    golden_rules.test(name = name, **(attrs | kwargs))
    golden_rules.update(name = name + ".update", **(attrs | common_attributes(kwargs) | {"testonly": True}))
