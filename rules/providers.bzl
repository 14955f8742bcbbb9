"""What the rules tell one another."""

HlslInfo = provider(
    doc = "What it takes to preprocess HLSL that uses a library, its dependencies included.",
    fields = {
        "defines": "depset of strings: macros, as `NAME` or `NAME=VALUE`.",
        "hdrs": "depset of Files that may be included.",
        "includes": "depset of strings: include folders, from the execution root.",
    },
)

DxContainerInfo = provider(
    doc = "A DXBC or DXIL container.",
    fields = {
        "container": "The File.",
        "defines": "The macros, as `NAME` or `NAME=VALUE`, that tell it apart within its `family`. It may be left out.",
        "entry_point": "The function that was compiled, if it is known. It may be left out.",
        "family": "The name that it shares with its variants. It may be left out.",
        "interface": "The File of its interface, with what only the compiler's front end knows. It is built only when something reads it. It may be None, or left out.",
        "unstripped": "The File before `strip` took its reflection, or the same one. Headers and checks take names and layouts from it. It may be left out.",
    },
)

RootSignatureInfo = provider(
    doc = "A compiled root signature.",
    fields = {
        "container": "The File of a container with one RTS0 part.",
        "version": "`1.0`, `1.1` or `1.2`.",
    },
)
