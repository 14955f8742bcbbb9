dxcontainer: 1
parts:
  - part: SFI0
    features: []
  - part: VERS
    major: 1
    minor: 10
    commits: 5517
    strings: [9757d44f, 1.9.0.5517]
  - part: RDAT
    tables: |
      resources:
        - {name: Frame, class: CBV, kind: CBuffer, id: 0, space: 0, first: 0, last: 0, flags: 0}
        - {name: albedo, class: SRV, kind: Texture2D, id: 0, space: 0, first: 0, last: 0, flags: 0}
        - {name: scene, class: SRV, kind: RTAccelerationStructure, id: 1, space: 0, first: 2, last: 2, flags: 0}
      functions:
        - name: start
          mangledName: "\x01?start@@YAXXZ"
          stage: raygeneration
          resources: [Frame, scene]
          dependencies: []
          payloadBytes: 0
          attributeBytes: 0
          features: []
          stageMask: 128
          minShaderModel: "6.3"
        - name: hit
          mangledName: "\x01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z"
          stage: closesthit
          resources: [albedo]
          dependencies: []
          payloadBytes: 16
          attributeBytes: 8
          features: []
          stageMask: 1024
          minShaderModel: "6.3"
      subobjects:
        - name: global
          kind: GlobalRootSignature
          rootSignature: |
            SRV(t2),
            CBV(b0)
        - name: local
          kind: LocalRootSignature
          rootSignature: |
            RootFlags(LOCAL_ROOT_SIGNATURE),
            DescriptorTable(SRV(t0))
        - {name: surfaces, kind: HitGroup, type: Triangle, anyHit: "", closestHit: hit, intersection: ""}
        - {name: association, kind: SubobjectToExportsAssociation, subobject: local, exports: [surfaces]}
        - {name: config, kind: RaytracingShaderConfig, maxPayloadBytes: 16, maxAttributeBytes: 8}
        - {name: pipeline, kind: RaytracingPipelineConfig, maxRecursionDepth: 1}
    tablesSeal: "#4077fb2e"
    bytes: |
      100000000600000020000000c800000038010000b0010000d401000068020000
      01000000a0000000004672616d6500616c6265646f007363656e6500013f7374
      6172744040594158585a00737461727400013f6869744040594158555061796c
      6f61644040554275696c74496e547269616e676c65496e74657273656374696f
      6e417474726962757465734040405a0068697400676c6f62616c006c6f63616c
      007375726661636573006173736f63696174696f6e00636f6e66696700706970
      656c696e6500000003000000680000000300000020000000020000000d000000
      0000000000000000000000000000000001000000000000000000000002000000
      0000000000000000000000000000000007000000000000000000000010000000
      010000000000000002000000020000000e000000000000000400000070000000
      0200000034000000140000002300000000000000ffffffff0700000000000000
      000000000000000000000000800000006300070000000000ffffffff29000000
      6800000003000000ffffffff0a00000010000000080000000000000000000000
      0004000063000a0000000000ffffffff020000001c0000000200000000000000
      0200000001000000010000000100000079000000050000008c00000002000000
      0200000018000000000000004800000000000000030000000000000030000000
      02000000000000003c0000000200000000000000000000000000000000000000
      0000000002000000010000001800000000000000440000008000000000000000
      0000000024000000010000002c00000000000000010000000000000000000000
      00000000ffffffff06000000980000000600000018000000010000006c000000
      0000000048000000000000000000000002000000730000004800000044000000
      00000000000000000b0000007900000000000000000000006800000000000000
      080000008200000073000000050000000000000000000000090000008e000000
      100000000800000000000000000000000a000000950000000100000000000000
      0000000000000000
  - part: STAT
    stage: library
    major: 6
    minor: 3
    dxilMajor: 1
    dxilMinor: 3
    listing: |
      target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
      target triple = "dxil-ms-dx"

      %"class.Texture2D<vector<float, 4> >" = type { <4 x float>, %"class.Texture2D<vector<float, 4> >::mips_type" }
      %"class.Texture2D<vector<float, 4> >::mips_type" = type { i32 }
      %struct.RaytracingAccelerationStructure = type { i32 }
      %hostlayout.Frame = type { [4 x <4 x float>], [4 x <4 x float>], [2 x %hostlayout.struct.Light] }
      %hostlayout.struct.Light = type { <3 x float>, [2 x <3 x float>] }
      %struct.Payload = type { <4 x float> }
      %struct.BuiltInTriangleIntersectionAttributes = type { <2 x float> }
      %dx.types.ResRet.f32 = type { float, float, float, float, i32 }
      %dx.types.Handle = type { i8* }
      %dx.types.CBufRet.f32 = type { float, float, float, float }

      @"\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A" = external constant %"class.Texture2D<vector<float, 4> >", align 4
      @"\01?scene@@3URaytracingAccelerationStructure@@A" = external constant %struct.RaytracingAccelerationStructure, align 4
      @Frame_legacy = external global %hostlayout.Frame

      ; Function Attrs: nounwind
      declare void @"\01?start@@YAXXZ"() #0

      ; Function Attrs: nounwind
      declare void @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z"(%struct.Payload* noalias nocapture, %struct.BuiltInTriangleIntersectionAttributes* nocapture readonly) #0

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
      !dx.typeAnnotations = !{!12, !26}
      !dx.entryPoints = !{!33, !34, !37}
      !dx.counters = !{!39}

      !0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
      !1 = !{i32 1, i32 3}
      !2 = !{i32 0, i32 0}
      !3 = !{!"lib", i32 6, i32 3}
      !4 = !{!5, null, !10, null}
      !5 = !{!6, !8}
      !6 = !{i32 0, %"class.Texture2D<vector<float, 4> >"* @"\01?albedo@@3V?$Texture2D@V?$vector@M$03@@@@A", !"albedo", i32 0, i32 0, i32 1, i32 2, i32 0, !7}
      !7 = !{i32 0, i32 9}
      !8 = !{i32 1, %struct.RaytracingAccelerationStructure* @"\01?scene@@3URaytracingAccelerationStructure@@A", !"scene", i32 0, i32 2, i32 1, i32 16, i32 0, !9}
      !9 = !{i32 0, i32 4}
      !10 = !{!11}
      !11 = !{i32 0, %hostlayout.Frame* @Frame_legacy, !"Frame", i32 0, i32 0, i32 1, i32 220, null}
      !12 = !{i32 0, %struct.Payload undef, !13, %struct.BuiltInTriangleIntersectionAttributes undef, !15, %hostlayout.struct.Light undef, !17, %hostlayout.Frame undef, !21}
      !13 = !{i32 16, !14}
      !14 = !{i32 6, !"color", i32 3, i32 0, i32 7, i32 9, i32 13, i32 4}
      !15 = !{i32 8, !16}
      !16 = !{i32 6, !"barycentrics", i32 3, i32 0, i32 7, i32 9, i32 13, i32 2}
      !17 = !{i32 44, !18, !19}
      !18 = !{i32 6, !"direction", i32 3, i32 0, i32 7, i32 9, i32 13, i32 3}
      !19 = !{i32 6, !"basis", i32 2, !20, i32 3, i32 16, i32 7, i32 9}
      !20 = !{i32 2, i32 3, i32 1}
      !21 = !{i32 220, !22, !24, !25}
      !22 = !{i32 6, !"projection", i32 2, !23, i32 3, i32 0, i32 7, i32 9}
      !23 = !{i32 4, i32 4, i32 2}
      !24 = !{i32 6, !"view", i32 2, !23, i32 3, i32 64, i32 7, i32 9, i32 9, i1 true}
      !25 = !{i32 6, !"lights", i32 3, i32 128}
      !26 = !{i32 1, void ()* @"\01?start@@YAXXZ", !27, void (%struct.Payload*, %struct.BuiltInTriangleIntersectionAttributes*)* @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", !30}
      !27 = !{!28}
      !28 = !{i32 1, !29, !29}
      !29 = !{}
      !30 = !{!28, !31, !32}
      !31 = !{i32 2, !29, !29}
      !32 = !{i32 0, !29, !29}
      !33 = !{null, !"", null, !4, null}
      !34 = !{void (%struct.Payload*, %struct.BuiltInTriangleIntersectionAttributes*)* @"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", !"\01?hit@@YAXUPayload@@UBuiltInTriangleIntersectionAttributes@@@Z", null, null, !35}
      !35 = !{i32 8, i32 10, i32 6, i32 16, i32 7, i32 8, i32 5, !36}
      !36 = !{i32 0}
      !37 = !{void ()* @"\01?start@@YAXXZ", !"\01?start@@YAXXZ", null, null, !38}
      !38 = !{i32 8, i32 7, i32 5, !36}
      !39 = !{!"floats", i32 4, !"insts", i32 37, !"tex_load", i32 1}
    listingSeal: "#6e6eeba8"
    bitcode: |
      4243c0de210c0000590200000b82200002000000130000000781239141c80449
      061032399201840c250508191e048b628018450242920b42c41032143808184b
      0a32628848901420434688a500193242e4480e901123c4504151818ce183e58a
      0431460651180000090000001b88e0ffffffff0740da6008019000cb06631080
      05a83618c4ffffffff0f8004540000004918000003000000138260c2200cc184
      80000000892000006c00000032228809206485041323a484041323e384a19014
      124c8c8c0b84c44c10b0c10cc0300201cc1180c14c6d300eec100ef3300f6e40
      0be5800ff4500ff2500e72400a7c600fe5300ef4f00ef2c007e6c00eef100ef4
      c0066040077e00067ea0077ad00ee9000ff3f00bf4900ff0500e281066128371
      60877098877970035a28077ca0877a908772900352e0037b288771a087779007
      3e300776788770a0073600033af00330f003240403116706d21451c2e4af0036
      45808034862608c44244c084380d3b45943051118102818c2408861106200592
      bb0e479a160073a8c997a6881226bf448c634242a2a4c072d0e148d302600e35
      f95f0430041a1084a16604a0040f41e748534409939f02d8e200030a02928611
      04e0d8409a224a98fc8d4296496cda08011a6321c4662222891026c469b4698a
      90809a08090514556578268bae9b86cb9fb08790fc95905662f28bdb46050000
      803047809076cf70f913f610921f02cdb01028d88a92099c2008822008d41d35
      5cfe843d84e4731b55acc4e417b78d08000080427c02271058a247e004411004
      00000000008089c432700241641938c120b30c9cd0103a1030471000131472c0
      8774608736688779680372c0870daf500e6dd00e7a500e6d000f7a300772a007
      7320076d900e71a0077320076d900e78a0077320076d900e7160077a300772d0
      06e9300772a0077320076d900e7640077a600774d006e6100776a0077320076d
      600e7320077a300772d006e6600774a0077640076de00e78a0077160077a3007
      72a0077640073a0f84902123454400d20080690300660b0060c8030101100000
      0000000000c090e70202400000000000000080214f0704c00000000000000000
      431e300002600000000000000080218f1800011000000000000000c090870c80
      00180000000000000060c8630640000c0000000000000030e441032000060000
      0000000000c8020110000000321e981819114c908c092647c60443124aa00c46
      008aa1084aa2400aa17007caa1340aa2b00a30a000058aa2144a89d61aa06606
      80a41900aa6600689901000079180000b50000001a034c90460213c43120c31b
      4381934bb30ba32b4b018971c9718171a9a989b90141c9b9a9b921a3a1310b4b
      d91004130461992008cc066120260842b341300c0e6c69621304c1d930200931
      4128001a616c6265646f1304e1992008d006c1703624c6c218c6d018cf04e108
      58cc8d95b9954d1084688220481b0483da900c916434c364541b04c89a203802
      0b23b9b0b6b20982306d400c2c338c41033604db06e202386082207d2cc6ded8
      dee4260802354110aa0d48f21106183861406d102631982054603041102c3262
      61727963656e74726963731b90c40c08030c9c306836086570061384250c2608
      c2c5842c4dae6c8c2eedcd6d0392ac016180811306040bb1b0b9b4b90d43430c
      1b90a40d1a3720263070360c6ac0066f3041683c2a70726f6a656374696f6e1b
      068a6a3620891c3473401860e090b04b2bbb9b2008d804610dba0d4a5207cd1c
      107600068e730734d8d2ced0e8e6260842b68148f280d0830d84460778b0071b
      12c31b0332408334808338e0830942346c00360cc31ffcc1860014260818b161
      68fee00f360cc61ffcc18601144681143614831f8482289402810d05700a4007
      d00f027ed0d2e88080b282b0aaa0c2f2d8dec2c88080aa84ead2d8e892dca8e4
      d2c2dcced8ca92dce8cae4e6cac6e8d2dedc82e8e8e4d2c4eae8cae6808080b4
      260882364110b60d81b10129035548263028835560850d8528a40200b4029d80
      9f39ba30393a20a0ac202c2cad0d441980c12ab0c286c20f5e010060818619db
      5b18dd1c8b34b739bab90982c011a12bc3fb627b0b23db60c802350bb4500b43
      153636bb369734b23237ba294150850ccfc5ae4c6e2eedcd6d4a403421c373b1
      0b63b32b939b121875c8f05ce6d0c2c8cae49adec8cad8a6044919323c17b9b2
      b9b73ab9b1b2b9290157890ccf852e0fae2cc8cded8d2e8c2eedcd6d6e8ac007
      a550870ccfa5cc8d4e2e0fea2dcd8d6e6eca700aad000b5dc8f05cc6deeadce8
      cae4e6a604b5000079180000580000003308801cc4e11c6614013d88433884c3
      8c4280077978077398710ce6000fed100ef4800e330c421ec2c11dcea11c6630
      053d88433884831bcc033dc8433d8c033dcc788c7470077b0807794887707007
      7a700376788770208719cc110eec900ee1300f6e300fe3f00ef0500e3310c41d
      de211cd8211dc2611e6630893bbc833bd04339b4033cbc833c84033bccf01476
      60077b680737688772680737808770908770600776280776f805767887778087
      5f08877118877298877998812ceef00eeee00ef5c00eec300362c8a11ce4a11c
      cca11ce4a11cdc611cca211cc4811dca6106d6904339c84339984339c84339b8
      c33894433888033b94c32fbc833cfc823bd4033bb0c30cc421077c70037a2887
      76808719cac30eec600fede006ecf00eef000f332a881cf0c10dc6e11ddc811e
      e4e11dd8c11cd8e11deec10dd0211ddc811ee661461491033eb8013988c339b8
      813d84833cb04338e4c33bd4033d0000712000005d00000005b006815f982d2e
      93df40e0ccfa2351cb787a5d5e961181d61fc95e1ed3df726093049b01814060
      b008fc20f043a7e940603688ad42c379f63b4c0602abc27a9a4d4fbaa9f274d8
      7d6697936e7a593e2f8fe9e9b73b48a7cbd3e23abd3c070281da0a6883c06f3e
      2ebbcb40e0ac2a0de7e9f2f038ed3e07c7e332bb2c0fd3d36ff7942eaf8fe975
      7919080cd68013f8cde961391d08cc06b158ad09305f0430c4bf1006206066b0
      0d97ef3cbe1050454144a5030c25610002e617b75d087b40c6bbde70d7585e0e
      d3cbc8b09bcc2e1bdf72665aec1ab3c3f3b98b5ac6d3ebf2b28cc8b397c7f4b7
      9c6766bfc3741688e603f94c210d86cb771e5f8808602242a01916e273a21209
      fcc391a605c01c6af2bf0860084bf883e1f29dc7172202988810688685f89ca8
      44025f9a224a98fc15c0a6081090c6d004815888089810a761a78812262a22ac
      a01a2edf79fc89b8262a224a0718fce2b6eda01b2edf79fc2902046205305f9a
      224a98fc14c016071800000000000000
  - part: HASH
    digest: 9693b7d656453fc8907585142f57bd67
  - part: DXIL
    stage: library
    major: 6
    minor: 3
    dxilMajor: 1
    dxilMinor: 3
    listing: |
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
    listingSeal: "#95930ac0"
    bitcode: |
      4243c0de210c00007f0200000b82200002000000130000000781239141c80449
      061032399201840c250508191e048b628018450242920b42c41032143808184b
      0a32628848901420434688a500193242e4480e901123c4504151818ce183e58a
      04314606511800000a0000001b88e0ffffffff0740da6008019000cb06631080
      05a83618c4ffffffff0f8004541b880202ce00004918000004000000138260c2
      200cc1848098101400000000892000006d00000032228809206485041323a484
      041323e384a19014124c8c8c0b84c44c10b8c10cc0300201cc1180c14c6d300e
      ec100ef3300f6e400be5800ff4500ff2500e72400a7c600fe5300ef4f00ef2c0
      07e6c00eef100ef4c0066040077e00067ea0077ad00ee9000ff3f00bf4900ff0
      500e28106612837160877098877970035a28077ca0877a908772900352e0037b
      288771a0877790073e300776788770a0073600033af00330f003240403116706
      d21451c2e4af003645808034862608c44244c084380d3b45943051118102818c
      2408861106200592bb0e479a160073a8c997a6881226bf448c634242a2a4c072
      d0e148d302600e35f95f0430041a1084a16604a0040f41e748534409939f02d8
      e200030a0292861104e0d8409a224a98fc8d4296496cda08011a6321c4662222
      891026c469b4698a90809a08090514556578268bae9b86cb9fb08790fc959056
      62f28bdb46050000803047809076cf70f913f610921f02cdb01028d88a92099c
      2008822008d41d355cfe843d84e4731b55acc4e417b78d08000080427c022710
      58a247e00441100400000000008089c432700241641938c120b30c9cd0103a10
      4001517304a00000131472c08774608736688779680372c0870daf500e6dd00e
      7a500e6d000f7a300772a0077320076d900e71a0077320076d900e78a0077320
      076d900e7160077a300772d006e9300772a0077320076d900e7640077a600774
      d006e6100776a0077320076d600e7320077a300772d006e6600774a007764007
      6de00e78a0077160077a300772a0077640073a0f84902123454400d200806903
      00660b0060c80301001000000000000000c090e7020040000000000000008021
      4f0704c00000000000000000431e300002600000000000000080218f18000110
      00000000000000c090870c8000180000000000000060c8630640000c00000000
      00000030e4410320000600000000000000c802010b000000321e981419114c90
      8c092647c60443124aa00c8aa21846008aa0240aa4100a77a020caa114a81d01
      0000000079180000820000001a034c90460213c43120c31b4381934bb30ba32b
      4b018971c9718171a9a989b90141c9b9a9b921a3a1310b4bd910041304619920
      08cc066120260842b341180c0e6c69621304c1d93020093141109e094201d008
      63132b237b9b2008d00441883608cbb32159986659066781260847c0626eaccc
      ad6c822048130461da202cd5866490a6c519a8c5da2044d704c1115818c985b5
      954d10046a03b264dab20c1bb021e0361018d001138468d8006c18063000830d
      41184c103062c3e08001186c18163000830d43189041196c28864f0cc6c00c08
      6c280034003c807e10f0839646070494158455051596c7f61646060454255497
      c64697e446259716e676c65696e44657263757364697f6e61644472797265647
      5736070404a4354110aa0982604d10846b43b06c40d6c048283658833670830d
      c518a80100bc019d809f39ba30393a20a0ac202c2cad0dc41ab0411bb8c186e2
      8b030090033e6f6d6e69706f74656e7420636861728ca6d2dae0d8ca40865e86
      565640a8848282360475304168036cc340077670071b063cc0833ba8c2c666d7
      e6924656e646372508aa90e1b9d895c9cda5bdb94d09882664782e76616c7665
      725302a30e199ecb1c5a1859995cd31b5919db9420294386e7225736f7562737
      56363725e82a91e1b9d0e5c19505b9b9bdd185d1a5bdb9cd4d09cca00e199e4b
      991b9d5c1ed45b9a1bdddc94010dde400e00000079180000580000003308801c
      c4e11c6614013d88433884c38c4280077978077398710ce6000fed100ef4800e
      330c421ec2c11dcea11c6630053d88433884831bcc033dc8433d8c033dcc788c
      7470077b08077948877070077a700376788770208719cc110eec900ee1300f6e
      300fe3f00ef0500e3310c41dde211cd8211dc2611e6630893bbc833bd04339b4
      033cbc833c84033bccf0147660077b6807376887726807378087709087706007
      76280776f8057678877780875f08877118877298877998812ceef00eeee00ef5
      c00eec300362c8a11ce4a11ccca11ce4a11cdc611cca211cc4811dca6106d690
      4339c84339984339c84339b8c33894433888033b94c32fbc833cfc823bd4033b
      b0c30cc421077c70037a288776808719cac30eec600fede006ecf00eef000f33
      2a881cf0c10dc6e11ddc811ee4e11dd8c11cd8e11deec10dd0211ddc811ee661
      461491033eb8013988c339b8813d84833cb04338e4c33bd4033d000071200000
      5d00000005b006815f982d2e93df40e0ccfa2351cb787a5d5e961181d61fc95e
      1ed3df726093049b01814060b008fc20f043a7e940603688ad42c379f63b4c06
      02abc27a9a4d4fbaa9f274d87d6697936e7a593e2f8fe9e9b73b48a7cbd3e23a
      bd3c070281da0a6883c06f3e2ebbcb40e0ac2a0de7e9f2f038ed3e07c7e332bb
      2c0fd3d36ff7942eaf8fe9757919080cd68013f8cde961391d08cc06b158ad09
      305f0430c4bf1006206066b00d97ef3cbe1050454144a5030c25610002e617b7
      5d087b40c6bbde70d7585e0ed3cbc8b09bcc2e1bdf72665aec1ab3c3f3b98b5a
      c6d3ebf2b28cc8b397c7f4b79c6766bfc3741688e603f94c210d86cb771e5f88
      08602242a01916e273a21209fcc391a605c01c6af2bf0860084bf883e1f29dc7
      172202988810688685f89ca844025f9a224a98fc15c0a6081090c6d004815888
      089810a761a78812262a22aca01a2edf79fc89b8262a224a0718fce2b6eda01b
      2edf79fc2902046205305f9a224a98fc14c01607180000006120000028000000
      1304412c10000000080000002494ff40e90a14b040d951300240c01801088230
      1b066304200882f8370200000406c6203068c04c84242ca43062600020080668
      a025c288c10180201880c19704d26842308c181c000882011884c13240a309c1
      306270002008066030064db18d2604c388810180201898811840ca9686a4eb86
      0d8800228011038a00413010033398048ff2c4c03b8aa1691ae7511000000000
      612000002f0000001304412c1000000007000000d496411190300350c0024518
      406d0950300340c018010882201a06003406c4d8d5a0541505d41843082e0b0a
      f98c210c9d05877c6e10e60461460c0c0004c1800cc8c049460c1a0004c1a043
      0327f0060182206834210046138460346110461388618e2122b439868098e618
      02029b6308086d4b43770667306c4004c20060381000000005000000a6a100d3
      142101351192651c0f802d0e3000000001310000020000005b0621c003000000
      0000000000000000
