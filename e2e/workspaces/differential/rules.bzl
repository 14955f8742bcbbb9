"""Rules as a third party would write them. Each action fails unless its `check`, a shell condition, holds."""

def checked(name, check):
    """Returns a shell command that says the target's name and fails unless `check` holds."""
    return '{{ {}; }} || {{ echo "said {}" >&2; exit 1; }}'.format(check, name)

def _script_impl(ctx):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.write(script, "#!/bin/sh\n{}\n".format(ctx.attr.script), is_executable = True)
    return [DefaultInfo(executable = script, files = depset([script] + ctx.files.data), runfiles = ctx.runfiles(ctx.files.data))]

script = rule(_script_impl, attrs = {"data": attr.label_list(allow_files = True), "script": attr.string()}, executable = True)

def _tool_toolchain_impl(ctx):
    return [platform_common.ToolchainInfo(tool = ctx.attr.tool[DefaultInfo].files_to_run)]

tool_toolchain = rule(_tool_toolchain_impl, attrs = {"tool": attr.label(cfg = "exec", executable = True)})

def _make_tree(ctx):
    tree = ctx.actions.declare_directory(ctx.label.name + ".tree")
    ctx.actions.run_shell(mnemonic = "Tree", outputs = [tree], command = "touch {0}/a {0}/b".format(tree.path))
    return tree

tree = rule(lambda ctx: [DefaultInfo(files = depset([_make_tree(ctx)]))])

def _relative_path(file):
    return file.tree_relative_path

def _arguments(ctx, trees):
    args = ctx.actions.args().add_all(ctx.attr.words)
    args.add_all(trees, map_each = _relative_path)
    if ctx.attr.param_file:
        args.use_param_file(ctx.attr.param_file, use_always = True).set_param_file_format("multiline")
    return args

def _earlier_output(ctx):
    first = ctx.actions.declare_file(ctx.label.name + ".first")
    ctx.actions.run_shell(mnemonic = "First", outputs = [first], command = "echo first > " + first.path)
    if not ctx.attr.through_link:
        return first
    link = ctx.actions.declare_file(ctx.label.name + ".link")
    ctx.actions.symlink(output = link, target_file = first)
    return link

def _step_impl(ctx):
    attr = ctx.attr
    output = ctx.actions.declare_file(ctx.label.name + ".out")
    trees = ctx.files.trees + ([_make_tree(ctx)] if attr.own_tree else [])
    earlier = [_earlier_output(ctx)] if attr.is_second else []
    tools = {"": [], "attribute": [attr._tool[DefaultInfo].files_to_run], "toolchain": [ctx.toolchains["//:tool_type"].tool]}[attr.tool_from]
    paths = {"EARLIER": file.path for file in earlier} | {"TOOL": tool.executable.path for tool in tools}
    ctx.actions.run_shell(
        mnemonic = "Step",
        command = checked(ctx.label.name, attr.check) + "; touch " + output.path,
        arguments = [_arguments(ctx, trees)],
        inputs = trees + earlier,
        tools = tools,
        outputs = [output],
        env = paths,
        use_default_shell_env = attr.inherits,
        execution_requirements = attr.requirements,
        toolchain = "//:tool_type",
    )
    return [OutputGroupInfo(**{attr.group: [output]}) if attr.group else DefaultInfo(files = depset([output]))]

step = rule(
    _step_impl,
    attrs = {
        "check": attr.string(),
        "group": attr.string(),
        "inherits": attr.bool(),
        "is_second": attr.bool(),
        "own_tree": attr.bool(),
        "param_file": attr.string(),
        "requirements": attr.string_dict(),
        "through_link": attr.bool(),
        "tool_from": attr.string(),
        "trees": attr.label_list(),
        "words": attr.string_list(),
        "_tool": attr.label(default = "//:attribute_tool", cfg = "exec", executable = True),
    },
    toolchains = ["//:tool_type"],
)

def _chain_impl(ctx):
    """Three actions, each of which reads the folder of the one before. The one that `fails_in` names fails."""
    earlier = []
    for mnemonic in ["Generate", "Sort", "Pack"]:
        folder = ctx.actions.declare_directory("{}.{}".format(ctx.label.name, mnemonic))
        check = 'test "$*" = "{}"'.format("a b" if earlier else "")
        ctx.actions.run_shell(
            mnemonic = mnemonic,
            command = checked(ctx.label.name, ("! " if mnemonic == ctx.attr.fails_in else "") + check) + "; touch {0}/a {0}/b".format(folder.path),
            arguments = [ctx.actions.args().add_all(earlier, map_each = _relative_path)],
            inputs = earlier,
            outputs = [folder],
        )
        earlier = [folder]
    return [DefaultInfo(files = depset(earlier))]

chain = rule(_chain_impl, attrs = {"fails_in": attr.string()})

def _picky_impl(ctx):
    if ctx.attr.refuses:
        fail("said " + ctx.label.name)

picky = rule(_picky_impl, attrs = {"refuses": attr.bool()})
