"""The repository of one HLSL compiler: a download, a target, or a program on this machine."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":generated_repository.bzl", "call", "load_statement")
load(":node_repository.bzl", "which")

_LIBRARY_NAMES = ["dxcompiler", "dxil", "d3dcompiler", "vkd3d"]
_LIBRARY_FOLDERS = ["lib", "lib64", "lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu"]
_WINDOWS_FILES = ["dxc.exe", "dxcompiler.dll", "dxil.dll"]
_MAX_RELEASE_DEPTH = 2

def _is_compiler_library(name):
    name = name.lower()
    return any([word in name for word in _LIBRARY_NAMES]) and any([kind in name for kind in [".dll", ".so", ".dylib"]])

def _files_in(folder, watch = "no"):
    return [path for path in folder.readdir(watch = watch) if path.exists and not path.is_dir] if folder.is_dir else []

def _libraries(repository_ctx, program, env):
    """What an installed compiler may load: the libraries beside it, and the compilers' own where a loader looks."""
    home = program.dirname
    beside = [path for path in _files_in(home, watch = "yes") if path.basename.startswith("lib") or _is_compiler_library(path.basename)]
    is_windows = program.basename.lower().endswith(".exe") and repository_ctx.os.name.lower().startswith("windows")
    if is_windows:
        searched = env.get("PATH", "").split(";") + [repository_ctx.getenv("SYSTEMROOT", "C:/Windows") + "/System32"]
    else:
        searched = [folder for name in ["LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "WINEPATH"] for folder in env.get(name, "").split(":")]
    folders = [(home.dirname or home).get_child(name) for name in _LIBRARY_FOLDERS] + [repository_ctx.path(name) for name in searched if name]

    # Windows loads the first library of a name, and System32's changes with every update.
    shadowed = [path.basename.lower() for path in beside] if is_windows else []
    elsewhere = [path for folder in folders for path in _files_in(folder) if _is_compiler_library(path.basename) and path.basename.lower() not in shadowed]
    named = [repository_ctx.path(name) if paths.is_absolute(name) else home.get_child(name) for name in repository_ctx.attr.libraries]
    for path in named:
        if not path.exists:
            fail("there is no library {}; correct 'libraries' in MODULE.bazel".format(path))
    return [path for path in beside + elsewhere + named if path != program]

def _link(repository_ctx, path, name):
    # Where Bazel copies instead of linking, as on Windows, a change must fetch the repository again.
    repository_ctx.watch(path)
    repository_ctx.symlink(path, name)
    return name

def _installed(repository_ctx, env):
    path = repository_ctx.attr.path
    is_name = "/" not in path and "\\" not in path
    found = which(repository_ctx, path) if is_name else repository_ctx.path(path)
    if not found or not found.exists:
        fail("there is no HLSL compiler {} {}; correct 'path' in MODULE.bazel".format(repr(path), "on PATH" if is_name else "on this machine"))
    compiler = _link(repository_ctx, found, "bin/" + found.basename)
    for index, library in enumerate(_libraries(repository_ctx, found.realpath, env)):
        _link(repository_ctx, library, "files/{}".format(index))

    # A copy is parted from its libraries. A link is better than a location, which would enter the cache key.
    is_copy = repository_ctx.path(compiler).realpath != found.realpath
    return {"compiler": compiler, "installed": True, "location": str(found.realpath) if is_copy else ""}

def _downloaded(repository_ctx):
    attr = repository_ctx.attr
    repository_ctx.download_and_extract(attr.url, "files", attr.sha256, stripPrefix = attr.strip_prefix)
    compiler = "files/" + attr.path
    if not repository_ctx.path(compiler).exists:
        fail("{} has no file {}; correct 'path' or 'strip_prefix'".format(attr.url, repr(attr.path)))
    return {"compiler": compiler}

def _release_root(repository_ctx):
    """Some of Microsoft's archives have `bin` at the top, and some have it in a folder."""
    folders = ["files"]
    for _ in range(_MAX_RELEASE_DEPTH + 1):
        for folder in folders:
            if repository_ctx.path(folder + "/" + repository_ctx.attr.path).exists:
                return folder
        folders = [folder + "/" + path.basename for folder in folders if repository_ctx.path(folder).is_dir for path in repository_ctx.path(folder).readdir(watch = "no")]
    fail("hlsl.dxc_release: {} has no {}, at its top or in a folder. For an archive of another layout, use hlsl.dxc(url = ..., sha256 = ..., path = ...)".format(repository_ctx.attr.url, repository_ctx.attr.path))

def _release(repository_ctx):
    attr = repository_ctx.attr
    is_for_windows = attr.path.endswith(".exe")
    windows_files = [paths.join(paths.dirname(attr.path), name) for name in _WINDOWS_FILES] if is_for_windows else []

    # Some of Microsoft's archives for Windows have backslashes in their entries.
    stem = paths.basename(attr.url).removesuffix(".zip")
    renames = {(top + path).replace("/", "\\"): path for top in ["", stem + "/"] for path in windows_files}
    if not repository_ctx.download_and_extract(attr.url, "files", attr.sha256, rename_files = renames, allow_fail = True).success:
        fail("""cannot download {}, the compiler for this shader model. Name a mirror that has it, another release or a DXC of your own in MODULE.bazel:

    hlsl = use_extension("@rules_dxcontainer//rules:extensions.bzl", "hlsl")
    hlsl.dxc(path = "dxc")  # or hlsl.dxc_release(mirror = "https://...", version = "...")""".format(attr.url))
    root = _release_root(repository_ctx)
    compiler = root + "/" + attr.path

    # Some of the archives for Linux do not mark the program as executable.
    if not is_for_windows and repository_ctx.which("chmod"):
        repository_ctx.execute(["chmod", "+x", compiler])

    # The rest is headers, other tools, and the programs for other CPUs.
    libraries = ["lib/" + path.basename for path in _files_in(repository_ctx.path(root + "/lib")) if _is_compiler_library(path.basename)]
    kept = [root + "/" + path for path in windows_files or [attr.path] + libraries]
    return {"compiler": compiler, "data": [path for path in kept if repository_ctx.path(path).exists]}

def _compiler_repository_impl(repository_ctx):
    attr = repository_ctx.attr
    settings = json.decode(attr.settings)
    if attr.url:
        found = _release(repository_ctx) if attr.is_release else _downloaded(repository_ctx)
    else:
        found = {"compiler": attr.label} if attr.label else _installed(repository_ctx, settings["env"])
    repository_ctx.file("BUILD.bazel", "".join([
        load_statement(Label(":hlsl_toolchain.bzl"), "declared_compiler"),
        'filegroup(name = "data", srcs = glob(["files/**"], allow_empty = True))\n',
        call("declared_compiler", name = "compiler", visibility = ["//visibility:public"], **({"data": [":data"]} | settings | found)),
    ]))

compiler_repository = repository_rule(
    implementation = _compiler_repository_impl,
    attrs = {name: attr.string() for name in ["settings", "label", "path", "url", "sha256", "strip_prefix"]} | {
        "is_release": attr.bool(doc = "Whether it is Microsoft's release of DXC, which nobody declared."),
        "libraries": attr.string_list(),
    },
)
