"""The module extension that declares HLSL compilers."""

load("//rules/private:compiler_repositories.bzl", "compiler_repository", "toolchains_repository")
load("//rules/private:hlsl_toolchain.bzl", "COMPILER_ATTRS")

_TAG_ATTRS = {
    "path": attr.string(doc = "The program: an absolute path or a name on `PATH`, or with `url` its path in the archive."),
    "label": attr.label(doc = "The program, as an executable target or a file."),
    "url": attr.string(doc = "An archive that holds it. It is fetched only when a shader is built."),
    "sha256": attr.string(doc = "The archive's checksum, which `url` requires."),
    "strip_prefix": attr.string(doc = "A folder to take off the paths in the archive."),
    "exec_compatible_with": attr.label_list(doc = "Constraints of the machines that can run it."),
} | COMPILER_ATTRS

_TAGS = {
    "dxc": tag_class(doc = "Microsoft's DXC, for shader model 6.", attrs = _TAG_ATTRS),
    "fxc": tag_class(doc = "Microsoft's FXC, for shader models 4 and 5.", attrs = _TAG_ATTRS),
    "vkd3d": tag_class(doc = "Wine's `vkd3d-compiler`, for shader models 4 and 5 where there is no FXC.", attrs = _TAG_ATTRS),
}

def _hlsl_impl(module_ctx):
    toolchains = []

    # The root module comes first, so its compilers win.
    for module in module_ctx.modules:
        for kind in _TAGS:
            for tag in getattr(module.tags, kind):
                if bool(tag.label) == bool(tag.path) or (tag.url and not tag.path):
                    fail("hlsl.{}: give 'path', or 'label', or 'url' with 'sha256' and the 'path' in the archive".format(kind))
                if bool(tag.url) != bool(tag.sha256):
                    fail("hlsl.{}: 'url' and 'sha256' go together".format(kind))
                name = "{}_{}".format(kind, len(toolchains))
                settings = {key: getattr(tag, key) for key in COMPILER_ATTRS}
                compiler_repository(
                    name = name,
                    settings = json.encode(settings | {"kind": kind}),
                    label = str(tag.label or ""),
                    path = tag.path,
                    url = tag.url,
                    sha256 = tag.sha256,
                    strip_prefix = tag.strip_prefix,
                )
                toolchains.append({"constraints": [str(label) for label in tag.exec_compatible_with], "kind": kind, "repository": name})
    toolchains_repository(name = "dx_compilers", toolchains = json.encode(toolchains))

hlsl = module_extension(
    implementation = _hlsl_impl,
    doc = """Declares the compilers that `hlsl_shader` runs, and registers them.

Of several for one shader model, the first that suits the machine is used.""",
    tag_classes = _TAGS,
)
