"""The inline_failure_test macro."""

load("//rules/private:hlsl_root_signature.bzl", "hlsl_root_signature")
load(":failure/failure_test.bzl", "failure_test")

def _inline_source_impl(ctx):
    ctx.actions.write(ctx.outputs.out, ctx.attr.text)

# Skylib's write_file takes a list of lines, which cannot hold a select() of one string.
_inline_source = rule(
    implementation = _inline_source_impl,
    attrs = {"out": attr.output(), "text": attr.string()},
)

def inline_failure_test(name, source, rule = hlsl_root_signature, extension = "hlsl", source_attr = "src", attrs = {}, **kwargs):
    """Declares a bad target, `NAME.target`, and its `failure_test` in one call.

    Args:
      name: The name of the test.
      source: The text of the bad source file, which is called `NAME.EXTENSION`.
      rule: The rule or macro of the bad target.
      extension: The source file's extension.
      source_attr: The attribute that takes the file. It gets a list if its name ends in `s`.
      attrs: The bad target's other attributes.
      **kwargs: The attributes of `failure_test`.
    """
    file = name + "." + extension
    hidden = {"tags": ["manual"], "testonly": True, "visibility": ["//visibility:private"]}
    _inline_source(name = name + ".source", out = file, text = source, **hidden)
    source_value = {source_attr: [file] if source_attr.endswith("s") else file}
    rule(name = name + ".target", **(hidden | source_value | attrs | {"tags": ["manual"] + attrs.get("tags", [])}))
    failure_test(name = name, target = name + ".target", **kwargs)
