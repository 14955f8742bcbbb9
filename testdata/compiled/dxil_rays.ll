; shader hash: 9693b7d656453fc8907585142f57bd67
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
;
; Resource Bindings:
;
; Name                                 Type  Format         Dim      ID      HLSL Bind  Count
; ------------------------------ ---------- ------- ----------- ------- -------------- ------
; Frame                             cbuffer      NA          NA     CB0            cb0     1
; albedo                            texture     f32          2d      T0             t0     1
; scene                             texture     i32         ras      T1             t2     1
;
;
; Subobjects:
;
;  GlobalRootSignature global = { <72 bytes> };
;  LocalRootSignature local = { <68 bytes> };
;  HitGroup surfaces = { HitGroupType = Triangle, Anyhit = "", Closesthit = "hit", Intersection = "" };
;  SubobjectToExportsAssociation association = { "local", { "surfaces" }  };
;  RaytracingShaderConfig config = { MaxPayloadSizeInBytes = 16, MaxAttributeSizeInBytes = 8 };
;  RaytracingPipelineConfig pipeline = { MaxTraceRecursionDepth = 1 };
;
target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
target triple = "dxil-ms-dx"

%"class.Texture2D<vector<float, 4> >" = type { <4 x float>, %"class.Texture2D<vector<float, 4> >::mips_type" }
%"class.Texture2D<vector<float, 4> >::mips_type" = type { i32 }
%struct.RaytracingAccelerationStructure = type { i32 }
%hostlayout.Frame = type { [4 x <4 x float>], [4 x <4 x float>], [2 x %hostlayout.struct.Light] }
%hostlayout.struct.Light = type { <3 x float>, [2 x <3 x float>] }
%struct.Payload = type { <4 x float> }
%dx.types.Handle = type { i8* }
%dx.types.CBufRet.f32 = type { float, float, float, float }
%struct.BuiltInTriangleIntersectionAttributes = type { <2 x float> }
%dx.types.ResRet.f32 = type { float, float, float, float, i32 }

@"\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A" = external constant %"class.Texture2D<vector<float, 4> >", align 4
@"\01?scene@@3URaytracingAccelerationStructure@@A" = external constant %struct.RaytracingAccelerationStructure, align 4
@Frame_legacy = external global %hostlayout.Frame

; Function Attrs: nounwind
define void @"\01?start@@YAXXZ"() #0 {
  %1 = load %struct.RaytracingAccelerationStructure, %struct.RaytracingAccelerationStructure* @"\01?scene@@3URaytracingAccelerationStructure@@A", align 4
  %2 = load %hostlayout.Frame, %hostlayout.Frame* @Frame_legacy
  %3 = alloca %struct.Payload, align 8
  %4 = call %dx.types.Handle @dx.op.createHandleForLib.hostlayout.Frame(i32 160, %hostlayout.Frame %2)  ; CreateHandleForLib(Resource)
  %5 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %4, i32 4)  ; CBufferLoadLegacy(handle,regIndex)
  %6 = extractvalue %dx.types.CBufRet.f32 %5, 3
  %7 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %4, i32 5)  ; CBufferLoadLegacy(handle,regIndex)
  %8 = extractvalue %dx.types.CBufRet.f32 %7, 3
  %9 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %4, i32 6)  ; CBufferLoadLegacy(handle,regIndex)
  %10 = extractvalue %dx.types.CBufRet.f32 %9, 3
  %11 = call %dx.types.Handle @dx.op.createHandleForLib.struct.RaytracingAccelerationStructure(i32 160, %struct.RaytracingAccelerationStructure %1)  ; CreateHandleForLib(Resource)
  %12 = getelementptr inbounds %struct.Payload, %struct.Payload* %3, i32 0, i32 0
  store <4 x float> zeroinitializer, <4 x float>* %12, align 8
  call void @dx.op.traceRay.struct.Payload(i32 157, %dx.types.Handle %11, i32 0, i32 255, i32 0, i32 1, i32 0, float %6, float %8, float %10, float 0.000000e+00, float 0.000000e+00, float 0.000000e+00, float 1.000000e+00, float 1.000000e+02, %struct.Payload* nonnull %3)  ; TraceRay(AccelerationStructure,RayFlags,InstanceInclusionMask,RayContributionToHitGroupIndex,MultiplierForGeometryContributionToShaderIndex,MissShaderIndex,Origin_X,Origin_Y,Origin_Z,TMin,Direction_X,Direction_Y,Direction_Z,TMax,payload)
  ret void
}

; Function Attrs: nounwind
define void @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z"(%struct.Payload* noalias nocapture %payload, %struct.BuiltInTriangleIntersectionAttributes* nocapture readonly %attributes) #0 {
  %1 = load %"class.Texture2D<vector<float, 4> >", %"class.Texture2D<vector<float, 4> >"* @"\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A", align 4
  %2 = getelementptr inbounds %struct.BuiltInTriangleIntersectionAttributes, %struct.BuiltInTriangleIntersectionAttributes* %attributes, i32 0, i32 0
  %3 = load <2 x float>, <2 x float>* %2, align 4, !tbaa !25
  %4 = extractelement <2 x float> %3, i32 0
  %5 = fmul fast float %4, 6.400000e+01
  %6 = extractelement <2 x float> %3, i32 1
  %7 = fmul fast float %6, 6.400000e+01
  %8 = fptoui float %5 to i32
  %9 = fptoui float %7 to i32
  %10 = call %dx.types.Handle @"dx.op.createHandleForLib.class.Texture2D<vector<float, 4> >"(i32 160, %"class.Texture2D<vector<float, 4> >" %1)  ; CreateHandleForLib(Resource)
  %11 = call %dx.types.ResRet.f32 @dx.op.textureLoad.f32(i32 66, %dx.types.Handle %10, i32 0, i32 %8, i32 %9, i32 undef, i32 undef, i32 undef, i32 undef)  ; TextureLoad(srv,mipLevelOrSampleCount,coord0,coord1,coord2,offset0,offset1,offset2)
  %12 = extractvalue %dx.types.ResRet.f32 %11, 0
  %13 = extractvalue %dx.types.ResRet.f32 %11, 1
  %14 = extractvalue %dx.types.ResRet.f32 %11, 2
  %15 = extractvalue %dx.types.ResRet.f32 %11, 3
  %16 = insertelement <4 x float> undef, float %12, i64 0
  %17 = insertelement <4 x float> %16, float %13, i64 1
  %18 = insertelement <4 x float> %17, float %14, i64 2
  %19 = insertelement <4 x float> %18, float %15, i64 3
  %20 = getelementptr inbounds %struct.Payload, %struct.Payload* %payload, i32 0, i32 0
  store <4 x float> %19, <4 x float>* %20, align 4
  ret void
}

; Function Attrs: nounwind readonly
declare %dx.types.ResRet.f32 @dx.op.textureLoad.f32(i32, %dx.types.Handle, i32, i32, i32, i32, i32, i32, i32) #1

; Function Attrs: nounwind readonly
declare %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32, %dx.types.Handle, i32) #1

; Function Attrs: nounwind
declare void @dx.op.traceRay.struct.Payload(i32, %dx.types.Handle, i32, i32, i32, i32, i32, float, float, float, float, float, float, float, float, %struct.Payload*) #0

; Function Attrs: nounwind readonly
declare %dx.types.Handle @"dx.op.createHandleForLib.class.Texture2D<vector<float, 4> >"(i32, %"class.Texture2D<vector<float, 4> >") #1

; Function Attrs: nounwind readonly
declare %dx.types.Handle @dx.op.createHandleForLib.struct.RaytracingAccelerationStructure(i32, %struct.RaytracingAccelerationStructure) #1

; Function Attrs: nounwind readonly
declare %dx.types.Handle @dx.op.createHandleForLib.hostlayout.Frame(i32, %hostlayout.Frame) #1

attributes #0 = { nounwind }
attributes #1 = { nounwind readonly }

!llvm.ident = !{!0}
!dx.version = !{!1}
!dx.valver = !{!2}
!dx.shaderModel = !{!3}
!dx.resources = !{!4}
!dx.typeAnnotations = !{!12}
!dx.entryPoints = !{!19, !20, !23}

!0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
!1 = !{i32 1, i32 3}
!2 = !{i32 1, i32 10}
!3 = !{!"lib", i32 6, i32 3}
!4 = !{!5, null, !10, null}
!5 = !{!6, !8}
!6 = !{i32 0, %"class.Texture2D<vector<float, 4> >"* @"\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A", !"albedo", i32 0, i32 0, i32 1, i32 2, i32 0, !7}
!7 = !{i32 0, i32 9}
!8 = !{i32 1, %struct.RaytracingAccelerationStructure* @"\01?scene@@3URaytracingAccelerationStructure@@A", !"scene", i32 0, i32 2, i32 1, i32 16, i32 0, !9}
!9 = !{i32 0, i32 4}
!10 = !{!11}
!11 = !{i32 0, %hostlayout.Frame* @Frame_legacy, !"Frame", i32 0, i32 0, i32 1, i32 220, null}
!12 = !{i32 1, void ()* @"\01?start@@YAXXZ", !13, void (%struct.Payload*, %struct.BuiltInTriangleIntersectionAttributes*)* @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", !16}
!13 = !{!14}
!14 = !{i32 1, !15, !15}
!15 = !{}
!16 = !{!14, !17, !18}
!17 = !{i32 2, !15, !15}
!18 = !{i32 0, !15, !15}
!19 = !{null, !"", null, !4, null}
!20 = !{void (%struct.Payload*, %struct.BuiltInTriangleIntersectionAttributes*)* @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", !"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", null, null, !21}
!21 = !{i32 8, i32 10, i32 6, i32 16, i32 7, i32 8, i32 5, !22}
!22 = !{i32 0}
!23 = !{void ()* @"\01?start@@YAXXZ", !"\01?start@@YAXXZ", null, null, !24}
!24 = !{i32 8, i32 7, i32 5, !22}
!25 = !{!26, !26, i64 0}
!26 = !{!"omnipotent char", !27, i64 0}
!27 = !{!"Simple C/C++ TBAA"}
