;
; Input signature:
;
; Name                 Index   Mask Register SysValue  Format   Used
; -------------------- ----- ------ -------- -------- ------- ------
; POSITION                 0   xyz         0     NONE   float   xyz 
; SV_VertexID              0   x           1   VERTID    uint   x   
; SV_InstanceID            0   x           2   INSTID    uint   x   
;
;
; Output signature:
;
; Name                 Index   Mask Register SysValue  Format   Used
; -------------------- ----- ------ -------- -------- ------- ------
; SV_Position              0   xyzw        0      POS   float   xyzw
; TEXCOORD                 0   xy          1     NONE   float   xy  
; SV_ClipDistance          0   xy          2  CLIPDST   float   xy  
; INSTANCE                 0   x           3     NONE    uint   x   
;
; shader debug name: 18272fab0c4dcd83f001bd8f376718fa.pdb
; shader hash: 18272fab0c4dcd83f001bd8f376718fa
;
; Pipeline Runtime Information: 
;
;PSVRuntimeInfo:
; Vertex Shader
; OutputPositionPresent=1
; MinimumExpectedWaveLaneCount: 0
; MaximumExpectedWaveLaneCount: 4294967295
; UsesViewID: false
; SigInputElements: 3
; SigOutputElements: 4
; SigPatchConstOrPrimElements: 0
; SigInputVectors: 3
; SigOutputVectors[0]: 4
; SigOutputVectors[1]: 0
; SigOutputVectors[2]: 0
; SigOutputVectors[3]: 0
; EntryFunctionName: main
; LinAlgRuntimeInfoPresent: false
;
;
; Input signature:
;
; Name                 Index             InterpMode DynIdx
; -------------------- ----- ---------------------- ------
; POSITION                 0                              
; SV_VertexID              0                              
; SV_InstanceID            0                              
;
; Output signature:
;
; Name                 Index             InterpMode DynIdx
; -------------------- ----- ---------------------- ------
; SV_Position              0          noperspective       
; TEXCOORD                 0                 linear       
; SV_ClipDistance          0                 linear       
; INSTANCE                 0        nointerpolation       
;
; Buffer Definitions:
;
; cbuffer Camera
; {
;
;   struct hostlayout.Camera
;   {
;
;       column_major float4x4 viewProjection;         ; Offset:    0
;       float4 planes[2];                             ; Offset:   64
;   
;   } Camera;                                         ; Offset:    0 Size:    96
;
; }
;
;
; Resource Bindings:
;
; Name                                 Type  Format         Dim      ID      HLSL Bind  Count
; ------------------------------ ---------- ------- ----------- ------- -------------- ------
; Camera                            cbuffer      NA          NA     CB0            cb0     1
;
;
; ViewId state:
;
; Number of inputs: 9, outputs: 13
; Outputs dependent on ViewId: {  }
; Inputs contributing to computation of Outputs:
;   output 0 depends on inputs: { 0, 1, 2 }
;   output 1 depends on inputs: { 0, 1, 2 }
;   output 2 depends on inputs: { 0, 1, 2 }
;   output 3 depends on inputs: { 0, 1, 2 }
;   output 4 depends on inputs: { 4 }
;   output 5 depends on inputs: { 4 }
;   output 8 depends on inputs: { 0, 1, 2 }
;   output 9 depends on inputs: { 0, 1, 2 }
;   output 12 depends on inputs: { 8 }
;
target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
target triple = "dxil-ms-dx"

%dx.types.Handle = type { i8* }
%dx.types.ResBind = type { i32, i32, i32, i8 }
%dx.types.ResourceProperties = type { i32, i32 }
%dx.types.CBufRet.f32 = type { float, float, float, float }
%hostlayout.Camera = type { [4 x <4 x float>], [2 x <4 x float>] }

define void @main() {
  %Camera_cbuffer = call %dx.types.Handle @dx.op.createHandleFromBinding(i32 217, %dx.types.ResBind { i32 0, i32 0, i32 0, i8 2 }, i32 0, i1 false)  ; CreateHandleFromBinding(bind,index,nonUniformIndex)
  %1 = call %dx.types.Handle @dx.op.annotateHandle(i32 216, %dx.types.Handle %Camera_cbuffer, %dx.types.ResourceProperties { i32 13, i32 96 })  ; AnnotateHandle(res,props)  resource: CBuffer
  %2 = call i32 @dx.op.loadInput.i32(i32 4, i32 2, i32 0, i8 0, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  %3 = call i32 @dx.op.loadInput.i32(i32 4, i32 1, i32 0, i8 0, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  %4 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 0, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  call void @llvm.dbg.value(metadata float %4, i64 0, metadata !111, metadata !112), !dbg !113 ; var:"position" !DIExpression(DW_OP_bit_piece, 0, 32) func:"main"
  %5 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 1, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  call void @llvm.dbg.value(metadata float %5, i64 0, metadata !111, metadata !114), !dbg !113 ; var:"position" !DIExpression(DW_OP_bit_piece, 32, 32) func:"main"
  %6 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 2, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  call void @llvm.dbg.value(metadata float %6, i64 0, metadata !111, metadata !115), !dbg !113 ; var:"position" !DIExpression(DW_OP_bit_piece, 64, 32) func:"main"
  call void @llvm.dbg.value(metadata i32 %2, i64 0, metadata !116, metadata !117), !dbg !118 ; var:"instance" !DIExpression() func:"main"
  call void @llvm.dbg.value(metadata i32 %3, i64 0, metadata !119, metadata !117), !dbg !120 ; var:"vertex" !DIExpression() func:"main"
  %7 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 0), !dbg !121 ; line:24 col:46  ; CBufferLoadLegacy(handle,regIndex)
  %8 = extractvalue %dx.types.CBufRet.f32 %7, 0, !dbg !121 ; line:24 col:46
  %9 = extractvalue %dx.types.CBufRet.f32 %7, 1, !dbg !121 ; line:24 col:46
  %10 = extractvalue %dx.types.CBufRet.f32 %7, 2, !dbg !121 ; line:24 col:46
  %11 = extractvalue %dx.types.CBufRet.f32 %7, 3, !dbg !121 ; line:24 col:46
  %12 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 1), !dbg !121 ; line:24 col:46  ; CBufferLoadLegacy(handle,regIndex)
  %13 = extractvalue %dx.types.CBufRet.f32 %12, 0, !dbg !121 ; line:24 col:46
  %14 = extractvalue %dx.types.CBufRet.f32 %12, 1, !dbg !121 ; line:24 col:46
  %15 = extractvalue %dx.types.CBufRet.f32 %12, 2, !dbg !121 ; line:24 col:46
  %16 = extractvalue %dx.types.CBufRet.f32 %12, 3, !dbg !121 ; line:24 col:46
  %17 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 2), !dbg !121 ; line:24 col:46  ; CBufferLoadLegacy(handle,regIndex)
  %18 = extractvalue %dx.types.CBufRet.f32 %17, 0, !dbg !121 ; line:24 col:46
  %19 = extractvalue %dx.types.CBufRet.f32 %17, 1, !dbg !121 ; line:24 col:46
  %20 = extractvalue %dx.types.CBufRet.f32 %17, 2, !dbg !121 ; line:24 col:46
  %21 = extractvalue %dx.types.CBufRet.f32 %17, 3, !dbg !121 ; line:24 col:46
  %22 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 3), !dbg !121 ; line:24 col:46  ; CBufferLoadLegacy(handle,regIndex)
  %23 = extractvalue %dx.types.CBufRet.f32 %22, 0, !dbg !121 ; line:24 col:46
  %24 = extractvalue %dx.types.CBufRet.f32 %22, 1, !dbg !121 ; line:24 col:46
  %25 = extractvalue %dx.types.CBufRet.f32 %22, 2, !dbg !121 ; line:24 col:46
  %26 = extractvalue %dx.types.CBufRet.f32 %22, 3, !dbg !121 ; line:24 col:46
  %27 = fmul fast float %8, %4, !dbg !122 ; line:24 col:21
  %FMad11 = call float @dx.op.tertiary.f32(i32 46, float %5, float %9, float %27), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %FMad10 = call float @dx.op.tertiary.f32(i32 46, float %6, float %10, float %FMad11), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %28 = fadd fast float %FMad10, %11, !dbg !122 ; line:24 col:21
  %29 = fmul fast float %13, %4, !dbg !122 ; line:24 col:21
  %FMad8 = call float @dx.op.tertiary.f32(i32 46, float %5, float %14, float %29), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %FMad7 = call float @dx.op.tertiary.f32(i32 46, float %6, float %15, float %FMad8), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %30 = fadd fast float %FMad7, %16, !dbg !122 ; line:24 col:21
  %31 = fmul fast float %18, %4, !dbg !122 ; line:24 col:21
  %FMad5 = call float @dx.op.tertiary.f32(i32 46, float %5, float %19, float %31), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %FMad4 = call float @dx.op.tertiary.f32(i32 46, float %6, float %20, float %FMad5), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %32 = fadd fast float %FMad4, %21, !dbg !122 ; line:24 col:21
  %33 = fmul fast float %23, %4, !dbg !122 ; line:24 col:21
  %FMad2 = call float @dx.op.tertiary.f32(i32 46, float %5, float %24, float %33), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %FMad1 = call float @dx.op.tertiary.f32(i32 46, float %6, float %25, float %FMad2), !dbg !122 ; line:24 col:21  ; FMad(a,b,c)
  %34 = fadd fast float %FMad1, %26, !dbg !122 ; line:24 col:21
  call void @llvm.dbg.value(metadata float %28, i64 0, metadata !123, metadata !112), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 0, 32) func:"main"
  call void @llvm.dbg.value(metadata float %30, i64 0, metadata !123, metadata !114), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 32, 32) func:"main"
  call void @llvm.dbg.value(metadata float %32, i64 0, metadata !123, metadata !115), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 64, 32) func:"main"
  call void @llvm.dbg.value(metadata float %34, i64 0, metadata !123, metadata !125), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 96, 32) func:"main"
  %35 = and i32 %3, 1, !dbg !126 ; line:25 col:29
  %36 = uitofp i32 %35 to float, !dbg !127 ; line:25 col:22
  %37 = lshr i32 %3, 1, !dbg !128 ; line:25 col:41
  %38 = uitofp i32 %37 to float, !dbg !129 ; line:25 col:34
  call void @llvm.dbg.value(metadata float %36, i64 0, metadata !123, metadata !130), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 128, 32) func:"main"
  call void @llvm.dbg.value(metadata float %38, i64 0, metadata !123, metadata !131), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 160, 32) func:"main"
  %39 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 4), !dbg !132 ; line:26 col:45  ; CBufferLoadLegacy(handle,regIndex)
  %40 = extractvalue %dx.types.CBufRet.f32 %39, 0, !dbg !132 ; line:26 col:45
  %41 = extractvalue %dx.types.CBufRet.f32 %39, 1, !dbg !132 ; line:26 col:45
  %42 = extractvalue %dx.types.CBufRet.f32 %39, 2, !dbg !132 ; line:26 col:45
  %43 = extractvalue %dx.types.CBufRet.f32 %39, 3, !dbg !132 ; line:26 col:45
  %44 = call float @dx.op.dot4.f32(i32 56, float %28, float %30, float %32, float %34, float %40, float %41, float %42, float %43), !dbg !133 ; line:26 col:24  ; Dot4(ax,ay,az,aw,bx,by,bz,bw)
  %45 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %1, i32 5), !dbg !134 ; line:26 col:78  ; CBufferLoadLegacy(handle,regIndex)
  %46 = extractvalue %dx.types.CBufRet.f32 %45, 0, !dbg !134 ; line:26 col:78
  %47 = extractvalue %dx.types.CBufRet.f32 %45, 1, !dbg !134 ; line:26 col:78
  %48 = extractvalue %dx.types.CBufRet.f32 %45, 2, !dbg !134 ; line:26 col:78
  %49 = extractvalue %dx.types.CBufRet.f32 %45, 3, !dbg !134 ; line:26 col:78
  %50 = call float @dx.op.dot4.f32(i32 56, float %28, float %30, float %32, float %34, float %46, float %47, float %48, float %49), !dbg !135 ; line:26 col:57  ; Dot4(ax,ay,az,aw,bx,by,bz,bw)
  call void @llvm.dbg.value(metadata float %44, i64 0, metadata !123, metadata !136), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 192, 32) func:"main"
  call void @llvm.dbg.value(metadata float %50, i64 0, metadata !123, metadata !137), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 224, 32) func:"main"
  call void @llvm.dbg.value(metadata i32 %2, i64 0, metadata !123, metadata !138), !dbg !124 ; var:"result" !DIExpression(DW_OP_bit_piece, 256, 32) func:"main"
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 0, float %28), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 1, float %30), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 2, float %32), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 3, float %34), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 1, i32 0, i8 0, float %36), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 1, i32 0, i8 1, float %38), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 2, i32 0, i8 0, float %44), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 2, i32 0, i8 1, float %50), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.i32(i32 5, i32 3, i32 0, i8 0, i32 %2), !dbg !139 ; line:28 col:10  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  ret void, !dbg !140 ; line:29 col:1
}

; Function Attrs: nounwind readnone
declare void @llvm.dbg.value(metadata, i64, metadata, metadata) #0

; Function Attrs: nounwind readnone
declare float @dx.op.loadInput.f32(i32, i32, i32, i8, i32) #0

; Function Attrs: nounwind readnone
declare i32 @dx.op.loadInput.i32(i32, i32, i32, i8, i32) #0

; Function Attrs: nounwind
declare void @dx.op.storeOutput.f32(i32, i32, i32, i8, float) #1

; Function Attrs: nounwind
declare void @dx.op.storeOutput.i32(i32, i32, i32, i8, i32) #1

; Function Attrs: nounwind readnone
declare float @dx.op.dot4.f32(i32, float, float, float, float, float, float, float, float) #0

; Function Attrs: nounwind readonly
declare %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32, %dx.types.Handle, i32) #2

; Function Attrs: nounwind readnone
declare float @dx.op.tertiary.f32(i32, float, float, float) #0

; Function Attrs: nounwind readnone
declare %dx.types.Handle @dx.op.annotateHandle(i32, %dx.types.Handle, %dx.types.ResourceProperties) #0

; Function Attrs: nounwind readnone
declare %dx.types.Handle @dx.op.createHandleFromBinding(i32, %dx.types.ResBind, i32, i1) #0

attributes #0 = { nounwind readnone }
attributes #1 = { nounwind }
attributes #2 = { nounwind readonly }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!73, !74}
!llvm.ident = !{!75}
!dx.source.contents = !{!76}
!dx.source.defines = !{!77}
!dx.source.mainFileName = !{!78}
!dx.source.args = !{!79}
!dx.version = !{!80}
!dx.valver = !{!81}
!dx.shaderModel = !{!82}
!dx.resources = !{!83}
!dx.typeAnnotations = !{!86, !91}
!dx.viewIdState = !{!94}
!dx.entryPoints = !{!95}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus, file: !1, producer: "dxc(private) 1.9.0.5517 (9757d44fa)", isOptimized: false, runtimeVersion: 0, emissionKind: 1, enums: !2, retainedTypes: !3, subprograms: !23, globals: !43)
!1 = !DIFile(filename: "vertex.hlsl", directory: "")
!2 = !{}
!3 = !{!4, !16}
!4 = !DIDerivedType(tag: DW_TAG_typedef, name: "float4", file: !1, line: 10, baseType: !5)
!5 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 4>", file: !1, line: 10, size: 128, align: 32, elements: !6, templateParams: !12)
!6 = !{!7, !9, !10, !11}
!7 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !5, file: !1, line: 10, baseType: !8, size: 32, align: 32, flags: DIFlagPublic)
!8 = !DIBasicType(name: "float", size: 32, align: 32, encoding: DW_ATE_float)
!9 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !5, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!10 = !DIDerivedType(tag: DW_TAG_member, name: "z", scope: !5, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "w", scope: !5, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 96, flags: DIFlagPublic)
!12 = !{!13, !14}
!13 = !DITemplateTypeParameter(name: "element", type: !8)
!14 = !DITemplateValueParameter(name: "element_count", type: !15, value: i32 4)
!15 = !DIBasicType(name: "int", size: 32, align: 32, encoding: DW_ATE_signed)
!16 = !DIDerivedType(tag: DW_TAG_typedef, name: "float2", file: !1, line: 10, baseType: !17)
!17 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 2>", file: !1, line: 10, size: 64, align: 32, elements: !18, templateParams: !21)
!18 = !{!19, !20}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !17, file: !1, line: 10, baseType: !8, size: 32, align: 32, flags: DIFlagPublic)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !17, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!21 = !{!13, !22}
!22 = !DITemplateValueParameter(name: "element_count", type: !15, value: i32 2)
!23 = !{!24}
!24 = !DISubprogram(name: "main", scope: !1, file: !1, line: 22, type: !25, isLocal: false, isDefinition: true, scopeLine: 22, flags: DIFlagPrototyped, isOptimized: false, function: void ()* @main)
!25 = !DISubroutineType(types: !26)
!26 = !{!27, !35, !33, !33}
!27 = !DICompositeType(tag: DW_TAG_structure_type, name: "Output", file: !1, line: 12, size: 288, align: 32, elements: !28)
!28 = !{!29, !30, !31, !32}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "position", scope: !27, file: !1, line: 13, baseType: !4, size: 128, align: 32)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "uv", scope: !27, file: !1, line: 14, baseType: !16, size: 64, align: 32, offset: 128)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "clip", scope: !27, file: !1, line: 15, baseType: !16, size: 64, align: 32, offset: 192)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "instance", scope: !27, file: !1, line: 16, baseType: !33, size: 32, align: 32, offset: 256)
!33 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint", file: !1, line: 10, baseType: !34)
!34 = !DIBasicType(name: "unsigned int", size: 32, align: 32, encoding: DW_ATE_unsigned)
!35 = !DIDerivedType(tag: DW_TAG_typedef, name: "float3", file: !1, line: 10, baseType: !36)
!36 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 3>", file: !1, line: 10, size: 96, align: 32, elements: !37, templateParams: !41)
!37 = !{!38, !39, !40}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !36, file: !1, line: 10, baseType: !8, size: 32, align: 32, flags: DIFlagPublic)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !36, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "z", scope: !36, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!41 = !{!13, !42}
!42 = !DITemplateValueParameter(name: "element_count", type: !15, value: i32 3)
!43 = !{!44, !68}
!44 = !DIGlobalVariable(name: "viewProjection", linkageName: "\01?viewProjection@Camera@@3V?$matrix@M$03$03@@B", scope: !0, file: !1, line: 10, type: !45, isLocal: false, isDefinition: true)
!45 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !46)
!46 = !DIDerivedType(tag: DW_TAG_typedef, name: "float4x4", file: !1, line: 10, baseType: !47)
!47 = !DICompositeType(tag: DW_TAG_class_type, name: "matrix<float, 4, 4>", file: !1, line: 10, size: 512, align: 32, elements: !48, templateParams: !65)
!48 = !{!49, !50, !51, !52, !53, !54, !55, !56, !57, !58, !59, !60, !61, !62, !63, !64}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "_11", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, flags: DIFlagPublic)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "_12", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "_13", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "_14", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 96, flags: DIFlagPublic)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "_21", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 128, flags: DIFlagPublic)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "_22", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 160, flags: DIFlagPublic)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "_23", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 192, flags: DIFlagPublic)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "_24", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 224, flags: DIFlagPublic)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "_31", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 256, flags: DIFlagPublic)
!58 = !DIDerivedType(tag: DW_TAG_member, name: "_32", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 288, flags: DIFlagPublic)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "_33", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 320, flags: DIFlagPublic)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "_34", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 352, flags: DIFlagPublic)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "_41", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 384, flags: DIFlagPublic)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "_42", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 416, flags: DIFlagPublic)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "_43", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 448, flags: DIFlagPublic)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "_44", scope: !47, file: !1, line: 10, baseType: !8, size: 32, align: 32, offset: 480, flags: DIFlagPublic)
!65 = !{!13, !66, !67}
!66 = !DITemplateValueParameter(name: "row_count", type: !15, value: i32 4)
!67 = !DITemplateValueParameter(name: "col_count", type: !15, value: i32 4)
!68 = !DIGlobalVariable(name: "planes", linkageName: "\01?planes@Camera@@3QBV?$vector@M$03@@B", scope: !0, file: !1, line: 10, type: !69, isLocal: false, isDefinition: true)
!69 = !DICompositeType(tag: DW_TAG_array_type, baseType: !70, size: 256, align: 32, elements: !71)
!70 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!71 = !{!72}
!72 = !DISubrange(count: 2)
!73 = !{i32 2, !"Dwarf Version", i32 4}
!74 = !{i32 2, !"Debug Info Version", i32 3}
!75 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
!76 = !{!"vertex.hlsl", !"// A vertex shader, also with an embedded root signature and as DXIL.\0A// fixture: vertex_40 fxc -T vs_4_0\0A// fixture: vertex_50 fxc -T vs_5_0\0A// fixture: vertex_level_9_1 fxc -T vs_4_0_level_9_1 -E legacy\0A// fixture: vertex_debug fxc -T vs_5_1 -Zi -D EMBED\0A// fixture: vertex_level_9_3_debug fxc -T vs_4_0_level_9_3 -E legacy -Zi\0A// fixture: vertex_dxil dxc -T vs_6_0\0A// fixture: vertex_dxil_debug dxc -T vs_6_6 -Zi -Qembed_debug -D EMBED\0A\0Acbuffer Camera : register(b0) { float4x4 viewProjection; float4 planes[2]; };\0A\0Astruct Output {\0A  float4 position : SV_Position;\0A  float2 uv : TEXCOORD0;\0A  float2 clip : SV_ClipDistance0;\0A  uint instance : INSTANCE;\0A};\0A\0A#ifdef EMBED\0A[RootSignature(\22RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b0)\22)]\0A#endif\0AOutput main(float3 position : POSITION, uint vertex : SV_VertexID, uint instance : SV_InstanceID) {\0A  Output result;\0A  result.position = mul(float4(position, 1), viewProjection);\0A  result.uv = float2(vertex & 1, vertex >> 1);\0A  result.clip = float2(dot(result.position, planes[0]), dot(result.position, planes[1]));\0A  result.instance = instance;\0A  return result;\0A}\0A\0A[clipplanes(planes[0], planes[1])]\0Afloat4 legacy(float3 position : POSITION, inout float2 uv : TEXCOORD0) : SV_Position {\0A  uv = uv * 2 - 0.5;\0A  return mul(float4(position, 1), viewProjection);\0A}\0A\0A// fixture: vertex_rs dxc -T rootsig_1_1 -E RS\0A#define RS \22RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b7), DescriptorTable(CBV(b0))\22\0A"}
!77 = !{!"EMBED=1"}
!78 = !{!"vertex.hlsl"}
!79 = !{!"-T", !"vs_6_6", !"-Zi", !"-Qembed_debug", !"-D", !"EMBED"}
!80 = !{i32 1, i32 6}
!81 = !{i32 1, i32 10}
!82 = !{!"vs", i32 6, i32 6}
!83 = !{null, null, !84, null}
!84 = !{!85}
!85 = !{i32 0, %hostlayout.Camera* undef, !"Camera", i32 0, i32 0, i32 1, i32 96, null}
!86 = !{i32 0, %hostlayout.Camera undef, !87}
!87 = !{i32 96, !88, !90}
!88 = !{i32 6, !"viewProjection", i32 2, !89, i32 3, i32 0, i32 7, i32 9, i32 9, i1 true}
!89 = !{i32 4, i32 4, i32 2}
!90 = !{i32 6, !"planes", i32 3, i32 64, i32 7, i32 9, i32 9, i1 true}
!91 = !{i32 1, void ()* @main, !92}
!92 = !{!93}
!93 = !{i32 0, !2, !2}
!94 = !{[11 x i32] [i32 9, i32 13, i32 783, i32 783, i32 783, i32 0, i32 48, i32 0, i32 0, i32 0, i32 4096]}
!95 = !{void ()* @main, !"main", !96, !83, null}
!96 = !{!97, !104, null}
!97 = !{!98, !101, !103}
!98 = !{i32 0, !"POSITION", i8 9, i8 0, !99, i8 0, i32 1, i8 3, i32 0, i8 0, !100}
!99 = !{i32 0}
!100 = !{i32 3, i32 7}
!101 = !{i32 1, !"SV_VertexID", i8 5, i8 1, !99, i8 0, i32 1, i8 1, i32 1, i8 0, !102}
!102 = !{i32 3, i32 1}
!103 = !{i32 2, !"SV_InstanceID", i8 5, i8 2, !99, i8 0, i32 1, i8 1, i32 2, i8 0, !102}
!104 = !{!105, !107, !109, !110}
!105 = !{i32 0, !"SV_Position", i8 9, i8 3, !99, i8 4, i32 1, i8 4, i32 0, i8 0, !106}
!106 = !{i32 3, i32 15}
!107 = !{i32 1, !"TEXCOORD", i8 9, i8 0, !99, i8 2, i32 1, i8 2, i32 1, i8 0, !108}
!108 = !{i32 3, i32 3}
!109 = !{i32 2, !"SV_ClipDistance", i8 9, i8 6, !99, i8 2, i32 1, i8 2, i32 2, i8 0, !108}
!110 = !{i32 3, !"INSTANCE", i8 5, i8 0, !99, i8 1, i32 1, i8 1, i32 3, i8 0, !102}
!111 = !DILocalVariable(tag: DW_TAG_arg_variable, name: "position", arg: 1, scope: !24, file: !1, line: 22, type: !35)
!112 = !DIExpression(DW_OP_bit_piece, 0, 32)
!113 = !DILocation(line: 22, column: 20, scope: !24)
!114 = !DIExpression(DW_OP_bit_piece, 32, 32)
!115 = !DIExpression(DW_OP_bit_piece, 64, 32)
!116 = !DILocalVariable(tag: DW_TAG_arg_variable, name: "instance", arg: 3, scope: !24, file: !1, line: 22, type: !33)
!117 = !DIExpression()
!118 = !DILocation(line: 22, column: 73, scope: !24)
!119 = !DILocalVariable(tag: DW_TAG_arg_variable, name: "vertex", arg: 2, scope: !24, file: !1, line: 22, type: !33)
!120 = !DILocation(line: 22, column: 46, scope: !24)
!121 = !DILocation(line: 24, column: 46, scope: !24)
!122 = !DILocation(line: 24, column: 21, scope: !24)
!123 = !DILocalVariable(tag: DW_TAG_auto_variable, name: "result", scope: !24, file: !1, line: 23, type: !27)
!124 = !DILocation(line: 23, column: 10, scope: !24)
!125 = !DIExpression(DW_OP_bit_piece, 96, 32)
!126 = !DILocation(line: 25, column: 29, scope: !24)
!127 = !DILocation(line: 25, column: 22, scope: !24)
!128 = !DILocation(line: 25, column: 41, scope: !24)
!129 = !DILocation(line: 25, column: 34, scope: !24)
!130 = !DIExpression(DW_OP_bit_piece, 128, 32)
!131 = !DIExpression(DW_OP_bit_piece, 160, 32)
!132 = !DILocation(line: 26, column: 45, scope: !24)
!133 = !DILocation(line: 26, column: 24, scope: !24)
!134 = !DILocation(line: 26, column: 78, scope: !24)
!135 = !DILocation(line: 26, column: 57, scope: !24)
!136 = !DIExpression(DW_OP_bit_piece, 192, 32)
!137 = !DIExpression(DW_OP_bit_piece, 224, 32)
!138 = !DIExpression(DW_OP_bit_piece, 256, 32)
!139 = !DILocation(line: 28, column: 10, scope: !24)
!140 = !DILocation(line: 29, column: 1, scope: !24)
