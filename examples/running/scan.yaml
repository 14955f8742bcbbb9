Shaders:
  - { Stage: Compute, Entry: main }
Buffers:
  - { Name: Values, Format: UInt32, Stride: 4, Data: [3, 1, 4, 1, 5, 9, 2, 6] }
  - { Name: Sums, Format: UInt32, Stride: 4, Data: [3, 4, 8, 9, 14, 23, 25, 31] }
Results:
  - { Result: RunningSums, Rule: BufferExact, Actual: Values, Expected: Sums }
DescriptorSets:
  - Resources:
      - { Name: Values, Kind: RWStructuredBuffer, DirectXBinding: { Register: 0, Space: 0 } }
