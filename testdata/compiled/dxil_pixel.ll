;
; Input signature:
;
; Name                 Index   Mask Register SysValue  Format   Used
; -------------------- ----- ------ -------- -------- ------- ------
; SV_Position              0   xyzw        0      POS   float       
; TEXCOORD                 0   xy          1     NONE   float   xy  
;
;
; Output signature:
;
; Name                 Index   Mask Register SysValue  Format   Used
; -------------------- ----- ------ -------- -------- ------- ------
; SV_Target                0   xyzw        0   TARGET   float   xyzw
;
; shader hash: 96f98eff3dfc42a1b6f6b04be7b7c23c
;
; Pipeline Runtime Information: 
;
;PSVRuntimeInfo:
; Pixel Shader
; DepthOutput=0
; SampleFrequency=0
; MinimumExpectedWaveLaneCount: 0
; MaximumExpectedWaveLaneCount: 4294967295
; UsesViewID: false
; SigInputElements: 2
; SigOutputElements: 1
; SigPatchConstOrPrimElements: 0
; SigInputVectors: 2
; SigOutputVectors[0]: 1
; SigOutputVectors[1]: 0
; SigOutputVectors[2]: 0
; SigOutputVectors[3]: 0
; EntryFunctionName: shade
; LinAlgRuntimeInfoPresent: false
;
;
; Input signature:
;
; Name                 Index             InterpMode DynIdx
; -------------------- ----- ---------------------- ------
; SV_Position              0          noperspective       
; TEXCOORD                 0                 linear       
;
; Output signature:
;
; Name                 Index             InterpMode DynIdx
; -------------------- ----- ---------------------- ------
; SV_Target                0                              
;
; Buffer Definitions:
;
; cbuffer Frame
; {
;
;   struct hostlayout.Frame
;   {
;
;       column_major float4x4 projection;             ; Offset:    0
;       column_major float4x4 view;                   ; Offset:   64
;       struct hostlayout.struct.Light
;       {
;
;           float3 direction;                         ; Offset:  128
;           row_major float2x3 basis;                 ; Offset:  144
;       
;       } lights[2];;                                 ; Offset:  128
;
;   
;   } Frame;                                          ; Offset:    0 Size:   220
;
; }
;
; Resource bind info for moreLights
; {
;
;   struct hostlayout.struct.Light
;   {
;
;       float3 direction;                             ; Offset:    0
;       row_major float2x3 basis;                     ; Offset:   12
;   
;   } $Element;                                       ; Offset:    0 Size:    36
;
; }
;
;
; Resource Bindings:
;
; Name                                 Type  Format         Dim      ID      HLSL Bind  Count
; ------------------------------ ---------- ------- ----------- ------- -------------- ------
; Frame                             cbuffer      NA          NA     CB0            cb0     1
; linearSampler                     sampler      NA          NA      S0             s0     1
; albedo                            texture     f32          2d      T0             t0     1
; moreLights                        texture  struct         r/o      T1      t1,space1     1
;
;
; ViewId state:
;
; Number of inputs: 6, outputs: 4
; Outputs dependent on ViewId: {  }
; Inputs contributing to computation of Outputs:
;   output 0 depends on inputs: { 4, 5 }
;   output 1 depends on inputs: { 4, 5 }
;   output 2 depends on inputs: { 4, 5 }
;   output 3 depends on inputs: { 4, 5 }
;
target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
target triple = "dxil-ms-dx"

%dx.types.Handle = type { i8* }
%dx.types.ResRet.f32 = type { float, float, float, float, i32 }
%dx.types.CBufRet.f32 = type { float, float, float, float }
%"class.Texture2D<vector<float, 4> >" = type { <4 x float>, %"class.Texture2D<vector<float, 4> >::mips_type" }
%"class.Texture2D<vector<float, 4> >::mips_type" = type { i32 }
%"hostlayout.class.StructuredBuffer<Light>" = type { %hostlayout.struct.Light }
%hostlayout.struct.Light = type { <3 x float>, [2 x <3 x float>] }
%hostlayout.Frame = type { [4 x <4 x float>], [4 x <4 x float>], [2 x %hostlayout.struct.Light] }
%struct.SamplerState = type { i32 }

define void @shade() {
  %1 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 1, i32 1, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %2 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %3 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 3, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %4 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 2, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %5 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  %6 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 1, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  %7 = call %dx.types.ResRet.f32 @dx.op.sample.f32(i32 60, %dx.types.Handle %2, %dx.types.Handle %3, float %5, float %6, float undef, float undef, i32 0, i32 0, i32 undef, float undef)  ; Sample(srv,sampler,coord0,coord1,coord2,coord3,offset0,offset1,offset2,clamp)
  %8 = extractvalue %dx.types.ResRet.f32 %7, 0
  %9 = extractvalue %dx.types.ResRet.f32 %7, 1
  %10 = extractvalue %dx.types.ResRet.f32 %7, 2
  %11 = extractvalue %dx.types.ResRet.f32 %7, 3
  %12 = call float @dx.op.unary.f32(i32 13, float %8)  ; Sin(value)
  %13 = call float @dx.op.unary.f32(i32 13, float %12)  ; Sin(value)
  %14 = call float @dx.op.unary.f32(i32 13, float %13)  ; Sin(value)
  %15 = call float @dx.op.unary.f32(i32 13, float %14)  ; Sin(value)
  %16 = call float @dx.op.unary.f32(i32 13, float %15)  ; Sin(value)
  %17 = call float @dx.op.unary.f32(i32 13, float %16)  ; Sin(value)
  %18 = call float @dx.op.unary.f32(i32 13, float %17)  ; Sin(value)
  %19 = call float @dx.op.unary.f32(i32 13, float %18)  ; Sin(value)
  %20 = call float @dx.op.unary.f32(i32 13, float %19)  ; Sin(value)
  %21 = call float @dx.op.unary.f32(i32 13, float %20)  ; Sin(value)
  %22 = call float @dx.op.unary.f32(i32 13, float %21)  ; Sin(value)
  %23 = call float @dx.op.unary.f32(i32 13, float %22)  ; Sin(value)
  %24 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %4, i32 4)  ; CBufferLoadLegacy(handle,regIndex)
  %25 = extractvalue %dx.types.CBufRet.f32 %24, 0
  %26 = fptoui float %25 to i32
  %27 = icmp eq i32 %26, 0
  br i1 %27, label %47, label %28

; <label>:28                                      ; preds = %0
  br label %29

; <label>:29                                      ; preds = %42, %28
  %30 = phi float [ %43, %42 ], [ %23, %28 ]
  %31 = phi i32 [ %44, %42 ], [ 0, %28 ]
  switch i32 %31, label %38 [
    i32 0, label %32
    i32 3, label %36
  ], !dx.controlflow.hints !26

; <label>:32                                      ; preds = %29
  %33 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %4, i32 11)  ; CBufferLoadLegacy(handle,regIndex)
  %34 = extractvalue %dx.types.CBufRet.f32 %33, 1
  %35 = fadd fast float %34, %30
  br label %42

; <label>:36                                      ; preds = %29
  %37 = fmul fast float %30, 0x3FB99999A0000000
  br label %42

; <label>:38                                      ; preds = %29
  %39 = call %dx.types.ResRet.f32 @dx.op.bufferLoad.f32(i32 68, %dx.types.Handle %1, i32 %31, i32 32)  ; BufferLoad(srv,index,wot)
  %40 = extractvalue %dx.types.ResRet.f32 %39, 0
  %41 = fsub fast float %30, %40
  br label %42

; <label>:42                                      ; preds = %38, %36, %32
  %43 = phi float [ %41, %38 ], [ %37, %36 ], [ %35, %32 ]
  %44 = add i32 %31, 1
  %45 = icmp ult i32 %44, %26
  br i1 %45, label %29, label %46, !llvm.loop !27

; <label>:46                                      ; preds = %42
  br label %47

; <label>:47                                      ; preds = %46, %0
  %48 = phi float [ %23, %0 ], [ %43, %46 ]
  %49 = fmul fast float %48, %8
  %50 = fmul fast float %48, %9
  %51 = fmul fast float %48, %10
  %52 = fmul fast float %48, %11
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 0, float %49)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 1, float %50)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 2, float %51)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 3, float %52)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  ret void
}

; Function Attrs: nounwind readnone
declare float @dx.op.loadInput.f32(i32, i32, i32, i8, i32) #0

; Function Attrs: nounwind
declare void @dx.op.storeOutput.f32(i32, i32, i32, i8, float) #1

; Function Attrs: nounwind readonly
declare %dx.types.ResRet.f32 @dx.op.sample.f32(i32, %dx.types.Handle, %dx.types.Handle, float, float, float, float, i32, i32, i32, float) #2

; Function Attrs: nounwind readnone
declare float @dx.op.unary.f32(i32, float) #0

; Function Attrs: nounwind readonly
declare %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32, %dx.types.Handle, i32) #2

; Function Attrs: nounwind readonly
declare %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1) #2

; Function Attrs: nounwind readonly
declare %dx.types.ResRet.f32 @dx.op.bufferLoad.f32(i32, %dx.types.Handle, i32, i32) #2

attributes #0 = { nounwind readnone }
attributes #1 = { nounwind }
attributes #2 = { nounwind readonly }

!llvm.ident = !{!0}
!dx.version = !{!1}
!dx.valver = !{!2}
!dx.shaderModel = !{!3}
!dx.resources = !{!4}
!dx.viewIdState = !{!14}
!dx.entryPoints = !{!15}

!0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
!1 = !{i32 1, i32 0}
!2 = !{i32 1, i32 10}
!3 = !{!"ps", i32 6, i32 0}
!4 = !{!5, null, !10, !12}
!5 = !{!6, !8}
!6 = !{i32 0, %"class.Texture2D<vector<float, 4> >"* undef, !"", i32 0, i32 0, i32 1, i32 2, i32 0, !7}
!7 = !{i32 0, i32 9}
!8 = !{i32 1, %"hostlayout.class.StructuredBuffer<Light>"* undef, !"", i32 1, i32 1, i32 1, i32 12, i32 0, !9}
!9 = !{i32 1, i32 36}
!10 = !{!11}
!11 = !{i32 0, %hostlayout.Frame* undef, !"", i32 0, i32 0, i32 1, i32 220, null}
!12 = !{!13}
!13 = !{i32 0, %struct.SamplerState* undef, !"", i32 0, i32 0, i32 1, i32 0, null}
!14 = !{[8 x i32] [i32 6, i32 4, i32 0, i32 0, i32 0, i32 0, i32 15, i32 15]}
!15 = !{void ()* @shade, !"shade", !16, !4, !25}
!16 = !{!17, !22, null}
!17 = !{!18, !20}
!18 = !{i32 0, !"SV_Position", i8 9, i8 3, !19, i8 4, i32 1, i8 4, i32 0, i8 0, null}
!19 = !{i32 0}
!20 = !{i32 1, !"TEXCOORD", i8 9, i8 0, !19, i8 2, i32 1, i8 2, i32 1, i8 0, !21}
!21 = !{i32 3, i32 3}
!22 = !{!23}
!23 = !{i32 0, !"SV_Target", i8 9, i8 16, !19, i8 0, i32 1, i8 4, i32 0, i8 0, !24}
!24 = !{i32 3, i32 15}
!25 = !{i32 0, i64 16}
!26 = distinct !{!26, !"dx.controlflow.hints", i32 1}
!27 = distinct !{!27, !28}
!28 = !{!"llvm.loop.unroll.disable"}
