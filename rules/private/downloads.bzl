"""The releases of Node and DXC that the rules fetch unless they are told otherwise."""

def _constraints(os, cpu):
    return [str(Label("@platforms//os:" + os)), str(Label("@platforms//cpu:" + cpu))]

NODE_MIRROR = "https://nodejs.org/dist"
NODE_VERSION = "22.22.2"

# The keys are the platforms' names in Node's archives.
# The checksums are Node's own, as bazel-contrib/rules_nodejs lists them.
NODE_PLATFORMS = {
    name: struct(constraints = _constraints(os, cpu), extension = extension, sha256 = sha256)
    for name, os, cpu, extension, sha256 in [
        ("darwin-arm64", "osx", "aarch64", "tar.gz", "db4b275b83736df67533529a18cc55de2549a8329ace6c7bcc68f8d22d3c9000"),
        ("darwin-x64", "osx", "x86_64", "tar.gz", "12a6abb9c2902cf48a21120da13f87fde1ed1b71a13330712949e8db818708ba"),
        ("linux-arm64", "linux", "aarch64", "tar.xz", "e9e1930fd321a470e29bb68f30318bf58e3ecb4acb4f1533fb19c58328a091fe"),
        ("linux-x64", "linux", "x86_64", "tar.xz", "88fd1ce767091fd8d4a99fdb2356e98c819f93f3b1f8663853a2dee9b438068a"),
        ("win-arm64", "windows", "aarch64", "zip", "380d375cf650c5a7f2ef3ce29ac6ea9a1c9d2ec8ea8e8391e1a34fd543886ab3"),
        ("win-x64", "windows", "x86_64", "zip", "7c93e9d92bf68c07182b471aa187e35ee6cd08ef0f24ab060dfff605fcc1c57c"),
    ]
}

DXC_MIRROR = "https://github.com/microsoft/DirectXShaderCompiler/releases/download"
DXC_VERSION = "1.8.2505.1"

# DXC_VERSION gives shader model 6.9 the preview checksum. The earlier models stay with it, so that no golden changes.
DXC_VERSION_FOR_6_9 = "1.9.2602.24"

DXC_SYSTEMS = ["linux", "windows"]

# Microsoft publishes no list of checksums. The comment above a release names public projects that pin these.
DXC_RELEASES = {
    # libsdl-org/SDL_shadercross; for Windows also ScoopInstaller/Main.
    "1.8.2407": {
        "linux": struct(name = "linux_dxc_2024_07_31.x86_64.tar.gz", sha256 = "b58725ac191df0686994fb9d54d27ee8dd3f180b023d562733112a499ea1195c"),
        "windows": struct(name = "dxc_2024_07_31.zip", sha256 = "e2627f004f0f9424d8c71ea1314d04f38c5a5096884ae9217f1f18bd320267b5"),
    },
    # libsdl-org/SDL_shadercross; for Windows also ScoopInstaller/Main.
    "1.8.2502": {
        "linux": struct(name = "linux_dxc_2025_02_20.x86_64.tar.gz", sha256 = "e0580d90dbf6053a783ddd8d5153285f0606e5deaad17a7a6452f03acdf88c71"),
        "windows": struct(name = "dxc_2025_02_20.zip", sha256 = "70b1913a1bfce4a3e1a5311d16246f4ecdf3a3e613abec8aa529e57668426f85"),
    },
    # libsdl-org/SDL_shadercross; for Windows also ScoopInstaller/Main.
    "1.8.2505": {
        "linux": struct(name = "linux_dxc_2025_05_24.x86_64.tar.gz", sha256 = "b99655f65215287825fcdd49102b17e2a1608eff79ffaf9457514c2676892aa5"),
        "windows": struct(name = "dxc_2025_05_24.zip", sha256 = "81380f3eca156d902d6404fd6df9f4b0886f576ff3e18b2cc10d3075ffc9d119"),
    },
    # Several unrelated projects; for Windows, ScoopInstaller/Main is one.
    "1.8.2505.1": {
        "linux": struct(name = "linux_dxc_2025_07_14.x86_64.tar.gz", sha256 = "f2213da1fc99dc8778c8823078e16ba97c7f80f86a1d4520ab1adf4b462bc48c"),
        "windows": struct(name = "dxc_2025_07_14.zip", sha256 = "9ad895a6b039e3a8f8c22a1009f866800b840a74b50db9218d13319e215ea8a4"),
    },
    # shader-slang/slang and libsdl-org/SDL_shadercross.
    "1.9.2602": {
        "linux": struct(name = "linux_dxc_2026_02_20.x86_64.tar.gz", sha256 = "a1d3e3b5e1c5685b3eb27d5e8890e41d87df45def05112a2d6f1a63a931f7d60"),
        "windows": struct(name = "dxc_2026_02_20.zip", sha256 = "a1e89031421cf3c1fca6627766ab3020ca4f962ac7e2caa7fab2b33a8436151e"),
    },
    # The CMake files of CRESSim-Neo and of Roxell; for Windows also ScoopInstaller/Main.
    "1.9.2602.24": {
        "linux": struct(name = "linux_dxc_2026_05_26.x86_64.tar.gz", sha256 = "928b3e9986d11dc4279050e02340950c29bcbd1e5efb9d3ded9669dade37639d"),
        "windows": struct(name = "dxc_2026_05_27.zip", sha256 = "cf658aacf070d3045e31b8f1f8a696c2945f37c1095019481ef7c513368db3b4"),
    },
    # ByteTerrace/Puck for Linux, and ScoopInstaller/Main for Windows.
    "1.9.2607": {
        "linux": struct(name = "linux_dxc_2026_07_29.x86_x64.tar.gz", sha256 = "55665c87824051ed4774ff3280a79ccbbb7d39243b9736ca5e98222134112d54"),
        "windows": struct(name = "dxc_2026_07_29.zip", sha256 = "a1dfb116ba3eeae6a1582291b53a8e7bf65ad760676bd3194685c8f7367cd241"),
    },
    # Hexay/underbox and Bitrose-Studio/Ironthorn.
    "1.9.2609": {
        "linux": struct(name = "linux_dxc_2026_09_28.x86_x64.tar.gz", sha256 = "96faadc7f5c282d2ffda49804beb4c3ee38127bc252b723234e3c5cdf7aa39a1"),
        "windows": struct(name = "dxc_2026_09_29.zip", sha256 = "ad31b1fc8443175d204f77a611fdb3ef2ec42759bdc2f1167368de24a4a7e7f1"),
    },
}

DXC_PLATFORMS = [
    struct(archive = "linux", constraints = _constraints("linux", "x86_64"), path = "bin/dxc"),
    struct(archive = "windows", constraints = _constraints("windows", "x86_64"), path = "bin/x64/dxc.exe"),
    struct(archive = "windows", constraints = _constraints("windows", "aarch64"), path = "bin/arm64/dxc.exe"),
]

def root_tag(module_ctx, name):
    """Returns the root module's one tag of a class, or None. What is downloaded is for that module to say.

    Args:
      module_ctx: The extension's context.
      name: The tag class.

    Returns:
      The tag.
    """
    tags = [tag for module in module_ctx.modules if module.is_root for tag in getattr(module.tags, name)]
    if len(tags) > 1:
        fail("give the tag '{}' only once".format(name))
    return tags[0] if tags else None
