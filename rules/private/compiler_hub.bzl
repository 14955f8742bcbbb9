"""The BUILD file of @dx_compilers, which names every compiler without fetching any."""

load(":generated_repository.bzl", "call", "load_statement")
load(":hlsl_toolchain.bzl", "DXBC_COMPILER_TYPE", "DXIL_COMPILER_TYPE")

_TYPES = {"dxbc": DXBC_COMPILER_TYPE, "dxil": DXIL_COMPILER_TYPE}

def _either(name, setting, chosen, otherwise):
    return 'alias(name = "{}", actual = select({{"{}": "{}", "//conditions:default": "{}"}}))\n'.format(name, setting, chosen, otherwise)

def _toolchain(name, compiler):
    """Declares a compiler's toolchain, and the settings that say when it is the one."""
    lines = [
        call("compiler_slot", name = name + "_slot", runs_anywhere = not compiler.constraints),
        call("toolchain", name = name + "_toolchain", exec_compatible_with = compiler.constraints, toolchain = name + "_slot", toolchain_type = str(_TYPES[compiler.format])),
    ]
    if compiler.is_release:
        lines.append(call("slot_wins", name = name + "_wins", exec_compatible_with = compiler.constraints))
        lines.append(call("config_setting", name = name + "_is_needed", flag_values = {name + "_wins": "True"}))
    if compiler.constraints:
        lines.append(call("config_setting", name = name + "_suits", constraint_values = compiler.constraints))
    return lines

def _choice(format, compilers, suffix = ""):
    """Declares the target for the first of these compilers that suits the platform. They are a dict by `_toolchain`'s names."""
    lines = []
    following = "none"
    for name, compiler in reversed(compilers.items()):
        chosen = "@{}//:compiler".format(compiler.repository_for_6_9 if suffix else compiler.repository)
        if compiler.is_release:
            lines.append(_either(name + suffix + "_if_needed", name + "_is_needed", chosen, "none"))
            chosen = name + suffix + "_if_needed"
        if compiler.constraints:
            lines.append(_either(name + suffix, name + "_suits", chosen, following))
            chosen = name + suffix
        following = chosen
    return lines + [call("alias", name = format + suffix, actual = following)]

def hub_build_file(compilers):
    """Returns the text. In an exec configuration, `:dxbc`, `:dxil` and `:dxil_6_9` are the first compiler that suits the platform.

    Args:
      compilers: Structs with `repository`, `repository_for_6_9`, `format`, `constraints` and `is_release`, the preferred one first.

    Returns:
      A string.
    """
    lines = [
        load_statement(Label(":hlsl_toolchain.bzl"), "compiler_slot", "slot_wins"),
        load_statement(Label(":unavailable.bzl"), "unavailable"),
        call("package", default_visibility = ["//visibility:public"]),
        call("unavailable", name = "none", problem = "no declared HLSL compiler suits the execution platform; declare one with the hlsl extension"),
    ]
    for format in _TYPES:
        own = [compiler for compiler in compilers if compiler.format == format]

        # Bazel takes toolchains in the order of their names.
        named = {"{}_{}".format(format, 1000 + index): compiler for index, compiler in enumerate(own)}
        for name, compiler in named.items():
            lines += _toolchain(name, compiler)
        lines += _choice(format, named) + (_choice(format, named, "_6_9") if format == "dxil" else [])
    return "".join(lines)
