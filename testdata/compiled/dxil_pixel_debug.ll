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
; shader debug name: 392279c8924b0dd3daa4656069394b21.pdb
; shader hash: 392279c8924b0dd3daa4656069394b21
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

@dx.nothing.a = internal constant [1 x i32] zeroinitializer

define void @shade() {
  %moreLights_texture_structbuf = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 1, i32 1, i1 false), !dbg !163 ; line:37 col:18  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %albedo_texture_2d = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 0, i32 0, i1 false), !dbg !163 ; line:37 col:18  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %linearSampler_sampler = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 3, i32 0, i32 0, i1 false), !dbg !163 ; line:37 col:18  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %Frame_cbuffer = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 2, i32 0, i32 0, i1 false), !dbg !163 ; line:37 col:18  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
  %1 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 undef), !dbg !164 ; line:36 col:21  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  call void @llvm.dbg.value(metadata float %1, i64 0, metadata !165, metadata !166), !dbg !164 ; var:"input" !DIExpression(DW_OP_bit_piece, 128, 32) func:"shade"
  %2 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 1, i32 undef), !dbg !164 ; line:36 col:21  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
  call void @llvm.dbg.value(metadata float %1, i64 0, metadata !165, metadata !166), !dbg !164 ; var:"input" !DIExpression(DW_OP_bit_piece, 128, 32) func:"shade"
  call void @llvm.dbg.value(metadata float %2, i64 0, metadata !165, metadata !167), !dbg !164 ; var:"input" !DIExpression(DW_OP_bit_piece, 160, 32) func:"shade"
  %3 = call %dx.types.ResRet.f32 @dx.op.sample.f32(i32 60, %dx.types.Handle %albedo_texture_2d, %dx.types.Handle %linearSampler_sampler, float %1, float %2, float undef, float undef, i32 0, i32 0, i32 undef, float undef), !dbg !163 ; line:37 col:18  ; Sample(srv,sampler,coord0,coord1,coord2,coord3,offset0,offset1,offset2,clamp)
  call void @llvm.dbg.value(metadata %dx.types.ResRet.f32 %3, i64 0, metadata !168, metadata !169), !dbg !170 ; var:"color" !DIExpression() func:"shade"
  %4 = extractvalue %dx.types.ResRet.f32 %3, 0, !dbg !163 ; line:37 col:18
  %5 = extractvalue %dx.types.ResRet.f32 %3, 1, !dbg !163 ; line:37 col:18
  %6 = extractvalue %dx.types.ResRet.f32 %3, 2, !dbg !163 ; line:37 col:18
  %7 = extractvalue %dx.types.ResRet.f32 %3, 3, !dbg !163 ; line:37 col:18
  %8 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !170 ; line:37 col:10
  %9 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !171 ; line:38 col:9
  call void @llvm.dbg.value(metadata float %4, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %10 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !173 ; line:39 col:21
  call void @llvm.dbg.value(metadata i32 0, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %.lr.ph2, !dbg !176 ; line:39 col:12

.lr.ph2:                                          ; preds = %0
  br label %11, !dbg !176 ; line:39 col:12

; <label>:11                                      ; preds = %.lr.ph2
  call void @llvm.dbg.value(metadata i32 0, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %4, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.8 = call float @dx.op.unary.f32(i32 13, float %4), !dbg !177 ; line:40 col:14  ; Sin(value)
  %12 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.8, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %13, !dbg !181 ; line:44 col:3

; <label>:13                                      ; preds = %11
  %14 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 1, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %15, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:15                                      ; preds = %13
  call void @llvm.dbg.value(metadata i32 1, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.8, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.11 = call float @dx.op.unary.f32(i32 13, float %Sin.8), !dbg !177 ; line:40 col:14  ; Sin(value)
  %16 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.11, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %17, !dbg !181 ; line:44 col:3

; <label>:17                                      ; preds = %15
  %18 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 2, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %19, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:19                                      ; preds = %17
  call void @llvm.dbg.value(metadata i32 2, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.11, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.14 = call float @dx.op.unary.f32(i32 13, float %Sin.11), !dbg !177 ; line:40 col:14  ; Sin(value)
  %20 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.14, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %21, !dbg !181 ; line:44 col:3

; <label>:21                                      ; preds = %19
  %22 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 3, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %23, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:23                                      ; preds = %21
  call void @llvm.dbg.value(metadata i32 3, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.14, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.17 = call float @dx.op.unary.f32(i32 13, float %Sin.14), !dbg !177 ; line:40 col:14  ; Sin(value)
  %24 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.17, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %25, !dbg !181 ; line:44 col:3

; <label>:25                                      ; preds = %23
  %26 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 4, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %27, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:27                                      ; preds = %25
  call void @llvm.dbg.value(metadata i32 4, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.17, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.20 = call float @dx.op.unary.f32(i32 13, float %Sin.17), !dbg !177 ; line:40 col:14  ; Sin(value)
  %28 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.20, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %29, !dbg !181 ; line:44 col:3

; <label>:29                                      ; preds = %27
  %30 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 5, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %31, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:31                                      ; preds = %29
  call void @llvm.dbg.value(metadata i32 5, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.20, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.23 = call float @dx.op.unary.f32(i32 13, float %Sin.20), !dbg !177 ; line:40 col:14  ; Sin(value)
  %32 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.23, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %33, !dbg !181 ; line:44 col:3

; <label>:33                                      ; preds = %31
  %34 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 6, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %35, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:35                                      ; preds = %33
  call void @llvm.dbg.value(metadata i32 6, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.23, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.26 = call float @dx.op.unary.f32(i32 13, float %Sin.23), !dbg !177 ; line:40 col:14  ; Sin(value)
  %36 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.26, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %37, !dbg !181 ; line:44 col:3

; <label>:37                                      ; preds = %35
  %38 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 7, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %39, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:39                                      ; preds = %37
  call void @llvm.dbg.value(metadata i32 7, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.26, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.29 = call float @dx.op.unary.f32(i32 13, float %Sin.26), !dbg !177 ; line:40 col:14  ; Sin(value)
  %40 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.29, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %41, !dbg !181 ; line:44 col:3

; <label>:41                                      ; preds = %39
  %42 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 8, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %43, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:43                                      ; preds = %41
  call void @llvm.dbg.value(metadata i32 8, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.29, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.32 = call float @dx.op.unary.f32(i32 13, float %Sin.29), !dbg !177 ; line:40 col:14  ; Sin(value)
  %44 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.32, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %45, !dbg !181 ; line:44 col:3

; <label>:45                                      ; preds = %43
  %46 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 9, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %47, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:47                                      ; preds = %45
  call void @llvm.dbg.value(metadata i32 9, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.32, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.35 = call float @dx.op.unary.f32(i32 13, float %Sin.32), !dbg !177 ; line:40 col:14  ; Sin(value)
  %48 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.35, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %49, !dbg !181 ; line:44 col:3

; <label>:49                                      ; preds = %47
  %50 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 10, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %51, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:51                                      ; preds = %49
  call void @llvm.dbg.value(metadata i32 10, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.35, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.38 = call float @dx.op.unary.f32(i32 13, float %Sin.35), !dbg !177 ; line:40 col:14  ; Sin(value)
  %52 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.38, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %53, !dbg !181 ; line:44 col:3

; <label>:53                                      ; preds = %51
  %54 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 11, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %55, !dbg !176, !llvm.loop !183 ; line:39 col:12

; <label>:55                                      ; preds = %53
  call void @llvm.dbg.value(metadata i32 11, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %Sin.38, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %Sin.41 = call float @dx.op.unary.f32(i32 13, float %Sin.38), !dbg !177 ; line:40 col:14  ; Sin(value)
  %56 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !180 ; line:40 col:12
  call void @llvm.dbg.value(metadata float %Sin.41, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %57, !dbg !181 ; line:44 col:3

; <label>:57                                      ; preds = %55
  %58 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !182 ; line:39 col:46
  call void @llvm.dbg.value(metadata i32 12, i64 0, metadata !175, metadata !169), !dbg !173 ; var:"step" !DIExpression() func:"shade"
  br label %._crit_edge.3, !dbg !176, !llvm.loop !183 ; line:39 col:12

._crit_edge.3:                                    ; preds = %57
  br label %59, !dbg !176 ; line:39 col:12

; <label>:59                                      ; preds = %._crit_edge.3
  call void @llvm.dbg.value(metadata float %Sin.41, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %60 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !185 ; line:45 col:20
  call void @llvm.dbg.value(metadata i32 0, i64 0, metadata !187, metadata !169), !dbg !185 ; var:"at" !DIExpression() func:"shade"
  %61 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %Frame_cbuffer, i32 4), !dbg !188 ; line:45 col:39  ; CBufferLoadLegacy(handle,regIndex)
  %62 = extractvalue %dx.types.CBufRet.f32 %61, 0, !dbg !188 ; line:45 col:39
  %63 = fptoui float %62 to i32, !dbg !188 ; line:45 col:39
  %64 = icmp ult i32 0, %63, !dbg !190 ; line:45 col:31
  br i1 %64, label %.lr.ph, label %87, !dbg !191 ; line:45 col:10

.lr.ph:                                           ; preds = %59
  br label %65, !dbg !191 ; line:45 col:10

; <label>:65                                      ; preds = %80, %.lr.ph
  %weight.2 = phi float [ %Sin.41, %.lr.ph ], [ %weight.3, %80 ]
  %at.0 = phi i32 [ 0, %.lr.ph ], [ %81, %80 ]
  call void @llvm.dbg.value(metadata i32 %at.0, i64 0, metadata !187, metadata !169), !dbg !185 ; var:"at" !DIExpression() func:"shade"
  call void @llvm.dbg.value(metadata float %weight.2, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  switch i32 %at.0, label %74 [
    i32 0, label %66
    i32 3, label %71
  ], !dbg !192, !dx.controlflow.hints !193 ; line:45 col:56

; <label>:66                                      ; preds = %65
  %67 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %Frame_cbuffer, i32 11), !dbg !194 ; line:47 col:25  ; CBufferLoadLegacy(handle,regIndex)
  %68 = extractvalue %dx.types.CBufRet.f32 %67, 1, !dbg !194 ; line:47 col:25
  %69 = fadd fast float %weight.2, %68, !dbg !197 ; line:47 col:22
  %70 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !197 ; line:47 col:22
  call void @llvm.dbg.value(metadata float %69, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %79, !dbg !198 ; line:47 col:48

; <label>:71                                      ; preds = %65
  %72 = fmul fast float %weight.2, 0x3FB99999A0000000, !dbg !199 ; line:48 col:22
  %73 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !199 ; line:48 col:22
  call void @llvm.dbg.value(metadata float %72, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %79, !dbg !200 ; line:48 col:30

; <label>:74                                      ; preds = %65
  %75 = call %dx.types.ResRet.f32 @dx.op.bufferLoad.f32(i32 68, %dx.types.Handle %moreLights_texture_structbuf, i32 %at.0, i32 32), !dbg !201 ; line:49 col:26  ; BufferLoad(srv,index,wot)
  %76 = extractvalue %dx.types.ResRet.f32 %75, 0, !dbg !201 ; line:49 col:26
  %77 = fsub fast float %weight.2, %76, !dbg !202 ; line:49 col:23
  %78 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !202 ; line:49 col:23
  call void @llvm.dbg.value(metadata float %77, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %79, !dbg !203 ; line:50 col:5

; <label>:79                                      ; preds = %74, %71, %66
  %weight.3 = phi float [ %77, %74 ], [ %72, %71 ], [ %69, %66 ]
  call void @llvm.dbg.value(metadata float %weight.3, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  br label %80, !dbg !204 ; line:51 col:3

; <label>:80                                      ; preds = %79
  %81 = add i32 %at.0, 1, !dbg !205 ; line:45 col:52
  %82 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !205 ; line:45 col:52
  call void @llvm.dbg.value(metadata i32 %81, i64 0, metadata !187, metadata !169), !dbg !185 ; var:"at" !DIExpression() func:"shade"
  %83 = fptoui float %62 to i32, !dbg !188 ; line:45 col:39
  %84 = icmp ult i32 %81, %83, !dbg !190 ; line:45 col:31
  %85 = icmp ne i1 %84, false, !dbg !190 ; line:45 col:31
  %86 = icmp ne i1 %85, false, !dbg !191 ; line:45 col:10
  br i1 %86, label %65, label %._crit_edge, !dbg !191, !llvm.loop !206 ; line:45 col:10

._crit_edge:                                      ; preds = %80
  br label %87, !dbg !191 ; line:45 col:10

; <label>:87                                      ; preds = %._crit_edge, %59
  %weight.4 = phi float [ %weight.3, %._crit_edge ], [ %Sin.41, %59 ]
  call void @llvm.dbg.value(metadata float %weight.4, i64 0, metadata !172, metadata !169), !dbg !171 ; var:"weight" !DIExpression() func:"shade"
  %.i0 = fmul fast float %4, %weight.4, !dbg !208 ; line:52 col:16
  %.i1 = fmul fast float %5, %weight.4, !dbg !208 ; line:52 col:16
  %.i2 = fmul fast float %6, %weight.4, !dbg !208 ; line:52 col:16
  %.i3 = fmul fast float %7, %weight.4, !dbg !208 ; line:52 col:16
  %88 = load i32, i32* getelementptr inbounds ([1 x i32], [1 x i32]* @dx.nothing.a, i32 0, i32 0), !dbg !209 ; line:52 col:3
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 0, float %.i0), !dbg !209 ; line:52 col:3  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 1, float %.i1), !dbg !209 ; line:52 col:3  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 2, float %.i2), !dbg !209 ; line:52 col:3  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 3, float %.i3), !dbg !209 ; line:52 col:3  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
  ret void, !dbg !209 ; line:52 col:3
}

; Function Attrs: nounwind readnone
declare void @llvm.dbg.value(metadata, i64, metadata, metadata) #0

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

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!117, !118}
!llvm.ident = !{!119}
!dx.source.contents = !{!120}
!dx.source.defines = !{!2}
!dx.source.mainFileName = !{!121}
!dx.source.args = !{!122}
!dx.version = !{!123}
!dx.valver = !{!124}
!dx.shaderModel = !{!125}
!dx.resources = !{!126}
!dx.typeAnnotations = !{!136, !148}
!dx.viewIdState = !{!151}
!dx.entryPoints = !{!152}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus, file: !1, producer: "dxc(private) 1.9.0.5517 (9757d44fa)", isOptimized: false, runtimeVersion: 0, emissionKind: 1, enums: !2, retainedTypes: !3, subprograms: !6, globals: !52)
!1 = !DIFile(filename: "dxil.hlsl", directory: "")
!2 = !{}
!3 = !{!4}
!4 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint", file: !1, line: 45, baseType: !5)
!5 = !DIBasicType(name: "unsigned int", size: 32, align: 32, encoding: DW_ATE_unsigned)
!6 = !{!7, !33}
!7 = !DISubprogram(name: "shade", scope: !1, file: !1, line: 36, type: !8, isLocal: false, isDefinition: true, scopeLine: 36, flags: DIFlagPrototyped, isOptimized: false, function: void ()* @shade)
!8 = !DISubroutineType(types: !9)
!9 = !{!10, !22}
!10 = !DIDerivedType(tag: DW_TAG_typedef, name: "float4", file: !1, line: 24, baseType: !11)
!11 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 4>", file: !1, line: 24, size: 128, align: 32, elements: !12, templateParams: !18)
!12 = !{!13, !15, !16, !17}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !11, file: !1, line: 24, baseType: !14, size: 32, align: 32, flags: DIFlagPublic)
!14 = !DIBasicType(name: "float", size: 32, align: 32, encoding: DW_ATE_float)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !11, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "z", scope: !11, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "w", scope: !11, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 96, flags: DIFlagPublic)
!18 = !{!19, !20}
!19 = !DITemplateTypeParameter(name: "element", type: !14)
!20 = !DITemplateValueParameter(name: "element_count", type: !21, value: i32 4)
!21 = !DIBasicType(name: "int", size: 32, align: 32, encoding: DW_ATE_signed)
!22 = !DICompositeType(tag: DW_TAG_structure_type, name: "Vertex", file: !1, line: 31, size: 192, align: 32, elements: !23)
!23 = !{!24, !25}
!24 = !DIDerivedType(tag: DW_TAG_member, name: "position", scope: !22, file: !1, line: 32, baseType: !10, size: 128, align: 32)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "uv", scope: !22, file: !1, line: 33, baseType: !26, size: 64, align: 32, offset: 128)
!26 = !DIDerivedType(tag: DW_TAG_typedef, name: "float2", file: !1, line: 24, baseType: !27)
!27 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 2>", file: !1, line: 24, size: 64, align: 32, elements: !28, templateParams: !31)
!28 = !{!29, !30}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !27, file: !1, line: 24, baseType: !14, size: 32, align: 32, flags: DIFlagPublic)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !27, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!31 = !{!19, !32}
!32 = !DITemplateValueParameter(name: "element_count", type: !21, value: i32 2)
!33 = !DISubprogram(name: "factors", linkageName: "\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z", scope: !1, file: !1, line: 89, type: !34, isLocal: false, isDefinition: true, scopeLine: 89, flags: DIFlagPrototyped, isOptimized: false)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !43, !4}
!36 = !DICompositeType(tag: DW_TAG_structure_type, name: "Factors", file: !1, line: 84, size: 128, align: 32, elements: !37)
!37 = !{!38, !42}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "edges", scope: !36, file: !1, line: 85, baseType: !39, size: 96, align: 32)
!39 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 96, align: 32, elements: !40)
!40 = !{!41}
!41 = !DISubrange(count: 3)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "inside", scope: !36, file: !1, line: 86, baseType: !14, size: 32, align: 32, offset: 96)
!43 = !DICompositeType(tag: DW_TAG_class_type, name: "InputPatch<Vertex, 3>", file: !1, line: 53, size: 576, align: 32, elements: !44, templateParams: !49)
!44 = !{!45, !47}
!45 = !DIDerivedType(tag: DW_TAG_member, name: "Length", scope: !43, file: !1, line: 53, baseType: !46, flags: DIFlagPublic | DIFlagStaticMember, extraData: i32 3)
!46 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !21)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "h", scope: !43, file: !1, line: 53, baseType: !48, size: 576, align: 32)
!48 = !DICompositeType(tag: DW_TAG_array_type, baseType: !22, size: 576, align: 32, elements: !40)
!49 = !{!50, !51}
!50 = !DITemplateTypeParameter(name: "element", type: !22)
!51 = !DITemplateValueParameter(name: "count", type: !21, value: i32 3)
!52 = !{!53, !77, !78, !107, !111, !113}
!53 = !DIGlobalVariable(name: "projection", linkageName: "\01?projection@Frame@@3V?$matrix@M$03$03@@B", scope: !0, file: !1, line: 19, type: !54, isLocal: false, isDefinition: true)
!54 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !55)
!55 = !DIDerivedType(tag: DW_TAG_typedef, name: "float4x4", file: !1, line: 19, baseType: !56)
!56 = !DICompositeType(tag: DW_TAG_class_type, name: "matrix<float, 4, 4>", file: !1, line: 19, size: 512, align: 32, elements: !57, templateParams: !74)
!57 = !{!58, !59, !60, !61, !62, !63, !64, !65, !66, !67, !68, !69, !70, !71, !72, !73}
!58 = !DIDerivedType(tag: DW_TAG_member, name: "_11", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, flags: DIFlagPublic)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "_12", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "_13", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "_14", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 96, flags: DIFlagPublic)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "_21", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 128, flags: DIFlagPublic)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "_22", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 160, flags: DIFlagPublic)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "_23", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 192, flags: DIFlagPublic)
!65 = !DIDerivedType(tag: DW_TAG_member, name: "_24", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 224, flags: DIFlagPublic)
!66 = !DIDerivedType(tag: DW_TAG_member, name: "_31", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 256, flags: DIFlagPublic)
!67 = !DIDerivedType(tag: DW_TAG_member, name: "_32", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 288, flags: DIFlagPublic)
!68 = !DIDerivedType(tag: DW_TAG_member, name: "_33", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 320, flags: DIFlagPublic)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "_34", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 352, flags: DIFlagPublic)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "_41", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 384, flags: DIFlagPublic)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "_42", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 416, flags: DIFlagPublic)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "_43", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 448, flags: DIFlagPublic)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "_44", scope: !56, file: !1, line: 19, baseType: !14, size: 32, align: 32, offset: 480, flags: DIFlagPublic)
!74 = !{!19, !75, !76}
!75 = !DITemplateValueParameter(name: "row_count", type: !21, value: i32 4)
!76 = !DITemplateValueParameter(name: "col_count", type: !21, value: i32 4)
!77 = !DIGlobalVariable(name: "view", linkageName: "\01?view@Frame@@3V?$matrix@M$03$03@@B", scope: !0, file: !1, line: 23, type: !54, isLocal: false, isDefinition: true)
!78 = !DIGlobalVariable(name: "lights", linkageName: "\01?lights@Frame@@3QBULight@@B", scope: !0, file: !1, line: 24, type: !79, isLocal: false, isDefinition: true)
!79 = !DICompositeType(tag: DW_TAG_array_type, baseType: !80, size: 576, align: 32, elements: !105)
!80 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !81)
!81 = !DICompositeType(tag: DW_TAG_structure_type, name: "Light", file: !1, line: 13, size: 288, align: 32, elements: !82)
!82 = !{!83, !92}
!83 = !DIDerivedType(tag: DW_TAG_member, name: "direction", scope: !81, file: !1, line: 14, baseType: !84, size: 96, align: 32)
!84 = !DIDerivedType(tag: DW_TAG_typedef, name: "float3", file: !1, line: 24, baseType: !85)
!85 = !DICompositeType(tag: DW_TAG_class_type, name: "vector<float, 3>", file: !1, line: 24, size: 96, align: 32, elements: !86, templateParams: !90)
!86 = !{!87, !88, !89}
!87 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !85, file: !1, line: 24, baseType: !14, size: 32, align: 32, flags: DIFlagPublic)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !85, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "z", scope: !85, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!90 = !{!19, !91}
!91 = !DITemplateValueParameter(name: "element_count", type: !21, value: i32 3)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "basis", scope: !81, file: !1, line: 15, baseType: !93, size: 192, align: 32, offset: 96)
!93 = !DIDerivedType(tag: DW_TAG_typedef, name: "float2x3", file: !1, line: 24, baseType: !94)
!94 = !DICompositeType(tag: DW_TAG_class_type, name: "matrix<float, 2, 3>", file: !1, line: 24, size: 192, align: 32, elements: !95, templateParams: !102)
!95 = !{!96, !97, !98, !99, !100, !101}
!96 = !DIDerivedType(tag: DW_TAG_member, name: "_11", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, flags: DIFlagPublic)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_12", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 32, flags: DIFlagPublic)
!98 = !DIDerivedType(tag: DW_TAG_member, name: "_13", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 64, flags: DIFlagPublic)
!99 = !DIDerivedType(tag: DW_TAG_member, name: "_21", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 96, flags: DIFlagPublic)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "_22", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 128, flags: DIFlagPublic)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "_23", scope: !94, file: !1, line: 24, baseType: !14, size: 32, align: 32, offset: 160, flags: DIFlagPublic)
!102 = !{!19, !103, !104}
!103 = !DITemplateValueParameter(name: "row_count", type: !21, value: i32 2)
!104 = !DITemplateValueParameter(name: "col_count", type: !21, value: i32 3)
!105 = !{!106}
!106 = !DISubrange(count: 2)
!107 = !DIGlobalVariable(name: "albedo", linkageName: "\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A", scope: !0, file: !1, line: 27, type: !108, isLocal: false, isDefinition: true)
!108 = !DICompositeType(tag: DW_TAG_class_type, name: "Texture2D<vector<float, 4> >", file: !1, line: 27, size: 160, align: 32, elements: !2, templateParams: !109)
!109 = !{!110}
!110 = !DITemplateTypeParameter(name: "element", type: !11)
!111 = !DIGlobalVariable(name: "linearSampler", linkageName: "\01?linearSampler@@3USamplerState@@A", scope: !0, file: !1, line: 28, type: !112, isLocal: false, isDefinition: true)
!112 = !DICompositeType(tag: DW_TAG_structure_type, name: "SamplerState", file: !1, line: 28, size: 32, align: 32, elements: !2)
!113 = !DIGlobalVariable(name: "moreLights", linkageName: "\01?moreLights@@3V?$StructuredBuffer@ULight@@@@A", scope: !0, file: !1, line: 29, type: !114, isLocal: false, isDefinition: true)
!114 = !DICompositeType(tag: DW_TAG_class_type, name: "StructuredBuffer<Light>", file: !1, line: 29, size: 288, align: 32, elements: !2, templateParams: !115)
!115 = !{!116}
!116 = !DITemplateTypeParameter(name: "element", type: !81)
!117 = !{i32 2, !"Dwarf Version", i32 4}
!118 = !{i32 2, !"Debug Info Version", i32 3}
!119 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
!120 = !{!"dxil.hlsl", !"// Shader model 6: one fixture for each kind of module, and variants of one pixel shader for the diff.\0A// fixture: dxil_pixel dxc -T ps_6_0 -E shade\0A// fixture: dxil_pixel_inserted dxc -T ps_6_0 -E shade -D INSERT\0A// fixture: dxil_pixel_moved dxc -T ps_6_0 -E shade -D MOVE\0A// fixture: dxil_pixel_debug dxc -T ps_6_0 -E shade -Zi -Qembed_debug -Od\0A// fixture: dxil_compute dxc -T cs_6_6 -E reduce -enable-16bit-types -D HEAP\0A// fixture: dxil_mesh dxc -T ms_6_5 -E meshlet\0A// fixture: dxil_hull dxc -T hs_6_1 -E hull\0A// fixture: dxil_geometry dxc -T gs_6_0 -E outline\0A// fixture: dxil_rays dxc -T lib_6_3 -D RAYS\0A// fixture: dxil_nodes dxc -T lib_6_8 -D NODES\0A\0Astruct Light {\0A  float3 direction;\0A  row_major float2x3 basis;\0A};\0A\0Acbuffer Frame : register(b0) {\0A  float4x4 projection;\0A#ifdef MOVE\0A  float4 jitter;\0A#endif\0A  float4x4 view;\0A  Light lights[2];\0A};\0A\0ATexture2D albedo : register(t0);\0ASamplerState linearSampler : register(s0);\0AStructuredBuffer<Light> moreLights : register(t1, space1);\0A\0Astruct Vertex {\0A  float4 position : SV_Position;\0A  float2 uv : TEXCOORD0;\0A};\0A\0Afloat4 shade(Vertex input) : SV_Target {\0A  float4 color = albedo.Sample(linearSampler, input.uv);\0A  float weight = color.x;\0A  [unroll] for (int step = 0; step < 12; step++) {\0A    weight = sin(weight);\0A#ifdef INSERT\0A    if (step == 5) weight = cos(weight);\0A#endif\0A  }\0A  [loop] for (uint at = 0; at < (uint)view[0].x; at++) {\0A    [branch] switch (at) {\0A      case 0: weight += lights[1].direction.y; break;\0A      case 3: weight *= 0.1; break;\0A      default: weight -= moreLights[at].basis[1].z;\0A    }\0A  }\0A  return color * weight;\0A}\0A\0A#ifdef HEAP\0Agroupshared uint total;\0Astatic const float16_t WEIGHTS[3] = {0.25, 0.5, 1.0};\0ARWStructuredBuffer<uint64_t> sums : register(u0);\0A\0A[numthreads(32, 2, 1)] void reduce(uint index : SV_GroupIndex) {\0A  Texture2D<float> source = ResourceDescriptorHeap[NonUniformResourceIndex(index)];\0A  uint before;\0A  InterlockedAdd(total, WaveActiveSum((uint)(source[index.xx] * WEIGHTS[index % 3])));\0A  InterlockedCompareExchange(total, 1, 2, before);\0A  sums[sums.IncrementCounter()] = before * 0x123456789abcdef1ull;\0A}\0A#endif\0A\0A#if __SHADER_TARGET_STAGE == __SHADER_STAGE_MESH\0Astruct Primitive {\0A  uint material : MATERIAL;\0A};\0A\0A[outputtopology(\22triangle\22)][numthreads(3, 1, 1)]\0Avoid meshlet(uint index : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 faces[1], out primitives Primitive data[1]) {\0A  SetMeshOutputCounts(3, 1);\0A  corners[index].position = view[index];\0A  corners[index].uv = index;\0A  faces[0] = uint3(0, 1, 2);\0A  data[0].material = 7;\0A}\0A#endif\0A\0Astruct Factors {\0A  float edges[3] : SV_TessFactor;\0A  float inside : SV_InsideTessFactor;\0A};\0A\0AFactors factors(InputPatch<Vertex, 3> patch, uint viewId : SV_ViewID) {\0A  Factors result = {patch[0].uv, patch[1].uv.x, viewId};\0A  return result;\0A}\0A\0A#if __SHADER_TARGET_STAGE == __SHADER_STAGE_HULL\0A[domain(\22tri\22)][partitioning(\22integer\22)][outputtopology(\22triangle_cw\22)][outputcontrolpoints(3)][patchconstantfunc(\22factors\22)]\0AVertex hull(InputPatch<Vertex, 3> patch, uint index : SV_OutputControlPointID) { return patch[index]; }\0A#elif __SHADER_TARGET_STAGE == __SHADER_STAGE_GEOMETRY\0A[maxvertexcount(2)] void outline(triangle Vertex corners[3], inout LineStream<Vertex> lines) {\0A  lines.Append(corners[0]);\0A  lines.Append(corners[2]);\0A}\0A#endif\0A\0A#ifdef RAYS\0ARaytracingAccelerationStructure scene : register(t2);\0AGlobalRootSignature global = {\22SRV(t2), CBV(b0)\22};\0ALocalRootSignature local = {\22DescriptorTable(SRV(t0))\22};\0ATriangleHitGroup surfaces = {\22\22, \22hit\22};\0ASubobjectToExportsAssociation association = {\22local\22, \22surfaces\22};\0ARaytracingShaderConfig config = {16, 8};\0ARaytracingPipelineConfig pipeline = {1};\0A\0Astruct Payload {\0A  float4 color;\0A};\0A\0A[shader(\22raygeneration\22)] void start() {\0A  RayDesc ray = {view[3].xyz, 0, float3(0, 0, 1), 100};\0A  Payload payload = {0, 0, 0, 0};\0A  TraceRay(scene, 0, 0xff, 0, 1, 0, ray, payload);\0A}\0A\0A[shader(\22closesthit\22)] void hit(inout Payload payload, BuiltInTriangleIntersectionAttributes attributes) {\0A  payload.color = albedo[attributes.barycentrics * 64];\0A}\0A#endif\0A\0A#ifdef NODES\0Astruct Tile {\0A  uint2 origin;\0A};\0A\0A[Shader(\22node\22)][NodeLaunch(\22broadcasting\22)][NodeDispatchGrid(2, 1, 1)][NumThreads(4, 1, 1)]\0Avoid split(DispatchNodeInputRecord<Tile> input, [MaxRecords(4)] NodeOutput<Tile> draw) {\0A  ThreadNodeOutputRecords<Tile> records = draw.GetThreadNodeOutputRecords(1);\0A  records.Get().origin = input.Get().origin + 1;\0A  records.OutputComplete();\0A}\0A#endif\0A"}
!121 = !{!"dxil.hlsl"}
!122 = !{!"-T", !"ps_6_0", !"-E", !"shade", !"-Zi", !"-Qembed_debug", !"-Od"}
!123 = !{i32 1, i32 0}
!124 = !{i32 1, i32 10}
!125 = !{!"ps", i32 6, i32 0}
!126 = !{!127, null, !132, !134}
!127 = !{!128, !130}
!128 = !{i32 0, %"class.Texture2D<vector<float, 4> >"* undef, !"albedo", i32 0, i32 0, i32 1, i32 2, i32 0, !129}
!129 = !{i32 0, i32 9}
!130 = !{i32 1, %"hostlayout.class.StructuredBuffer<Light>"* undef, !"moreLights", i32 1, i32 1, i32 1, i32 12, i32 0, !131}
!131 = !{i32 1, i32 36}
!132 = !{!133}
!133 = !{i32 0, %hostlayout.Frame* undef, !"Frame", i32 0, i32 0, i32 1, i32 220, null}
!134 = !{!135}
!135 = !{i32 0, %struct.SamplerState* undef, !"linearSampler", i32 0, i32 0, i32 1, i32 0, null}
!136 = !{i32 0, %hostlayout.struct.Light undef, !137, %hostlayout.Frame undef, !141, %"hostlayout.class.StructuredBuffer<Light>" undef, !146}
!137 = !{i32 44, !138, !139}
!138 = !{i32 6, !"direction", i32 3, i32 0, i32 7, i32 9}
!139 = !{i32 6, !"basis", i32 2, !140, i32 3, i32 16, i32 7, i32 9}
!140 = !{i32 2, i32 3, i32 1}
!141 = !{i32 220, !142, !144, !145}
!142 = !{i32 6, !"projection", i32 2, !143, i32 3, i32 0, i32 7, i32 9}
!143 = !{i32 4, i32 4, i32 2}
!144 = !{i32 6, !"view", i32 2, !143, i32 3, i32 64, i32 7, i32 9}
!145 = !{i32 6, !"lights", i32 3, i32 128}
!146 = !{i32 44, !147}
!147 = !{i32 6, !"h", i32 3, i32 0}
!148 = !{i32 1, void ()* @shade, !149}
!149 = !{!150}
!150 = !{i32 0, !2, !2}
!151 = !{[8 x i32] [i32 6, i32 4, i32 0, i32 0, i32 0, i32 0, i32 15, i32 15]}
!152 = !{void ()* @shade, !"shade", !153, !126, !162}
!153 = !{!154, !159, null}
!154 = !{!155, !157}
!155 = !{i32 0, !"SV_Position", i8 9, i8 3, !156, i8 4, i32 1, i8 4, i32 0, i8 0, null}
!156 = !{i32 0}
!157 = !{i32 1, !"TEXCOORD", i8 9, i8 0, !156, i8 2, i32 1, i8 2, i32 1, i8 0, !158}
!158 = !{i32 3, i32 3}
!159 = !{!160}
!160 = !{i32 0, !"SV_Target", i8 9, i8 16, !156, i8 0, i32 1, i8 4, i32 0, i8 0, !161}
!161 = !{i32 3, i32 15}
!162 = !{i32 0, i64 17}
!163 = !DILocation(line: 37, column: 18, scope: !7)
!164 = !DILocation(line: 36, column: 21, scope: !7)
!165 = !DILocalVariable(tag: DW_TAG_arg_variable, name: "input", arg: 1, scope: !7, file: !1, line: 36, type: !22)
!166 = !DIExpression(DW_OP_bit_piece, 128, 32)
!167 = !DIExpression(DW_OP_bit_piece, 160, 32)
!168 = !DILocalVariable(tag: DW_TAG_auto_variable, name: "color", scope: !7, file: !1, line: 37, type: !10)
!169 = !DIExpression()
!170 = !DILocation(line: 37, column: 10, scope: !7)
!171 = !DILocation(line: 38, column: 9, scope: !7)
!172 = !DILocalVariable(tag: DW_TAG_auto_variable, name: "weight", scope: !7, file: !1, line: 38, type: !14)
!173 = !DILocation(line: 39, column: 21, scope: !174)
!174 = distinct !DILexicalBlock(scope: !7, file: !1, line: 39, column: 12)
!175 = !DILocalVariable(tag: DW_TAG_auto_variable, name: "step", scope: !174, file: !1, line: 39, type: !21)
!176 = !DILocation(line: 39, column: 12, scope: !174)
!177 = !DILocation(line: 40, column: 14, scope: !178)
!178 = distinct !DILexicalBlock(scope: !179, file: !1, line: 39, column: 50)
!179 = distinct !DILexicalBlock(scope: !174, file: !1, line: 39, column: 12)
!180 = !DILocation(line: 40, column: 12, scope: !178)
!181 = !DILocation(line: 44, column: 3, scope: !178)
!182 = !DILocation(line: 39, column: 46, scope: !179)
!183 = distinct !{!183, !184}
!184 = !{!"llvm.loop.unroll.full"}
!185 = !DILocation(line: 45, column: 20, scope: !186)
!186 = distinct !DILexicalBlock(scope: !7, file: !1, line: 45, column: 10)
!187 = !DILocalVariable(tag: DW_TAG_auto_variable, name: "at", scope: !186, file: !1, line: 45, type: !4)
!188 = !DILocation(line: 45, column: 39, scope: !189)
!189 = distinct !DILexicalBlock(scope: !186, file: !1, line: 45, column: 10)
!190 = !DILocation(line: 45, column: 31, scope: !189)
!191 = !DILocation(line: 45, column: 10, scope: !186)
!192 = !DILocation(line: 45, column: 56, scope: !189)
!193 = distinct !{!193, !"dx.controlflow.hints", i32 1}
!194 = !DILocation(line: 47, column: 25, scope: !195)
!195 = distinct !DILexicalBlock(scope: !196, file: !1, line: 46, column: 26)
!196 = distinct !DILexicalBlock(scope: !189, file: !1, line: 45, column: 56)
!197 = !DILocation(line: 47, column: 22, scope: !195)
!198 = !DILocation(line: 47, column: 48, scope: !195)
!199 = !DILocation(line: 48, column: 22, scope: !195)
!200 = !DILocation(line: 48, column: 30, scope: !195)
!201 = !DILocation(line: 49, column: 26, scope: !195)
!202 = !DILocation(line: 49, column: 23, scope: !195)
!203 = !DILocation(line: 50, column: 5, scope: !195)
!204 = !DILocation(line: 51, column: 3, scope: !196)
!205 = !DILocation(line: 45, column: 52, scope: !189)
!206 = distinct !{!206, !207}
!207 = !{!"llvm.loop.unroll.disable"}
!208 = !DILocation(line: 52, column: 16, scope: !7)
!209 = !DILocation(line: 52, column: 3, scope: !7)
