"""Rules to build, read and test DirectX shader binaries. This is the only file that a BUILD file loads."""

load("//rules/private:compatibility.bzl", _dx_compatible_with = "dx_compatible_with")
load("//rules/private:dx_cc_header.bzl", _dx_cc_header = "dx_cc_header")
load("//rules/private:dx_golden_test.bzl", _dx_golden_test = "dx_golden_test")
load("//rules/private:dx_pipeline_test.bzl", _dx_pipeline_test = "dx_pipeline_test")
load("//rules/private:dx_run_test.bzl", _dx_run_test = "dx_run_test")
load("//rules/private:dxcontainer.bzl", _dxcontainer = "dxcontainer")
load("//rules/private:dxsa_roundtrip_test.bzl", _dxsa_roundtrip_test = "dxsa_roundtrip_test")
load("//rules/private:failure/failure_test.bzl", _failure_test = "failure_test")
load("//rules/private:failure/inline_failure_test.bzl", _inline_failure_test = "inline_failure_test")
load("//rules/private:hlsl_library.bzl", _hlsl_library = "hlsl_library")
load("//rules/private:hlsl_root_signature.bzl", _hlsl_root_signature = "hlsl_root_signature")
load("//rules/private:hlsl_shader.bzl", _hlsl_shader = "hlsl_shader")
load("//rules/private:hlsl_shader_permutations.bzl", _hlsl_shader_permutations = "hlsl_shader_permutations")
load("//rules/private:hlsl_spirv.bzl", _hlsl_spirv = "hlsl_spirv")
load("//rules/private:hlsl_test.bzl", _hlsl_test = "hlsl_test")
load("//rules/private:hlsl_toolchain.bzl", _hlsl_toolchain = "hlsl_toolchain")
load("//rules/private:root_signature_test.bzl", _root_signature_test = "root_signature_test")
load(":providers.bzl", _DxContainerInfo = "DxContainerInfo", _HlslInfo = "HlslInfo", _RootSignatureInfo = "RootSignatureInfo")
load(":toolchain.bzl", _dx_toolchain = "dx_toolchain")

hlsl_library = _hlsl_library
hlsl_root_signature = _hlsl_root_signature
hlsl_shader = _hlsl_shader
hlsl_shader_permutations = _hlsl_shader_permutations
hlsl_spirv = _hlsl_spirv
dxcontainer = _dxcontainer
dx_cc_header = _dx_cc_header

dxsa_roundtrip_test = _dxsa_roundtrip_test
root_signature_test = _root_signature_test
dx_pipeline_test = _dx_pipeline_test
dx_golden_test = _dx_golden_test
dx_run_test = _dx_run_test
hlsl_test = _hlsl_test
failure_test = _failure_test
inline_failure_test = _inline_failure_test
dx_compatible_with = _dx_compatible_with

dx_toolchain = _dx_toolchain
hlsl_toolchain = _hlsl_toolchain

DxContainerInfo = _DxContainerInfo
HlslInfo = _HlslInfo
RootSignatureInfo = _RootSignatureInfo
