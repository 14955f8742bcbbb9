"""The hlsl_shader_permutations macro."""

load(":hlsl_shader.bzl", "hlsl_shader")
load(":macros.bzl", "common_attributes")
load(":permutations.bzl", "plan_permutations")

def _shader_group_impl(ctx):
    groups = {name: depset(transitive = [getattr(shader[OutputGroupInfo], name) for shader in ctx.attr.srcs]) for name in ["debug", "dump", "interface", "listing", "pdb"]}
    return [DefaultInfo(files = depset(ctx.files.srcs), runfiles = ctx.runfiles(ctx.files.srcs)), OutputGroupInfo(**groups)]

# A filegroup would hide the output groups.
_shader_group = rule(implementation = _shader_group_impl, attrs = {"srcs": attr.label_list()})

def hlsl_shader_permutations(name, permutations = {}, shader_models = [], defines = [], exclude = [], variants = {}, **kwargs):
    """Declares an `hlsl_shader` for each combination of a variant, macro values and a shader model.

    With `permutations = {"FOG": [0, 1]}` and `shader_models = ["6.6"]` they are `NAME_FOG_0_sm6_6` and
    `NAME_FOG_1_sm6_6`. With `variants = {"plain": [], "foggy": ["FOG", "LOW=1"]}` they are `NAME_plain` and `NAME_foggy`.
    These arguments and `exclude` make targets, so they cannot be a `select()`. One variant's list of macros can.

    Args:
      name: A target for them all, with their files and output groups.
      permutations: The values of each macro. `True` and `False` are 1 and 0. `None` leaves it undefined, and out of the name.
      shader_models: The models to compile for. By default, the one that `hlsl_shader` would take.
      defines: Macros that all have.
      exclude: Combinations to leave out, as `[{"FOG": 1, "LOW": 1}]`. An entry need not name every macro.
      variants: Named lists of macros, for shaders that are a list and not a product.
      **kwargs: For each `hlsl_shader`.
    """
    plan = plan_permutations(name, permutations, shader_models, exclude, variants)
    if plan.problem:
        fail(plan.problem)
    for shader in plan.shaders:
        if shader.variant and native.existing_rule(shader.name):
            fail("variants: {} clashes with the target {}, which this package has already".format(repr(shader.variant), shader.name))
        attrs = {"family": name} | kwargs | ({"shader_model": shader.model} if shader.model else {})
        hlsl_shader(name = shader.name, defines = defines, variant_defines = shader.defines, **attrs)
    _shader_group(name = name, srcs = [shader.name for shader in plan.shaders], **common_attributes(kwargs))
