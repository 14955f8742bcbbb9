"""Each case is a target that works, its twin that fails, and a failure test of each."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")
load("@rules_dxcontainer//rules:defs.bzl", "failure_test", "hlsl_root_signature", "hlsl_shader", "hlsl_shader_permutations")
load(":rules.bzl", "chain", "checked", "picky", "script", "step")

_HAS_RUNFILES = 'test "$("$TOOL")" = data'
_SEES_UNDECLARED = "test -e undeclared.txt"

# A run that differs from Bazel's turns a check round, so the twin that works would then say what its test expects.
_STEPS = {
    "attribute_runfiles": (_HAS_RUNFILES, {"tool_from": "attribute"}, {}),
    "inherited": ('test "$SEAT" = 1', {"inherits": True}, {}),
    "no_sandbox": (_SEES_UNDECLARED, {"requirements": {"no-sandbox": "1"}}, {"execution_requirements": {"no-sandbox": "1"}}),
    "not_inherited": ('test -z "$SEAT"', {}, {}),
    "odd_words": ('test "$#:$1:$2:$3" = "3::a b:@c"', {"words": ["", "a b", "@c"]}, {}),
    "other_tree": ('test "$*" = "a b"', {"trees": [":tree"]}, {}),
    "own_tree": ('test "$*" = "a b"', {"own_tree": True}, {}),
    "param_file": ('test "$(cat "${1#--flagfile=}")" = x', {"param_file": "--flagfile=%s", "words": ["x"]}, {}),
    "properties": ("true", {"exec_properties": {"pool": "large"}}, {}),
    "second": ('test "$(cat "$EARLIER")" = first', {"is_second": True}, {}),
    "second_attribute_runfiles": (_HAS_RUNFILES, {"is_second": True, "tool_from": "attribute"}, {}),
    "second_behind_link": ('test "$(cat "$EARLIER")" = first', {"is_second": True, "through_link": True}, {}),
    "second_inherited": ('test "$SEAT" = 1', {"inherits": True, "is_second": True}, {}),
    "second_through_link": ('test "$(cat "$EARLIER")" = first', {"is_second": True, "through_link": True}, {"mnemonic": "Step"}),
    "second_toolchain_runfiles": (_HAS_RUNFILES, {"is_second": True, "tool_from": "toolchain"}, {}),
    "toolchain_runfiles": (_HAS_RUNFILES, {"tool_from": "toolchain"}, {}),
    "validation": ("true", {"group": "_validation"}, {}),
}

_GENRULES = {
    "genrule_find": ('test -n "$(find include -name "*.h")"', {"srcs": ["include/hidden.h"]}),
    "genrule_inherited": ('test "${SEAT:-}" = 1', {}),
    "genrule_local": (_SEES_UNDECLARED, {"local": True}),
    "genrule_property": (_SEES_UNDECLARED, {"exec_properties": {"no-sandbox": "1"}}),
    "genrule_tag": (_SEES_UNDECLARED, {"tags": ["no-sandbox"]}),
}

_RUNS = {
    "run_location": ('test "$1|$2" = "./attribute_tool.sh|$(echo \\$)(x)"', {"args": ["$(location :attribute_tool)", "$$(x)"], "data": [":attribute_tool"]}),
    "run_runfiles": ('test -e "$0.runfiles/_main/data.txt"', {"data": ["data.txt"]}),
    "run_variables": ('test -n "$BUILD_WORKSPACE_DIRECTORY" -a -z "$TEST_TMPDIR"', {}),
}

def _twins(suffix, fails):
    """Declares one twin of each case, and returns the attributes of their tests."""
    turn = "! " if fails else ""
    tests = {}

    def declare(rule, case, test = {}, **attrs):
        rule(name = case + suffix, **attrs)
        tests[case + suffix] = {"message": "said " + case + suffix} | test

    for case, (check, attrs, test) in _STEPS.items():
        declare(step, case, test, check = turn + check, **attrs)
    for case, (check, attrs) in _GENRULES.items():
        declare(native.genrule, case, outs = [case + suffix + ".txt"], cmd = checked(case + suffix, turn + check).replace("$", "$$") + "; touch $@", **attrs)
    for case, (check, attrs) in _RUNS.items():
        declare(script, case, script = checked(case + suffix, turn + check), **attrs)
    declare(native.genrule, "no_output", {"message": "was not created"}, outs = ["no_output" + suffix + ".txt"], cmd = "true" if fails else "touch $@")
    declare(native.filegroup, "filegroup", {"message": "said second" + suffix}, srcs = ["param_file_works", "second" + suffix + "_alias"])
    native.alias(name = "second" + suffix + "_alias", actual = "second" + suffix)
    for mnemonic in ["Generate", "Pack"]:
        declare(chain, "folder_" + mnemonic.lower(), fails_in = mnemonic if fails else "")
    declare(picky, "analysis", {"phase": "analysis"}, refuses = fails)

    defines = ["FAILS={}".format(int(fails))]
    declare(cc_library, "implementation_deps", {"message": "too few"}, srcs = ["library.cc"], local_defines = defines, implementation_deps = [":hidden"])
    declare(cc_binary, "link", {"message": "missing", "phase": "build"}, srcs = ["main.cc"], local_defines = defines)
    declare(hlsl_root_signature, "root_signature", {"message": "bound twice"}, src = "shader.hlsl", defines = defines)
    shader = {"profile": "ps_5_0", "src": "shader.hlsl"}
    declare(hlsl_shader, "compile", {"message": '"missing"'}, defines = defines, root_signature = ":root_signature_works", strip = ["reflection"], **shader)
    declare(hlsl_shader, "attach", {"message": "does not cover"}, defines = ["FAILS=0", "SLOT=b{}".format(int(fails))], root_signature = ":root_signature_works", **shader)
    declare(hlsl_shader_permutations, "permutations", {"message": '"missing"'}, permutations = {"FAILS": [0, 1] if fails else [0], "OTHER": [0, 1]}, **shader)
    return tests

def cases(name):
    """Declares the cases.

    Args:
      name: A `test_suite` of their tests.
    """
    tests = _twins("_works", False) | _twins("_fails", True)
    for target, attrs in tests.items():
        failure_test(name = target + "_test", target = target, **attrs)
    native.test_suite(name = name, tests = [target + "_test" for target in tests])
