; shader hash: c519cbce775adaebf110fe2fb4746617
;
; Buffer Definitions:
;
;
; Resource Bindings:
;
; Name                                 Type  Format         Dim      ID      HLSL Bind  Count
; ------------------------------ ---------- ------- ----------- ------- -------------- ------
;
target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
target triple = "dxil-ms-dx"

%dx.types.NodeHandle = type { i8* }
%dx.types.NodeInfo = type { i32, i32 }
%dx.types.NodeRecordHandle = type { i8* }
%dx.types.NodeRecordInfo = type { i32, i32 }
%struct.Tile.0 = type { [2 x i32] }

define void @split() {
  %1 = call %dx.types.NodeHandle @dx.op.createNodeOutputHandle(i32 247, i32 0)  ; CreateNodeOutputHandle(MetadataIdx)
  %2 = call %dx.types.NodeHandle @dx.op.annotateNodeHandle(i32 249, %dx.types.NodeHandle %1, %dx.types.NodeInfo { i32 6, i32 8 })  ; AnnotateNodeHandle(node,props)
  %3 = call %dx.types.NodeRecordHandle @dx.op.createNodeInputRecordHandle(i32 250, i32 0)  ; CreateNodeInputRecordHandle(MetadataIdx)
  %4 = call %dx.types.NodeRecordHandle @dx.op.annotateNodeRecordHandle(i32 251, %dx.types.NodeRecordHandle %3, %dx.types.NodeRecordInfo { i32 97, i32 8 })  ; AnnotateNodeRecordHandle(noderecord,props)
  %5 = call %dx.types.NodeRecordHandle @dx.op.allocateNodeOutputRecords(i32 238, %dx.types.NodeHandle %2, i32 1, i1 true)  ; AllocateNodeOutputRecords(output,numRecords,perThread)
  %6 = call %dx.types.NodeRecordHandle @dx.op.annotateNodeRecordHandle(i32 251, %dx.types.NodeRecordHandle %5, %dx.types.NodeRecordInfo { i32 38, i32 8 })  ; AnnotateNodeRecordHandle(noderecord,props)
  %7 = call %struct.Tile.0 addrspace(6)* @dx.op.getNodeRecordPtr.struct.Tile.0(i32 239, %dx.types.NodeRecordHandle %4, i32 0)  ; GetNodeRecordPtr(recordhandle,arrayIndex)
  %8 = getelementptr inbounds %struct.Tile.0, %struct.Tile.0 addrspace(6)* %7, i32 0, i32 0, i32 0
  %9 = load i32, i32 addrspace(6)* %8, align 4
  %10 = getelementptr inbounds %struct.Tile.0, %struct.Tile.0 addrspace(6)* %7, i32 0, i32 0, i32 1
  %11 = load i32, i32 addrspace(6)* %10, align 4
  %12 = add i32 %9, 1
  %13 = add i32 %11, 1
  %14 = call %struct.Tile.0 addrspace(6)* @dx.op.getNodeRecordPtr.struct.Tile.0(i32 239, %dx.types.NodeRecordHandle %6, i32 0)  ; GetNodeRecordPtr(recordhandle,arrayIndex)
  %15 = getelementptr inbounds %struct.Tile.0, %struct.Tile.0 addrspace(6)* %14, i32 0, i32 0, i32 0
  store i32 %12, i32 addrspace(6)* %15, align 4
  %16 = getelementptr inbounds %struct.Tile.0, %struct.Tile.0 addrspace(6)* %14, i32 0, i32 0, i32 1
  store i32 %13, i32 addrspace(6)* %16, align 4
  call void @dx.op.outputComplete(i32 241, %dx.types.NodeRecordHandle %6)  ; OutputComplete(output)
  ret void
}

; Function Attrs: nounwind readnone
declare %struct.Tile.0 addrspace(6)* @dx.op.getNodeRecordPtr.struct.Tile.0(i32, %dx.types.NodeRecordHandle, i32) #0

; Function Attrs: nounwind
declare %dx.types.NodeRecordHandle @dx.op.allocateNodeOutputRecords(i32, %dx.types.NodeHandle, i32, i1) #1

; Function Attrs: nounwind
declare void @dx.op.outputComplete(i32, %dx.types.NodeRecordHandle) #1

; Function Attrs: nounwind readnone
declare %dx.types.NodeRecordHandle @dx.op.annotateNodeRecordHandle(i32, %dx.types.NodeRecordHandle, %dx.types.NodeRecordInfo) #0

; Function Attrs: nounwind readnone
declare %dx.types.NodeRecordHandle @dx.op.createNodeInputRecordHandle(i32, i32) #0

; Function Attrs: nounwind readnone
declare %dx.types.NodeHandle @dx.op.createNodeOutputHandle(i32, i32) #0

; Function Attrs: nounwind readnone
declare %dx.types.NodeHandle @dx.op.annotateNodeHandle(i32, %dx.types.NodeHandle, %dx.types.NodeInfo) #0

attributes #0 = { nounwind readnone }
attributes #1 = { nounwind }

!llvm.ident = !{!0}
!dx.version = !{!1}
!dx.valver = !{!2}
!dx.shaderModel = !{!3}
!dx.typeAnnotations = !{!4}
!dx.entryPoints = !{!8, !9}

!0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
!1 = !{i32 1, i32 8}
!2 = !{i32 1, i32 10}
!3 = !{!"lib", i32 6, i32 8}
!4 = !{i32 1, void ()* @split, !5}
!5 = !{!6}
!6 = !{i32 0, !7, !7}
!7 = !{}
!8 = !{null, !"", null, null, null}
!9 = !{void ()* @split, !"split", null, null, !10}
!10 = !{i32 8, i32 15, i32 13, i32 1, i32 15, !11, i32 16, i32 -1, i32 18, !12, i32 20, !13, i32 21, !16, i32 4, !19, i32 5, !20}
!11 = !{!"split", i32 0}
!12 = !{i32 2, i32 1, i32 1}
!13 = !{!14}
!14 = !{i32 1, i32 97, i32 2, !15}
!15 = !{i32 0, i32 8, i32 2, i32 4}
!16 = !{!17}
!17 = !{i32 1, i32 6, i32 2, !15, i32 3, i32 4, i32 0, !18}
!18 = !{!"draw", i32 0}
!19 = !{i32 4, i32 1, i32 1}
!20 = !{i32 0}
