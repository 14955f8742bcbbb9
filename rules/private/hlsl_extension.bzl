"""The `hlsl` module extension."""

load(":compiler_hub.bzl", "hub_build_file")
load(":compiler_repository.bzl", "compiler_repository")
load(":downloads.bzl", "DXC_MIRROR", "DXC_PLATFORMS", "DXC_RELEASES", "DXC_SYSTEMS", "DXC_VERSION", "DXC_VERSION_FOR_6_9", "root_tag")
load(":generated_repository.bzl", "generated_repository")
load(":hlsl_toolchain.bzl", "COMPILER_ATTRS")
load(":platforms.bzl", "THIS_MACHINE")

_TAG_ATTRS = {
    "path": attr.string(doc = "The program: an absolute path or a name on `PATH`, or with `url` its path in the archive."),
    "label": attr.label(doc = "The program, as an executable target or a file."),
    "url": attr.string(doc = "An archive that holds it. It is fetched only when a shader needs it."),
    "sha256": attr.string(doc = "The archive's checksum, which `url` requires."),
    "strip_prefix": attr.string(doc = "A folder to take off the paths in the archive."),
    "libraries": attr.string_list(doc = "For an installed program, more files whose change must compile again: absolute, or from its folder."),
    "exec_compatible_with": attr.label_list(doc = "Constraints of the machines that can run it."),
} | COMPILER_ATTRS

_COMPILER_TAGS = {
    "dxc": tag_class(doc = "Microsoft's DXC, for shader model 6.", attrs = _TAG_ATTRS),
    "fxc": tag_class(doc = "Microsoft's FXC, for shader models 4 and 5.", attrs = _TAG_ATTRS),
    "vkd3d": tag_class(doc = "Wine's `vkd3d-compiler`, for shader models 4 and 5 where there is no FXC.", attrs = _TAG_ATTRS),
}

_dxc_release = tag_class(
    doc = "Changes the release of DXC that is used where no other is declared. Only the root module's counts.",
    attrs = {
        "mirror": attr.string(doc = "An address that is laid out as `{}` is.".format(DXC_MIRROR)),
        "version": attr.string(doc = "One release for all models, instead of {} up to 6.8 and {} for 6.9. It needs `archives` and `sha256s`, unless it is one of {}.".format(DXC_VERSION, DXC_VERSION_FOR_6_9, ", ".join(DXC_RELEASES))),
        "archives": attr.string_dict(doc = "The file names of the archives, for `linux` and `windows`."),
        "sha256s": attr.string_dict(doc = "Their checksums, likewise."),
    },
)

_ALIASES = {"arm64": "aarch64", "macos": "osx"}

def _on_this_machine(constraints):
    """The constraints of an installed compiler, which runs only here. None if they name another system or CPU."""
    here = [Label(constraint) for constraint in THIS_MACHINE]
    others = []
    for label in constraints:
        rivals = [own for own in here if (own.workspace_name, own.package) == (label.workspace_name, label.package)]
        if not rivals:
            others.append(str(label))
        elif rivals[0].name != _ALIASES.get(label.name, label.name):
            return None
    return THIS_MACHINE + others

def _declare(name, kind, tag):
    """Declares the repository of a tag's compiler, and returns the constraints of the machines that can run it."""
    is_installed = bool(tag.path) and not tag.url
    if bool(tag.label) == bool(tag.path) or (tag.url and not tag.path):
        fail("hlsl.{}: give 'path', or 'label', or 'url' with 'sha256' and the 'path' in the archive".format(kind))
    if bool(tag.url) != bool(tag.sha256):
        fail("hlsl.{}: 'url' and 'sha256' go together".format(kind))
    if tag.libraries and not is_installed:
        fail("hlsl.{}: 'libraries' is for an installed program; an archive or a target brings its own".format(kind))
    compiler_repository(
        name = name,
        settings = json.encode({key: getattr(tag, key) for key in COMPILER_ATTRS} | {"kind": kind}),
        label = str(tag.label or ""),
        path = tag.path,
        url = tag.url,
        sha256 = tag.sha256,
        strip_prefix = tag.strip_prefix,
        libraries = tag.libraries,
    )
    return _on_this_machine(tag.exec_compatible_with) if is_installed else [str(label) for label in tag.exec_compatible_with]

def _release_archives(version, tag):
    """The name and the checksum of a release's archive for each system."""
    known = DXC_RELEASES.get(version, {})
    names = {system: archive.name for system, archive in known.items()} | (tag.archives if tag else {})
    sha256s = {system: archive.sha256 for system, archive in known.items()} | (tag.sha256s if tag else {})
    if not names or sorted(names) != sorted(sha256s) or [system for system in names if system not in DXC_SYSTEMS]:
        advice = "" if known else "; {} is not among the versions that need neither: {}".format(version, ", ".join(DXC_RELEASES))
        fail("hlsl.dxc_release: give 'archives' and 'sha256s' the same keys, of {}{}".format(" and ".join(DXC_SYSTEMS), advice))
    return {system: struct(name = name, sha256 = sha256s[system]) for system, name in names.items()}

def _declare_archive(name, version, platform, tag):
    archive = _release_archives(version, tag)[platform.archive]
    compiler_repository(
        name = name,
        settings = json.encode({"kind": "dxc"}),
        url = "{}/v{}/{}".format(((tag and tag.mirror) or DXC_MIRROR).rstrip("/"), version, archive.name),
        sha256 = archive.sha256,
        path = platform.path,
        is_release = True,
    )
    return name

def _declare_release(tag):
    """Declares Microsoft's DXC for each platform, and returns their entries for the hub."""
    version = ((tag and tag.version) or DXC_VERSION).removeprefix("v")
    is_chosen = tag and (tag.version or tag.archives or tag.sha256s)
    compilers = []
    for index, platform in enumerate(DXC_PLATFORMS):
        if platform.archive in _release_archives(version, tag):
            name = _declare_archive("dxc_release_{}".format(index), version, platform, tag)
            name_for_6_9 = name if is_chosen else _declare_archive(name + "_6_9", DXC_VERSION_FOR_6_9, platform, tag)
            compilers.append(struct(constraints = platform.constraints, format = "dxil", is_release = True, repository = name, repository_for_6_9 = name_for_6_9))
    return compilers

def _hlsl_impl(module_ctx):
    compilers = []

    # The root module comes first, so its compilers win.
    tags = [(kind, tag) for module in module_ctx.modules for kind in _COMPILER_TAGS for tag in getattr(module.tags, kind)]
    for index, (kind, tag) in enumerate(tags):
        name = "{}_{}".format(kind, index)
        constraints = _declare(name, kind, tag)
        if constraints != None:
            compilers.append(struct(constraints = constraints, format = "dxil" if kind == "dxc" else "dxbc", is_release = False, repository = name, repository_for_6_9 = name))

    # Bazel takes the first platform that has any compiler, so beside a declared DXC the release could win.
    release = root_tag(module_ctx, "dxc_release")
    if release or not [compiler for compiler in compilers if compiler.format == "dxil"]:
        compilers += _declare_release(release)
    generated_repository(name = "dx_compilers", build_file_content = hub_build_file(compilers))
    return module_ctx.extension_metadata(reproducible = True)

hlsl = module_extension(
    implementation = _hlsl_impl,
    doc = """Declares the compilers that `hlsl_shader` runs, and registers them.

Of several for one shader model, the first that suits the execution platform is used. Without a `dxc`, shader model 6
gets Microsoft's release.""",
    tag_classes = _COMPILER_TAGS | {"dxc_release": _dxc_release},
)
