"""The dx_cc_header rule."""

load(":dxtool.bzl", "TOOLCHAIN_TYPE", "add_operands", "dxtool_args", "one_line", "run_dxtool")
load(":origins.bzl", "find_origins", "origins_of")

def _add_table_args(args, origins):
    args.add("--table")
    for origin in origins:
        name = origin.container.basename.rsplit(".", 1)[0]
        args.add_all(["--family={}:{}".format(name, origin.family)] if origin.family else [])
        args.add_all(["--macro={}:{}".format(name, define) for define in one_line("defines", origin.defines)])

def _dx_cc_header_impl(ctx):
    if not ctx.files.srcs:
        fail("srcs is empty")
    if ctx.attr.array_name and not ctx.attr.bytes:
        fail("'array_name' names the arrays that 'bytes = False' leaves out")
    if ctx.attr.table and not ctx.attr.bytes:
        fail("'table' finds the bytes that 'bytes = False' leaves out")
    header = ctx.actions.declare_file(ctx.attr.out or ctx.label.name + ".h")
    args = dxtool_args(ctx, "header").add_all(one_line("namespace", [ctx.attr.namespace]), format_each = "--namespace=%s")
    args.add_all(one_line("array_name", [ctx.attr.array_name] if ctx.attr.array_name else []), format_each = "--array-name=%s")
    args.add_all([] if ctx.attr.bytes else ["--no-bytes"])
    origins = origins_of(ctx.attr.srcs, ctx.files.srcs)
    twins = [origin.unstripped for origin in origins]
    if twins != ctx.files.srcs:
        args.add_all(twins, format_each = "--unstripped=%s")
    if "{entry_point}" in ctx.attr.array_name:
        args.add_all([origin.entry_point or "-" for origin in origins], format_each = "--entry-point=%s")
    if ctx.attr.table:
        _add_table_args(args, origins)
    args.add_all(one_line("matches", ["=".join(match) for match in ctx.attr.matches.items()]), format_each = "--match=%s")
    args.add_all(one_line("error", ctx.attr.error), format_each = "--error=%s")

    # Bazel asks the compiler's front end only for the interfaces that an action takes.
    interfaces = [origin.interface for origin in origins if origin.interface and ctx.attr.matches]
    add_operands(args, header, ctx.files.srcs + interfaces)
    run_dxtool(ctx, args, mnemonic = "DxHeader", progress_message = "Writing %{output}", inputs = ctx.files.srcs + twins + interfaces, outputs = [header])
    return [DefaultInfo(files = depset([header]))]

dx_cc_header = rule(
    implementation = _dx_cc_header_impl,
    doc = """Writes `NAME.h`, for the `hdrs` of a `cc_library`.

It has each container as an aligned array, the slot of each resource, and a struct for each constant buffer.
For a root signature it has the index of each root parameter, the offset of each range in its table, and a `D3D12_VERSIONED_ROOT_SIGNATURE_DESC`.""",
    attrs = {
        "srcs": attr.label_list(doc = "The containers. Each gets a namespace with its file's name.", mandatory = True, allow_files = True, aspects = [find_origins]),
        "namespace": attr.string(doc = "The namespace around those. It may be nested, as `game::shaders`.", default = "shaders"),
        "array_name": attr.string(doc = "Makes the arrays global, as `-Fh` and `-Vn` do. In it, `{name}` is the file's name without its extension, and `{entry_point}` the shader's function."),
        "bytes": attr.bool(doc = "Whether it has the containers themselves, and not only their slots and structs.", default = True),
        "table": attr.bool(doc = "Adds `find`, in a namespace with the header's name. It finds a shader at run time by its name, or by the macros of its `permutations` or `variants`. Equal containers are then stored once."),
        "matches": attr.string_dict(doc = "The C++ type that must have the layout of each HLSL struct or buffer, as `{\"Frame\": \"game::Frame\"}`. Include the header after those types."),
        "error": attr.string_list(doc = "Codes of warnings to report as errors, such as `header-match-unchecked`."),
        "out": attr.string(doc = "Another name for the header."),
    },
    toolchains = [TOOLCHAIN_TYPE],
)
