"""The dx_compatible_with helper."""

load(":versions.bzl", "ROOT_SIGNATURE_VERSIONS", "SHADER_MODELS", "is_at_least", "setting_name")

def _checked(argument, value, choices):
    if value not in choices:
        fail("{}: {} is not one of {}".format(argument, repr(value), ", ".join(choices)))
    return value

def _any_of(conditions):
    return select({Label(condition): [] for condition in conditions} | {"//conditions:default": [Label("@platforms//:incompatible")]})

def _as_list(value):
    return [value] if type(value) == "string" else value

def dx_compatible_with(min_shader_model = None, max_shader_model = None, root_signature_version = [], os = [], cpu = []):
    """Makes a value for `target_compatible_with`, so that a target for another configuration shows as SKIPPED.

    Every argument that is given must hold. One that takes a list takes a single string too.

    Args:
      min_shader_model: The oldest shader model that suits, such as `"6.6"`.
      max_shader_model: The newest. `"5.1"` means DXBC.
      root_signature_version: The versions that suit.
      os: The names under `@platforms//os` that suit, such as `"windows"`.
      cpu: The names under `@platforms//cpu` that suit, such as `"x86_64"`.

    Returns:
      A list or a `select`, to which more can be added with `+`.
    """
    result = []
    if min_shader_model or max_shader_model:
        oldest = _checked("min_shader_model", min_shader_model or SHADER_MODELS[0], SHADER_MODELS)
        newest = _checked("max_shader_model", max_shader_model or SHADER_MODELS[-1], SHADER_MODELS)
        if not is_at_least(newest, oldest):
            fail("no shader model is at least {} and at most {}".format(oldest, newest))
        models = SHADER_MODELS[SHADER_MODELS.index(oldest):SHADER_MODELS.index(newest) + 1]
        result += _any_of([setting_name("//rules/config:shader_model", model) for model in models])
    if root_signature_version:
        versions = [_checked("root_signature_version", version, ROOT_SIGNATURE_VERSIONS) for version in _as_list(root_signature_version)]
        result += _any_of([setting_name("//rules/config:root_signature_version", version) for version in versions])
    for package, names in [("os", os), ("cpu", cpu)]:
        if names:
            result += _any_of(["@platforms//{}:{}".format(package, name) for name in _as_list(names)])
    return result
