dxcontainer: 1
parts:
  - part: RTS0
    version: "1.1"
    rootSignature: |
      RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT),
      CBV(b7),
      DescriptorTable(CBV(b0))
