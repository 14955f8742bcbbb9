"""Finds what the rules know of the containers among an attribute's files, through filegroups and permutations too."""

load("//rules:providers.bzl", "DxContainerInfo")

_OriginsInfo = provider(
    doc = "The containers among a target's files.",
    fields = {"origins": "depset of `_origin` structs."},
)

def _origin(container, info = None, kind = None):
    return struct(
        container = container,
        defines = tuple(getattr(info, "defines", None) or []),
        entry_point = getattr(info, "entry_point", None),
        family = getattr(info, "family", None),
        interface = getattr(info, "interface", None),
        kind = kind,
        unstripped = getattr(info, "unstripped", None) or container,
    )

def _find_origins_impl(target, ctx):
    if DxContainerInfo in target:
        info = target[DxContainerInfo]
        origin = _origin(info.container, info, ctx.rule.kind)
        return [_OriginsInfo(origins = depset([origin]))]
    members = getattr(ctx.rule.attr, "srcs", None)
    found = [member[_OriginsInfo].origins for member in members if type(member) == "Target" and _OriginsInfo in member] if type(members) == "list" else []
    return [_OriginsInfo(origins = depset(transitive = found))]

find_origins = aspect(implementation = _find_origins_impl, attr_aspects = ["srcs"])

def origins_of(targets, files):
    """Says where each of an attribute's files comes from.

    Args:
      targets: The value of an attribute that has the aspect `find_origins`.
      files: That attribute's Files.

    Returns:
      For each File a struct: `container`, its `unstripped` twin or itself, its `defines`, and where they are known its
      `entry_point`, `family` and `interface` and the rule's `kind`.
    """
    origins = depset(transitive = [target[_OriginsInfo].origins for target in targets if _OriginsInfo in target])
    known = {origin.container: origin for origin in origins.to_list()}
    return [known.get(file) or _origin(file) for file in files]
