dxinterface: 2
profile: vs_6_6
frontEnd: true
rootSignature:
  version: "1.1"
  clauses: |
    RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED),
    CBV(b0),
    UAV(u0)
resources:
  - name: scene
    type: CBV
    kind: CBuffer
    register: 0
    size: 8
    struct: Scene
    members:
      - {name: materials, type: uint, offset: 0}
      - {name: vertices, type: uint, offset: 4}
  - {name: log, type: UAV, kind: RawBuffer, register: 0}
entries:
  - stage: vertex
    features: [uavsAtEveryStage, resourceHeapIndexing]
    heapViews:
      - {index: "heap[scene.materials].slots[2].map", type: SRV, kind: Texture2D, format: float, components: 4}
      - index: scene.materials
        type: SRV
        kind: StructuredBuffer
        size: 68
        struct: Material
        members:
          - {name: tint, type: float3, offset: 0}
          - name: kind
            type: uint
            enum: {name: Kind, values: ["Opaque = 0", "Glass = 5"]}
            offset: 12
          - {name: layers, type: uint, offset: 16, bits: [0, 3]}
          - {name: mask, type: uint, offset: 16, bits: [3, 8]}
          - name: slots
            type: struct
            count: 4
            dimensions: [2, 2]
            offset: 20
            struct: Slot
            members:
              - {name: map, type: int, offset: 0}
              - {name: scale, type: float2, offset: 4}
      - {index: "scene.vertices + 1", type: SRV, kind: RawBuffer}
    rawAccesses:
      - buffer: "heap[scene.vertices + 1]"
        size: 28
        struct: Vertex
        members:
          - {name: position, type: float3, offset: 0}
          - {name: uv, type: row_major float2x2, offset: 12}
      - buffer: log
        address: "16"
        store: true
        size: 28
        struct: Vertex
        members:
          - {name: position, type: float3, offset: 0}
          - {name: uv, type: row_major float2x2, offset: 12}
    inputs:
      - {semantic: SV_VertexID, type: uint, register: 0, mask: x, systemValue: VertexID}
      - {semantic: WORLD, type: float, register: 1, mask: xyzw, matrix: row_major float2x4}
      - {semantic: WORLD, index: 1, type: float, register: 2, mask: xyzw, matrix: row_major float2x4}
      - {semantic: UNREAD, type: float, register: 3, mask: x, unread: true}
    outputs:
      - {semantic: SV_Position, type: float, register: 0, mask: xyzw, systemValue: Position}
