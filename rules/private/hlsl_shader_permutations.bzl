"""The hlsl_shader_permutations macro."""

load(":hlsl_shader.bzl", "hlsl_shader")
load(":macros.bzl", "common_attributes")

def _in_name(text):
    return "".join([character if character.isalnum() else "_" for character in text.elems()])

def hlsl_shader_permutations(name, permutations = {}, shader_models = [], defines = [], **kwargs):
    """Declares an `hlsl_shader` for each combination of macro values and shader model.

    With `permutations = {"FOG": [0, 1]}` and `shader_models = ["6.6"]` they are `NAME_FOG_0_sm6_6` and
    `NAME_FOG_1_sm6_6`. These two arguments make targets, so they cannot be a `select()`.

    Args:
      name: A `filegroup` of them all.
      permutations: The values of each macro. `None` leaves it undefined, and out of the name.
      shader_models: The models to compile for. By default, the one that `hlsl_shader` would take.
      defines: Macros that all have.
      **kwargs: For each `hlsl_shader`.
    """
    variants = [(name, [])]
    for macro, values in permutations.items():
        if not values:
            fail("permutations: {} has no values".format(macro))
        variants = [
            (stem, own) if value == None else ("{}_{}_{}".format(stem, macro, _in_name(str(value))), own + ["{}={}".format(macro, value)])
            for stem, own in variants
            for value in values
        ]
    targets = []
    for stem, own in variants:
        for model in shader_models or [None]:
            target = stem + "_sm" + _in_name(model) if model else stem + "_default" if stem == name else stem
            hlsl_shader(name = target, defines = defines + own, **(kwargs | ({"shader_model": model} if model else {})))
            targets.append(target)
    native.filegroup(name = name, srcs = targets, **common_attributes(kwargs))
