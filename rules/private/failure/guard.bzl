"""Makes a record that Bazel builds only if earlier commands have succeeded.

Some commands can be run again only on the target's real outputs, and to ask for one that fails would fail the build.
Bazel 7 has one way to ask for a file conditionally: a C++ compile of a folder has an action for each file in the folder,
and so needs nothing when the folder is empty. The "compiler" here is Node, and it copies the record.
"""

load("@rules_cc//cc:cc_toolchain_config_lib.bzl", "action_config", "feature", "flag_group", "flag_set", "tool")
load("@rules_cc//cc/common:cc_common.bzl", "cc_common")
load("@rules_cc//cc/toolchains:cc_toolchain.bzl", "cc_toolchain")
load("//rules/private:dxtool.bzl", "TOOLCHAIN_TYPE", "dx_toolchain_of")

GUARD_ATTRS = {"_guard_toolchain": attr.label(default = Label("//rules/private:guard_toolchain"), cfg = "exec")}

# The source holds the path of the record.
_COPY = ["-e", "fs.copyFileSync(fs.readFileSync(process.argv[1]), process.argv[2])", "%{source_file}", "%{output_file}"]

def _guard_config_impl(ctx):
    # A platform may have no Node. That is reported by the action that needs one.
    node = getattr(ctx.attr.runtime[platform_common.ToolchainInfo], "node", None)
    copy = action_config(
        action_name = "c-compile",
        enabled = True,
        tools = [tool(tool = node) if node else tool(path = "node")],
        flag_sets = [flag_set(flag_groups = [flag_group(flags = _COPY)])],
    )
    config = cc_common.create_cc_toolchain_config_info(
        ctx = ctx,
        action_configs = [copy],
        compiler = "node",
        features = [feature(name = name, enabled = True) for name in ["no_dotd_file", "no_legacy_features", "supports_pic"]],
        target_cpu = "any",
        target_libc = "none",
        target_system_name = "any",
        toolchain_identifier = ctx.label.name,
    )
    return [config, DefaultInfo(files = depset([node] if node else []))]

_guard_config = rule(implementation = _guard_config_impl, attrs = {"runtime": attr.label()})

def guard_toolchain(name, runtime):
    """Declares the toolchain of `GUARD_ATTRS`. It is never registered, so no other target can get it.

    Args:
      name: Its name.
      runtime: The target that gives the Node for a tool.
    """
    config = name + "_config"
    _guard_config(name = config, runtime = runtime, tags = ["manual"])
    files = {kind + "_files": config for kind in ["all", "compiler", "dwp", "linker", "objcopy", "strip"]}
    cc_toolchain(name = name, toolchain_config = config, tags = ["manual"], **files)

def _follow_plan(ctx, plan, inputs, output):
    file = ctx.actions.declare_file(output.basename + ".plan.json", sibling = output)
    ctx.actions.write(file, json.encode(plan))
    toolchain = dx_toolchain_of(ctx)
    ctx.actions.run(
        executable = toolchain.node,
        arguments = [toolchain.dxtool.path, "record-action", "--", file.path],
        inputs = inputs + [file],
        tools = toolchain.tools,
        outputs = [output],
        toolchain = TOOLCHAIN_TYPE,
        mnemonic = "DxGuard",
        progress_message = "Checking the earlier actions for %{label}",
    )

def guarded(ctx, stem, record, after):
    """Asks Bazel for `record` only if every record in `after` is of a success.

    Args:
      ctx: The context of a rule that has `GUARD_ATTRS` and the fragment `cpp`.
      stem: What the names of the new files start with.
      record: The File that must not be built otherwise.
      after: A list of Files.

    Returns:
      A File that holds that record, or else says that the command did not run.
    """
    sources = ctx.actions.declare_directory(stem + "-guard.c")
    plan = {"after": [file.path for file in after], "folder": sources.path, "kind": "open", "record": record.path}
    _follow_plan(ctx, plan, after, sources)

    toolchain = ctx.attr._guard_toolchain[cc_common.CcToolchainInfo]
    _, compiled = cc_common.compile(
        name = stem,
        actions = ctx.actions,
        additional_inputs = [record],
        cc_toolchain = toolchain,
        feature_configuration = cc_common.configure_features(ctx = ctx, cc_toolchain = toolchain),
        srcs = [sources],
    )
    copies = (compiled.pic_objects + compiled.objects)[0]
    result = ctx.actions.declare_file(stem + "-guarded.json")
    _follow_plan(ctx, {"folder": copies.path, "kind": "collect", "record": result.path}, [copies], result)
    return result
