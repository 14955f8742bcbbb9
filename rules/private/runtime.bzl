"""The Node that goes into a program, which need not be the one that builds it."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE")
load(":platforms.bzl", "CPUS", "PlatformFactsInfo", "SYSTEMS", "THIS_MACHINE")

def _node_runtime_impl(ctx):
    problem = "no Node is registered for the platform of {}; see node.toolchain".format(ctx.label.name)
    return [ctx.toolchains[TOOLCHAIN_TYPE] or platform_common.ToolchainInfo(problem = problem)]

_node_runtime = rule(implementation = _node_runtime_impl, toolchains = [TOOLCHAIN_TYPE])

# Every failure test depends on the Node of its first execution platform, and few of them run it.
_optional_node_runtime = rule(implementation = _node_runtime_impl, toolchains = [config_common.toolchain_type(TOOLCHAIN_TYPE, mandatory = False)])

_HOST_PLATFORM = "//command_line_option:host_platform"
_PLATFORMS = "//command_line_option:platforms"

def _to_host_platform_impl(settings, _attr):
    return {_PLATFORMS: [str(settings[_HOST_PLATFORM])]}

_to_host_platform = transition(implementation = _to_host_platform_impl, inputs = [_HOST_PLATFORM], outputs = [_PLATFORMS])

def _host_is_this_machine_impl(ctx):
    return [config_common.FeatureFlagInfo(value = str(ctx.attr.platform_facts[0][PlatformFactsInfo].is_like_this_machine))]

_host_is_this_machine = rule(implementation = _host_is_this_machine_impl, attrs = {"platform_facts": attr.label(cfg = _to_host_platform)})

def node_runtimes(name, platform_facts):
    """Declares targets that give a `dx_toolchain`: `NAME_host` for this machine, and NAME for whichever runs the program.

    Args:
      name: The target that chooses.
      platform_facts: The `platform_facts` target.
    """
    platforms = {
        "{}_{}".format(system, cpu): ["@platforms//os:" + system, "@platforms//cpu:" + cpu]
        for system in SYSTEMS
        for cpu in CPUS
    }
    for runner, constraints in platforms.items():
        _optional_node_runtime(name = name + "_" + runner, exec_compatible_with = constraints, tags = ["manual"])
    for runner, constraints in {"first": [], "this_machine": THIS_MACHINE}.items():
        _node_runtime(name = name + "_" + runner, exec_compatible_with = constraints, tags = ["manual"])

    # With a --host_platform of another system, this machine may be no execution platform. The build must still pass.
    _host_is_this_machine(name = "host_is_this_machine", platform_facts = platform_facts, tags = ["manual"])
    native.config_setting(name = "has_usual_host", flag_values = {"host_is_this_machine": "True"})
    native.alias(name = name + "_host", actual = select({"has_usual_host": name + "_this_machine", "//conditions:default": name + "_first"}), tags = ["manual"])

    runners = platforms.keys() + ["first", "host"]
    for runner in runners:
        native.config_setting(name = "runs_on_" + runner, flag_values = {platform_facts: runner})
    native.alias(name = name, actual = select({"runs_on_" + runner: name + "_" + runner for runner in runners}), tags = ["manual"])
