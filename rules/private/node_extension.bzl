"""Finds the machine's Node, and fetches packages with the machine's npm."""

_OLDEST_NODE = 20

def _which(repository_ctx, program, advice):
    is_windows = repository_ctx.os.name.lower().startswith("windows")
    for suffix in [".exe", ".cmd"] if is_windows else [""]:
        path = repository_ctx.which(program + suffix)
        if path:
            return path
    fail("rules_dxcontainer needs {} on PATH. {}".format(program, advice))

def _run(repository_ctx, arguments):
    result = repository_ctx.execute(arguments)
    if result.return_code != 0:
        fail("{} failed:\n{}{}".format(" ".join([str(word) for word in arguments]), result.stdout, result.stderr))
    return result.stdout

def _host_node_impl(repository_ctx):
    advice = "Install Node {} or later, or register a dx_toolchain with your own.".format(_OLDEST_NODE)

    # What is on PATH may be a version manager's shim, which would not work in an action's environment.
    script = "JSON.stringify([process.execPath, process.versions.node])"
    path, version = json.decode(_run(repository_ctx, [_which(repository_ctx, "node", advice), "-p", script]))
    if int(version.split(".")[0]) < _OLDEST_NODE:
        fail("The Node on PATH is version {}. {}".format(version, advice))
    name = "bin/node.exe" if path.endswith(".exe") else "bin/node"
    repository_ctx.symlink(path, name)
    repository_ctx.file("BUILD.bazel", 'alias(name = "node", actual = "{}", visibility = ["//visibility:public"])\n'.format(name))

_host_node = repository_rule(
    implementation = _host_node_impl,
    configure = True,
    local = True,
    environ = ["PATH"],
)

_PACKAGES_BUILD = """
package(default_visibility = ["//visibility:public"])

filegroup(
    name = "packages",
    srcs = glob(
        ["node_modules/**"],
        exclude = ["node_modules/.*", "node_modules/.bin/**", "node_modules/@esbuild/**", "node_modules/esbuild/**"],
    ),
)

filegroup(
    name = "esbuild",
    srcs = glob(["node_modules/@esbuild/*/bin/esbuild", "node_modules/@esbuild/*/esbuild.exe"], allow_empty = True),
)
"""

def _npm_packages_impl(repository_ctx):
    lock = json.decode(repository_ctx.read(Label("//:package-lock.json")))
    root = lock["packages"][""]

    # npm installs what the manifest needs, at the lock file's versions and checksums, and leaves the rest.
    dependencies = dict(root["dependencies"], **{name: root["devDependencies"][name] for name in repository_ctx.attr.tools})
    manifest = {"name": root["name"], "version": root["version"], "dependencies": dependencies}
    lock["packages"][""] = manifest
    repository_ctx.file("package.json", json.encode(manifest), executable = False)
    repository_ctx.file("package-lock.json", json.encode(lock), executable = False)
    repository_ctx.report_progress("Fetching packages with npm")
    npm = _which(repository_ctx, "npm", "It comes with Node.")
    _run(repository_ctx, [npm, "ci", "--ignore-scripts", "--include=dev", "--include=optional", "--no-audit", "--no-fund"])
    repository_ctx.file("BUILD.bazel", _PACKAGES_BUILD)

_npm_packages = repository_rule(
    implementation = _npm_packages_impl,
    attrs = {"tools": attr.string_list(doc = "The `devDependencies` to install beside the `dependencies`.")},
)

def _node_impl(module_ctx):
    _host_node(name = "dx_host_node")
    _npm_packages(name = "dx_bundle_packages", tools = ["esbuild"])
    _npm_packages(name = "dx_typecheck_packages", tools = ["@types/node", "typescript"])
    return module_ctx.extension_metadata(reproducible = True)

node = module_extension(implementation = _node_impl)
