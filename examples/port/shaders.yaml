dxinterface: 2
types:
  Sprite@14d749ac:
    members:
      - {name: transform, type: float4x4, offset: 0}
      - {name: tint, type: float3, offset: 64}
      - {name: opacity, type: float, offset: 76}
rootSignatures:
  root@b46c8932:
    version: "1.1"
    clauses: |
      RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT),
      CBV(b0),
      DescriptorTable(SRV(t0), visibility = SHADER_VISIBILITY_PIXEL),
      StaticSampler(s0, visibility = SHADER_VISIBILITY_PIXEL)
resources:
  Sprite@b6782668: {name: Sprite, type: CBV, kind: CBuffer, register: 0, size: 80, struct: Sprite@14d749ac}
  bilinear@bf4bf4b8: {name: bilinear, type: Sampler, kind: Sampler, register: 0}
  image@4ecd0f8e: {name: image, type: SRV, kind: Texture2D, register: 0, format: float, components: 4}
shaders:
  SpritePS:
    profile: ps_6_0
    frontEnd: true
    rootSignature: root@b46c8932
    resources: [Sprite@b6782668, image@4ecd0f8e, bilinear@bf4bf4b8]
    entries:
      - stage: pixel
        inputs:
          - {semantic: SV_Position, type: float, register: 0, mask: xyzw, systemValue: Position, unread: true}
          - {semantic: TEXCOORD, type: float, register: 1, mask: xy}
        outputs:
          - {semantic: SV_Target, type: float, register: 0, mask: xyzw, systemValue: Target}
  SpriteVS:
    profile: vs_6_0
    frontEnd: true
    rootSignature: root@b46c8932
    resources: [Sprite@b6782668]
    entries:
      - stage: vertex
        inputs:
          - {semantic: POSITION, type: float, register: 0, mask: xyzw}
          - {semantic: TEXCOORD, type: float, register: 1, mask: xy}
        outputs:
          - {semantic: SV_Position, type: float, register: 0, mask: xyzw, systemValue: Position}
          - {semantic: TEXCOORD, type: float, register: 1, mask: xy}
