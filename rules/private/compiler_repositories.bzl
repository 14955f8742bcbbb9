"""The repositories of the `hlsl` extension: one for each compiler, and one that names them all without fetching any."""

load(":hlsl_toolchain.bzl", "DXBC_COMPILER_TYPE", "DXIL_COMPILER_TYPE")

_COMPILER_BUILD = """load({rule}, "hlsl_toolchain")

hlsl_toolchain(
    name = "toolchain",
    data = glob(["archive/**"], allow_empty = True),
    visibility = ["//visibility:public"],
{attributes})
"""

def _link_installed(repository_ctx, path):
    is_name = "/" not in path and "\\" not in path
    found = (repository_ctx.which(path) or repository_ctx.which(path + ".exe")) if is_name else repository_ctx.path(path)
    if not found or not found.exists:
        fail("there is no HLSL compiler {} {}; correct 'path' in MODULE.bazel".format(repr(path), "on PATH" if is_name else "on this machine"))
    link = "bin/" + found.basename
    repository_ctx.symlink(found, link)
    return link

def _compiler_repository_impl(repository_ctx):
    attr = repository_ctx.attr
    settings = json.decode(attr.settings)
    if attr.url:
        repository_ctx.download_and_extract(attr.url, "archive", attr.sha256, stripPrefix = attr.strip_prefix)
        settings["compiler"] = "archive/" + attr.path
        if not repository_ctx.path(settings["compiler"]).exists:
            fail("{} has no file {}; correct 'path' or 'strip_prefix'".format(attr.url, repr(attr.path)))
    elif attr.label:
        settings["compiler"] = attr.label
    else:
        settings.update(compiler = _link_installed(repository_ctx, attr.path), installed = True)
    repository_ctx.file("BUILD.bazel", _COMPILER_BUILD.format(
        rule = repr(str(Label(":hlsl_toolchain.bzl"))),
        attributes = "".join(["    {} = {},\n".format(key, repr(value)) for key, value in settings.items()]),
    ))

compiler_repository = repository_rule(
    implementation = _compiler_repository_impl,
    attrs = {name: attr.string() for name in ["settings", "label", "path", "url", "sha256", "strip_prefix"]},
    environ = ["PATH"],
)

_TOOLCHAIN = """toolchain(
    name = "toolchain_{number}",
    exec_compatible_with = {constraints},
    toolchain = "@{repository}//:toolchain",
    toolchain_type = {type},
)
"""

def _toolchains_repository_impl(repository_ctx):
    repository_ctx.file("BUILD.bazel", "\n".join([
        _TOOLCHAIN.format(
            # Bazel takes them in the order of their names.
            number = 1000 + index,
            constraints = repr(toolchain["constraints"]),
            repository = toolchain["repository"],
            type = repr(str(DXIL_COMPILER_TYPE if toolchain["kind"] == "dxc" else DXBC_COMPILER_TYPE)),
        )
        for index, toolchain in enumerate(json.decode(repository_ctx.attr.toolchains))
    ]))

toolchains_repository = repository_rule(implementation = _toolchains_repository_impl, attrs = {"toolchains": attr.string()})
