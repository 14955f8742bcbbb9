"""Rules to build, read and test DirectX shader binaries. This is the only file to load."""

load("//rules/private:compatibility.bzl", _dx_compatible_with = "dx_compatible_with")
load("//rules/private:dxcontainer.bzl", _dxcontainer = "dxcontainer")
load("//rules/private:dxsa_roundtrip_test.bzl", _dxsa_roundtrip_test = "dxsa_roundtrip_test")
load("//rules/private:failure/failure_test.bzl", _failure_test = "failure_test")
load("//rules/private:failure/inline_failure_test.bzl", _inline_failure_test = "inline_failure_test")
load("//rules/private:hlsl_library.bzl", _hlsl_library = "hlsl_library")
load("//rules/private:hlsl_root_signature.bzl", _hlsl_root_signature = "hlsl_root_signature")
load(":providers.bzl", _DxContainerInfo = "DxContainerInfo", _HlslInfo = "HlslInfo", _RootSignatureInfo = "RootSignatureInfo")
load(":toolchain.bzl", _dx_toolchain = "dx_toolchain")

hlsl_library = _hlsl_library
hlsl_root_signature = _hlsl_root_signature
dxcontainer = _dxcontainer

dxsa_roundtrip_test = _dxsa_roundtrip_test
failure_test = _failure_test
inline_failure_test = _inline_failure_test
dx_compatible_with = _dx_compatible_with

dx_toolchain = _dx_toolchain

DxContainerInfo = _DxContainerInfo
HlslInfo = _HlslInfo
RootSignatureInfo = _RootSignatureInfo
