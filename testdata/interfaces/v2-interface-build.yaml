dxinterface: 2
enums:
  Kind@9dcdbf85: {name: Kind, values: ["Opaque = 0", "Glass = 5"]}
types:
  BuiltInTriangleIntersectionAttributes@5ac6c1a7:
    name: BuiltInTriangleIntersectionAttributes
    members:
      - {name: barycentrics, type: float2, offset: 0}
  Item@4a12c06f:
    name: Item
    members:
      - {type: int, count: 3, offset: 0}
  Material@3944c59b:
    name: Material
    members:
      - {name: tint, type: float3, offset: 0}
      - {name: kind, type: uint, enum: Kind@9dcdbf85, offset: 12}
      - {name: layers, type: uint, offset: 16, bits: [0, 3]}
      - {name: mask, type: uint, offset: 16, bits: [3, 8]}
      - {name: slots, type: struct, count: 4, dimensions: [2, 2], offset: 20, struct: Slot@2646beee}
  Payload@8e56bd95:
    name: Payload
    members:
      - {name: colour, type: float3, offset: 0}
      - {name: bounces, type: uint, offset: 12}
  Scene@598b07b7:
    name: Scene
    members:
      - {name: materials, type: uint, offset: 0}
      - {name: vertices, type: uint, offset: 4}
  Slot@2646beee:
    name: Slot
    members:
      - {name: map, type: int, offset: 0}
      - {name: scale, type: float2, offset: 4}
  Vertex@6e1ee9d9:
    name: Vertex
    members:
      - {name: position, type: float3, offset: 0}
      - {name: uv, type: row_major float2x2, offset: 12}
rootSignatures:
  root@4a9c7ad1:
    version: "1.1"
    clauses: |
      RootFlags(LOCAL_ROOT_SIGNATURE),
      CBV(b1),
      DescriptorTable(SRV(t0, space = 1))
  root@b6074415:
    version: "1.1"
    clauses: |
      RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED),
      CBV(b0),
      UAV(u0)
  root@f5096ff6:
    version: "1.1"
    clauses: |
      CBV(b0),
      UAV(u0)
resources:
  counters@80e050fe: {name: counters, type: UAV, kind: RawBuffer}
  log@7f2c2f07: {name: log, type: UAV, kind: RawBuffer, register: 0}
  scene@4e8ca4b6: {name: scene, type: CBV, kind: CBuffer, register: 0, size: 8, struct: Scene@598b07b7}
  sky@6d47927b: {name: sky, type: SRV, kind: Texture2D, register: 0, space: 1, format: float, components: 4}
heapViews:
  map@bc501b27: {index: "heap[scene.materials].slots[2].map", type: SRV, kind: Texture2D, format: float, components: 4}
  materials@1815a4f8: {index: scene.materials, type: SRV, kind: StructuredBuffer, size: 68, struct: Material@3944c59b}
  vertices@1f538f58: {index: "scene.vertices + 1", type: SRV, kind: RawBuffer}
rawAccesses:
  counters@74b01280:
    buffer: counters
    store: true
    accessed:
      - {type: int, offset: 0}
  log@3a90df46: {buffer: log, address: "16", store: true, size: 28, struct: Vertex@6e1ee9d9}
  vertices@a852332d: {buffer: "heap[scene.vertices + 1]", size: 28, struct: Vertex@6e1ee9d9}
shaders:
  bindless:
    profile: vs_6_6
    frontEnd: true
    rootSignature: root@b6074415
    resources: [scene@4e8ca4b6, log@7f2c2f07]
    entries:
      - stage: vertex
        features: [uavsAtEveryStage, resourceHeapIndexing]
        heapViews: [map@bc501b27, materials@1815a4f8, vertices@1f538f58]
        rawAccesses: [vertices@a852332d, log@3a90df46]
        inputs:
          - {semantic: SV_VertexID, type: uint, register: 0, mask: x, systemValue: VertexID}
          - {semantic: WORLD, type: float, register: 1, mask: xyzw, matrix: row_major float2x4}
          - {semantic: WORLD, index: 1, type: float, register: 2, mask: xyzw, matrix: row_major float2x4}
          - {semantic: UNREAD, type: float, register: 3, mask: x, unread: true}
        outputs:
          - {semantic: SV_Position, type: float, register: 0, mask: xyzw, systemValue: Position}
  rays:
    profile: lib_6_8
    resources: [sky@6d47927b, counters@80e050fe]
    entries:
      - name: shade
        stage: closesthit
        uses: [sky]
        payload: {size: 16, struct: Payload@8e56bd95}
        attributes: {size: 8, struct: BuiltInTriangleIntersectionAttributes@5ac6c1a7}
      - name: spread
        stage: node
        threads: [4, 1, 1]
        uses: [counters]
        rawAccesses: [counters@74b01280]
        node:
          id: spread
          launch: broadcasting
          programEntry: true
          maxDispatchGrid: [8, 1, 1]
          input:
            kind: DispatchNodeInputRecord
            dispatchGrid: "3 × U32 at offset 0"
            record: {size: 12, touched: [0], struct: Item@4a12c06f}
          outputs:
            - {kind: EmptyNodeOutputArray, id: next, arraySize: 3, sparse: true, maxRecords: 2}
    subobjects:
      - {name: Config, kind: ShaderConfig, maxPayloadSize: 16, maxAttributeSize: 8}
      - {name: Depth, kind: PipelineConfig, maxRecursionDepth: 2}
      - {name: ForLit, kind: Association, subobject: Local, exports: [Lit]}
      - {name: Global, kind: GlobalRootSignature, rootSignature: root@f5096ff6}
      - {name: Lit, kind: TriangleHitGroup, closestHit: shade}
      - {name: Local, kind: LocalRootSignature, rootSignature: root@4a9c7ad1}
