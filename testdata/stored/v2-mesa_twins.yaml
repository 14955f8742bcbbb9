dxcontainer: 2
checksum: unsigned
parts:
  - part: SFI0
    features: []
  - part: ISG1
    elements: []
  - part: OSG1
    elements: []
  - part: PSV0
    version: 1
    stage: compute
    resources:
      - {type: CBV, first: 1, last: 1}
      - {type: CBV, first: 2, last: 2}
      - {type: UAVRaw, first: 0, last: 0}
  - part: DXIL
    program: |
      target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
      target triple = "dxil-ms-dx"

      %dx.types.CBufRet.f32 = type { float, float, float, float }
      %dx.types.Handle = type { i8* }
      %struct.RWByteAddressBuffer = type { i32 }
      %twins = type { [8 x float] }
      %twins.0 = type { [12 x float] }

      @sames = external addrspace(3) global [4 x float], align 16
      @sames1 = external addrspace(3) global [4 x i32], align 16

      define void @main() {
      entry$0:
        %i32$rq0 = call i32 @dx.op.flattenedThreadIdInGroup.i32(i32 96)  ; FlattenedThreadIdInGroup()
        %CreateHandle$0 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 2, i32 0, i32 1, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %shl$0 = shl i32 %i32$rq0, 4
        %add$0 = add i32 0, %shl$0
        %lshr$0 = lshr i32 %add$0, 4
        %CBufferLoadLegacy$0 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %CreateHandle$0, i32 %lshr$0)  ; CBufferLoadLegacy(handle,regIndex)
        %CBufferLoadLegacy.0$0 = extractvalue %dx.types.CBufRet.f32 %CBufferLoadLegacy$0, 0
        %getelementptr$0 = getelementptr inbounds [4 x float], [4 x float] addrspace(3)* @sames, i32 0, i32 %i32$rq0
        store float %CBufferLoadLegacy.0$0, float addrspace(3)* %getelementptr$0, align 4
        %getelementptr$0 = getelementptr inbounds [4 x i32], [4 x i32] addrspace(3)* @sames1, i32 0, i32 %i32$rq0
        store i32 %i32$rq0, i32 addrspace(3)* %getelementptr$0, align 4
        call void @dx.op.barrier(i32 80, i32 13)  ; Barrier(barrierMode)
        %sub$0 = sub i32 3, %i32$rq0
        %getelementptr$0 = getelementptr inbounds [4 x float], [4 x float] addrspace(3)* @sames, i32 0, i32 %sub$0
        %load$1 = load float, float addrspace(3)* %getelementptr$0, align 4
        %getelementptr$0 = getelementptr inbounds [4 x i32], [4 x i32] addrspace(3)* @sames1, i32 0, i32 %sub$0
        %load$0 = load i32, i32 addrspace(3)* %getelementptr$0, align 4
        %CreateHandle$0 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 2, i32 1, i32 2, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %shl$0 = shl i32 %load$0, 4
        %add$0 = add i32 0, %shl$0
        %lshr$0 = lshr i32 %add$0, 4
        %CBufferLoadLegacy$0 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %CreateHandle$0, i32 %lshr$0)  ; CBufferLoadLegacy(handle,regIndex)
        %CBufferLoadLegacy.0$0 = extractvalue %dx.types.CBufRet.f32 %CBufferLoadLegacy$0, 0
        %fadd$0 = fadd unsafe float %load$1, %CBufferLoadLegacy.0$0
        %CreateHandle$0 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 1, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %shl$0 = shl i32 %i32$rq0, 2
        %add$0 = add i32 0, %shl$0
        call void @dx.op.rawBufferStore.f32(i32 140, %dx.types.Handle %CreateHandle$0, i32 %add$0, i32 undef, float %fadd$0, float undef, float undef, float undef, i8 1, i32 4)  ; RawBufferStore(uav,index,elementOffset,value0,value1,value2,value3,mask,alignment)
        ret void

        .reused %CBufferLoadLegacy$0 = definitions 2, uses 2, sum 1
        .reused %CBufferLoadLegacy.0$0 = definitions 2, uses 2, sum 1
        .reused %CreateHandle$0 = definitions 3, uses 3, sum 3
        .reused %add$0 = definitions 3, uses 3, sum 3
        .reused %getelementptr$0 = definitions 4, uses 4, sum 6
        .reused %lshr$0 = definitions 2, uses 2, sum 1
        .reused %shl$0 = definitions 3, uses 3, sum 3
      }

      declare i32 @dx.op.flattenedThreadIdInGroup.i32(i32) nounwind readnone
      declare %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1) nounwind readonly
      declare %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32, %dx.types.Handle, i32) nounwind readonly
      declare void @dx.op.barrier(i32, i32) noduplicate nounwind
      declare void @dx.op.rawBufferStore.f32(i32, %dx.types.Handle, i32, i32, float, float, float, float, i8, i32) nounwind

      !llvm.ident = !{!{!"Mesa version 25.0.7"}}
      !dx.version = !{!{i32 1, i32 2}}
      !dx.valver = !{!{i32 1, i32 4}}
      !dx.shaderModel = !{!{!"cs", i32 6, i32 2}}
      !dx.resources = !{!dx.resources$0}
      !dx.typeAnnotations = !{!{
        i32 1,
        void ()* @main,
        !{
          !{i32 0, !{}, !{}},
        },
      }}
      !dx.entryPoints = !{!{
        void ()* @main,
        !"main",
        null,
        !dx.resources$0,
        !{i32 4, !{i32 4, i32 1, i32 1}, i32 0, i64 16},
      }}

      !dx.resources$0 = !{
        null,
        !{
          !{i32 0, [1 x %struct.RWByteAddressBuffer]* undef, !"", i32 0, i32 0, i32 1, i32 11, i1 false, i1 false, i1 false, null},
        },
        !{
          !{i32 0, %twins* undef, !"twins", i32 0, i32 1, i32 1, i32 32, null},
          !{i32 1, %twins.0* undef, !"twins", i32 0, i32 2, i32 1, i32 48, null},
        },
        null,
      }

      .count_temporaries

      .writer mesa
      .types unused { i32*, float*, [4 x i32]*, [4 x float]* }
      .types order { 0, 19..21, 2, 22..24, 1, 30, 3, 29, 16..18, 10, 4..9, 11..13, 28, 27, 14, 15, 26, 25 }
      .constants order { 19, 3, 4, 20, 21, 11, 22, 17, 18, 5, 0..2, 6..10, 12, 14, 15, 13, 16, 23 }
      .metadata order { 10, 17, 18, 2, 19..21, 3, 22, 23, 11..15, 0, 1, 4..9, 16, 24..30, 32..34, 31, 35 }
      .stored_names { "%twins.0" "twins", "@sames1" "sames" }
