target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
target triple = "dxil-ms-dx"

%dx.types.Handle = type { i8* }
%dx.types.ResRet.i32 = type { i32, i32, i32, i32, i32 }
%struct.RWByteAddressBuffer = type { i32 }

@shared = external addrspace(3) global [8 x i32], align 4

define void @main() {
entry$0:
  %FlattenedThreadIdInGroup$0 = call i32 @dx.op.flattenedThreadIdInGroup.i32(i32 96)  ; FlattenedThreadIdInGroup()
  %shl$0 = shl i32 %FlattenedThreadIdInGroup$0, 2
  %and$0 = and i32 %FlattenedThreadIdInGroup$0, 1073741823
  %getelementptr$0 = getelementptr inbounds [8 x i32], [8 x i32] addrspace(3)* @shared, i32 0, i32 %and$0
  store i32 -1, i32 addrspace(3)* %getelementptr$0, align 4
  call void @dx.op.barrier(i32 80, i32 9)  ; Barrier(barrierMode)
  %CreateHandle$0 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 1, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %add$0 = add i32 0, %shl$0
  %and$1 = and i32 %add$0, -4
  %BufferLoad$0 = call %dx.types.ResRet.i32 @dx.op.bufferLoad.i32(i32 68, %dx.types.Handle %CreateHandle$0, i32 %and$1, i32 undef)  ; BufferLoad(srv,index,wot)
  %BufferLoad.0$0 = extractvalue %dx.types.ResRet.i32 %BufferLoad$0, 0
  %and$0 = and i32 7, %BufferLoad.0$0
  %getelementptr$0 = getelementptr inbounds [8 x i32], [8 x i32] addrspace(3)* @shared, i32 0, i32 %and$0
  %cmpxchg$0 = cmpxchg i32 addrspace(3)* %getelementptr$0, i32 -1, i32 %FlattenedThreadIdInGroup$0 acq_rel acquire
  %cmpxchg.0$0 = extractvalue { i32, i1 } %cmpxchg$0, 0
  %mul$0 = mul i32 %cmpxchg.0$0, 3
  call void @dx.op.bufferStore.i32(i32 69, %dx.types.Handle %CreateHandle$0, i32 %and$1, i32 undef, i32 %mul$0, i32 undef, i32 undef, i32 undef, i8 1)  ; BufferStore(uav,coord0,coord1,value0,value1,value2,value3,mask)
  ret void

  .reused %and$0 = definitions 2, uses 2, sum 1
  .reused %getelementptr$0 = definitions 2, uses 2, sum 1
}

declare i32 @dx.op.flattenedThreadIdInGroup.i32(i32) nounwind readnone
declare void @dx.op.barrier(i32, i32) noduplicate nounwind
declare %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1) nounwind readonly
declare %dx.types.ResRet.i32 @dx.op.bufferLoad.i32(i32, %dx.types.Handle, i32, i32) nounwind readonly
declare void @dx.op.bufferStore.i32(i32, %dx.types.Handle, i32, i32, i32, i32, i32, i32, i8) nounwind

!llvm.ident = !{!{!"Mesa version 22.3.6"}}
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
  !{i32 4, !{i32 8, i32 1, i32 1}, i32 0, i64 16},
}}

!dx.resources$0 = !{
  null,
  !{
    !{i32 0, [1 x %struct.RWByteAddressBuffer]* undef, !"", i32 0, i32 0, i32 1, i32 11, i1 false, i1 false, i1 false, null},
  },
  null,
  null,
}

.count_temporaries

.writer mesa
.types unused { i32*, [8 x i32]* }
.types order { 0, 1, 20, 14..16, 9, 2..4, 19, 5..8, 10..13, 18, 17 }
.constants order { 19, 3, 16, 20, 9, 14, 4, 0..2, 5..8, 10, 12, 11, 13, 15, 17, 18, 21, 22 }
.metadata order { 10..12, 2, 13..15, 0, 1, 3..9, 16..22, 24..27, 23, 28 }
