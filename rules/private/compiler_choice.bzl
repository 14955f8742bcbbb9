"""How a shader gets its compiler, on that compiler's execution platform, without fetching the other one."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":hlsl_toolchain.bzl", "DXBC_COMPILER_TYPE", "DXIL_COMPILER_TYPE")
load(":profiles.bzl", "resolve_profile")
load(":unavailable.bzl", "available")
load(":versions.bzl", "FIRST_DXIL_MODEL", "SHADER_MODELS", "is_at_least", "setting_name")

_NO_COMPILER = """no HLSL compiler is registered for shader model {}. Add one to MODULE.bazel:

    hlsl = use_extension("@rules_dxcontainer//rules:extensions.bzl", "hlsl")
    {}

Instead of 'path', give 'label', or an archive's 'url' and 'sha256'."""
_DXIL_ADVICE = """# Microsoft releases DXC only for Linux on x86-64 and for Windows. On macOS, the Vulkan SDK has one.
    hlsl.dxc(path = "dxc")"""
_DXBC_ADVICE = 'hlsl.fxc(path = "fxc")  # or hlsl.vkd3d(path = "vkd3d-compiler")'

# Each target of @dx_compilers, by the first model that it compiles.
_COMPILERS = {SHADER_MODELS[0]: "dxbc", FIRST_DXIL_MODEL: "dxil", "6.9": "dxil_6_9"}

def _compiler_for(model):
    return Label("@dx_compilers//:" + [name for first, name in _COMPILERS.items() if is_at_least(model, first)][-1])

def _compiler_attr(format, toolchain_type):
    models = [model for model in SHADER_MODELS if is_at_least(model, FIRST_DXIL_MODEL) == (format == "dxil")]
    declared = {model: _compiler_for(model) for model in models}
    from_model = {model: Label(setting_name(":compiler_from", model)) for model in models}

    # An impossible target is reported without fetching a compiler.
    def default(stage, shader_model, profile, triple):
        attrs = struct(stage = stage, shader_model = shader_model, profile = profile, triple = triple)
        leaves_model_to_flag = stage and not shader_model
        for model in models if leaves_model_to_flag else models[:1]:
            target = resolve_profile(attrs, model)
            if not target.problem and target.model in models:
                return from_model[model] if leaves_model_to_flag else declared[target.model]
        return None

    # An automatic execution group has its toolchain type's label for a name.
    group = str(toolchain_type) if toolchain_type.workspace_name else str(toolchain_type).lstrip("@")
    return attr.label(default = default, cfg = config.exec(group))

# Each toolchain type gets an execution platform of its own. Unlike named groups, these heed `exec_compatible_with`.
PLATFORM_PER_TOOLCHAIN = {"_use_auto_exec_groups": attr.bool(default = True)}

COMPILER_TOOLCHAINS = [TOOLCHAIN_TYPE] + [
    config_common.toolchain_type(label, mandatory = False)
    for label in [DXBC_COMPILER_TYPE, DXIL_COMPILER_TYPE]
]

COMPILER_CHOICE_ATTRS = {
    "_dxbc_compiler": _compiler_attr("dxbc", DXBC_COMPILER_TYPE),
    "_dxil_compiler": _compiler_attr("dxil", DXIL_COMPILER_TYPE),
} | PLATFORM_PER_TOOLCHAIN

def choose_compiler(ctx, target):
    """Finds the compiler for a shader.

    Args:
      ctx: The context of a rule that has `COMPILER_CHOICE_ATTRS` and `COMPILER_TOOLCHAINS`.
      target: The result of `resolve_profile`.

    Returns:
      The compiler's ToolchainInfo, and the toolchain type on whose platform it runs.
    """
    toolchain_type = DXIL_COMPILER_TYPE if target.is_dxil else DXBC_COMPILER_TYPE
    resolved = ctx.toolchains[toolchain_type]
    if not resolved:
        fail(_NO_COMPILER.format(target.model, _DXIL_ADVICE if target.is_dxil else _DXBC_ADVICE))
    declared = ctx.attr._dxil_compiler if target.is_dxil else ctx.attr._dxbc_compiler
    compiler = resolved if hasattr(resolved, "kind") else available(declared[platform_common.ToolchainInfo])
    if not resolved.dx_toolchain and not getattr(resolved, "runs_anywhere", False):
        fail("no Node is registered for the execution platform of the {} compiler; register a dx_toolchain for it".format(compiler.kind))
    return compiler, (toolchain_type if resolved.dx_toolchain else TOOLCHAIN_TYPE)

def compilers_by_flag(name):
    """Declares `NAME_6_5` and so on: the compiler of that model's format while the flag has that or a later model of it.

    Args:
      name: The start of the targets' names.
    """
    none = Label("@dx_compilers//:none")
    for model in SHADER_MODELS:
        is_dxil = is_at_least(model, FIRST_DXIL_MODEL)
        choices = {
            Label(setting_name("//rules/config:shader_model_at_least", first)): _compiler_for(first) if is_at_least(first, FIRST_DXIL_MODEL) == is_dxil else none
            for first in [model] + [later for later in _COMPILERS if not is_at_least(model, later)]
        }
        native.alias(name = setting_name(name, model), actual = select(choices | {"//conditions:default": none}), tags = ["manual"])
