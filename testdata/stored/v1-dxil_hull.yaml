dxcontainer: 1
parts:
  - part: SFI0
    features: [viewInstancing]
  - part: ISG1
    elements:
      - {name: SV_Position, systemValue: POS, componentType: float, register: 0, mask: xyzw, usage: xyzw}
      - {name: TEXCOORD, componentType: float, register: 1, mask: xy, usage: xy}
  - part: OSG1
    elements:
      - {name: SV_Position, systemValue: POS, componentType: float, register: 0, mask: xyzw, usage: none}
      - {name: TEXCOORD, componentType: float, register: 1, mask: xy, usage: zw}
  - part: PSG1
    elements:
      - {name: SV_TessFactor, systemValue: TRIEDGE, componentType: float, register: 0, mask: w, usage: xyz}
      - {name: SV_TessFactor, index: 1, systemValue: TRIEDGE, componentType: float, register: 1, mask: w, usage: xyz}
      - {name: SV_TessFactor, index: 2, systemValue: TRIEDGE, componentType: float, register: 2, mask: w, usage: xyz}
      - {name: SV_InsideTessFactor, systemValue: TRIINT, componentType: float, register: 3, mask: x, usage: yzw}
  - part: PSV0
    version: 4
    stage: hull
    entryPoint: hull
    info: {inputControlPointCount: 3, outputControlPointCount: 3, tessellatorDomain: 2, tessellatorOutputPrimitive: 3, sigPatchConstOrPrimVectors: 4}
    flags: 0
    usesViewID: 1
    inputs:
      - {kind: Position, componentType: float, interpolation: LinearNoperspective, row: 0, columns: 4}
      - {name: TEXCOORD, componentType: float, interpolation: Linear, row: 1, columns: 2}
    outputs:
      - {kind: Position, componentType: float, interpolation: LinearNoperspective, row: 0, columns: 4}
      - {name: TEXCOORD, componentType: float, interpolation: Linear, row: 1, columns: 2}
    patchConstants:
      - {kind: TessFactor, indices: [0, 1, 2], componentType: float, row: 0, column: 3, columns: 1}
      - {kind: InsideTessFactor, componentType: float, row: 3, columns: 1}
    inputVectors: 2
    outputVectors: [2, 0, 0, 0]
    dependencies: {viewIdToOutput0: [0], viewIdToPatchConstant: [4096], inputToOutput0: [1, 2, 4, 8, 16, 32, 0, 0], inputToPatchConstant: [0, 0, 0, 0, 2056, 128, 0, 0]}
  - part: STAT
    stage: hull
    major: 6
    minor: 1
    dxilMajor: 1
    dxilMinor: 1
    listing: |
      target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
      target triple = "dxil-ms-dx"

      declare void @"\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z"()

      declare void @hull()

      ; Function Attrs: nounwind readnone
      declare i32 @dx.op.outputControlPointID.i32(i32) #0

      ; Function Attrs: nounwind readnone
      declare i32 @dx.op.viewID.i32(i32) #0

      ; Function Attrs: nounwind readnone
      declare float @dx.op.loadInput.f32(i32, i32, i32, i8, i32) #0

      ; Function Attrs: nounwind
      declare void @dx.op.storeOutput.f32(i32, i32, i32, i8, float) #1

      ; Function Attrs: nounwind
      declare void @dx.op.storePatchConstant.f32(i32, i32, i32, i8, float) #1

      attributes #0 = { nounwind readnone }
      attributes #1 = { nounwind }

      !llvm.ident = !{!0}
      !dx.version = !{!1}
      !dx.valver = !{!2}
      !dx.shaderModel = !{!3}
      !dx.typeAnnotations = !{!4}
      !dx.viewIdState = !{!8}
      !dx.entryPoints = !{!9}
      !dx.counters = !{!24}

      !0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
      !1 = !{i32 1, i32 1}
      !2 = !{i32 0, i32 0}
      !3 = !{!"hs", i32 6, i32 1}
      !4 = !{i32 1, void ()* @"\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z", !5, void ()* @hull, !5}
      !5 = !{!6}
      !6 = !{i32 0, !7, !7}
      !7 = !{}
      !8 = !{[17 x i32] [i32 6, i32 6, i32 0, i32 1, i32 2, i32 4, i32 8, i32 16, i32 32, i32 13, i32 4096, i32 0, i32 0, i32 0, i32 0, i32 2056, i32 128]}
      !9 = !{void ()* @hull, !"hull", !10, null, !22}
      !10 = !{!11, !11, !17}
      !11 = !{!12, !15}
      !12 = !{i32 0, !"SV_Position", i8 9, i8 3, !13, i8 4, i32 1, i8 4, i32 0, i8 0, !14}
      !13 = !{i32 0}
      !14 = !{i32 3, i32 15}
      !15 = !{i32 1, !"TEXCOORD", i8 9, i8 0, !13, i8 2, i32 1, i8 2, i32 1, i8 0, !16}
      !16 = !{i32 3, i32 3}
      !17 = !{!18, !21}
      !18 = !{i32 0, !"SV_TessFactor", i8 9, i8 25, !19, i8 0, i32 3, i8 1, i32 0, i8 3, !20}
      !19 = !{i32 0, i32 1, i32 2}
      !20 = !{i32 3, i32 1}
      !21 = !{i32 1, !"SV_InsideTessFactor", i8 9, i8 26, !13, i8 0, i32 1, i8 1, i32 3, i8 0, !20}
      !22 = !{i32 0, i64 2097152, i32 3, !23}
      !23 = !{void ()* @"\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z", i32 3, i32 3, i32 2, i32 1, i32 3, float 6.400000e+01}
      !24 = !{!"floats", i32 1, !"insts", i32 24, !"sig_ld", i32 9, !"sig_st", i32 10}
    listingSeal: "#d00e7d77"
    bitcode: |
      4243c0de210c0000780100000b82200002000000130000000781239141c80449
      061032399201840c250508191e048b628010450242920b42841032143808184b
      0a32428848901420434688a500193242e4480e901122c4504151818ce183e58a
      0421460651180000060000001b8ce0ffffffff074002a80d84f0ffffffff0320
      0100000049180000020000001382604220000000892000001100000032220809
      206485041322a484041322e384a19014124c888c0b84844c103c230025008a39
      023028c20cd10cc01c01520c9b991bc262c0cc9c910e0464c4cc118002000000
      131472c08774608736688779680372c0870daf500e6dd00e7a500e6d000f7a30
      0772a0077320076d900e71a0077320076d900e78a0077320076d900e7160077a
      300772d006e9300772a0077320076d900e7640077a600774d006e6100776a007
      7320076d600e7320077a300772d006e6600774a0077640076de00e78a0077160
      077a300772a007764007439e0008000000000000000000863c01100000000000
      000000000c79082000020000000000000018f2104000040000000000000030e4
      418000080000000000000060c8a300012000000000000000c090470102400000
      0000000000802c1014000000321e981419114c908c092647c604439a12180128
      8632288f22289892280af202040414a02b89322884118022289912281aeab122
      c300028140203068409000000040410124c8c608401004d13000000079180000
      7a0000001a034c90460213c43120c31b4381934bb30ba32b4b018971c9718171
      a9a989b90141c9b9a9b921a3a1310b4bd910041384e1d8200cc3046140360845
      41016d6e8230241b860319260802b001d83014cbb22160260842b0a11894c669
      26084db6218048a0d5b1b17199b2fa827a9b4ba34b7b739b201cd104e1903604
      c504e1982608073541189409c2b06c10326dc3524c54655dc355601b11aa22ac
      a1a72729a209c2516d10b26cc33274146679833760df068103033653565f5465
      7373466163746f721384c39a200ccc86a118c86082705c1b846cd8b01462408d
      411960991914d519709ab2fa4a729b4b232ba32a9b9b330a1ba37b939b201cd8
      866548034a0d2c6c30830c3b830d021aacc186210cc2800d26080e344130b40d
      8792656430646fb08128dc2083830d8523b501100734ccd8dec2e8e658a4b9cd
      d1cd4d108686c65cdad9171bd904617068cca59d7dcdd14d108667033207031d
      d4811ddc011ee441153636bb369734b23237ba294150850ccfc5ae4c6e2eedcd
      6d4a303421c373b10b63b32b939b121475c8f05ce6d0c2c8cae49adec8cad8a6
      044825323c17ba3cb8b22037b737ba30bab437b7b9298153870ccfc52eadec2e
      896c8a2e8cae6c4a00d521c3732973a393cb837a4b73a39b9b12c44117323c97
      b1b73a37ba32b9b929411e00791800004c0000003308801cc4e11c6614013d88
      433884c38c4280077978077398710ce6000fed100ef4800e330c421ec2c11dce
      a11c6630053d88433884831bcc033dc8433d8c033dcc788c7470077b08077948
      877070077a700376788770208719cc110eec900ee1300f6e300fe3f00ef0500e
      3310c41dde211cd8211dc2611e6630893bbc833bd04339b4033cbc833c84033b
      ccf0147660077b680737688772680737808770908770600776280776f8057678
      877780875f08877118877298877998812ceef00eeee00ef5c00eec300362c8a1
      1ce4a11ccca11ce4a11cdc611cca211cc4811dca6106d6904339c84339984339
      c84339b8c33894433888033b94c32fbc833cfc823bd4033bb0c30cc421077c70
      037a288776808719d1430ef8e006e4200ee7e006f6100ef2c00ee1900fef500f
      f40000007120000027000000058007819f393ca6bfe57320301bfc05abc6f098
      fe96cf8140eb8f9474c3eb7468983e4603abd6b29c5ec6038124980c084c02b5
      46300d97ef3cfee20083d83cd4e417b76d02de70f9cee33bd4f45013e73453e4
      2ca9833493d8f9c86d5b41355cbef3f8d2e444044a4d0f35f9c56d9b01375cbe
      f3f8d2e444440a4cc2c1398d3401cde417b76d03d070f9cee3570861899d8fdc
      b6051007b52c000000000000
  - part: HASH
    digest: 1563e5ac18e85a8cf6c83948f94b846c
  - part: DXIL
    stage: hull
    major: 6
    minor: 1
    dxilMajor: 1
    dxilMinor: 1
    listing: |
      target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
      target triple = "dxil-ms-dx"

      define void @"\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z"() {
        %1 = call i32 @dx.op.viewID.i32(i32 138)  ; ViewID()
        %2 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 0)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %3 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 1, i32 0)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %4 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %5 = uitofp i32 %1 to float
        call void @dx.op.storePatchConstant.f32(i32 106, i32 0, i32 0, i8 0, float %2)  ; StorePatchConstant(outputSigID,row,col,value)
        call void @dx.op.storePatchConstant.f32(i32 106, i32 0, i32 1, i8 0, float %3)  ; StorePatchConstant(outputSigID,row,col,value)
        call void @dx.op.storePatchConstant.f32(i32 106, i32 0, i32 2, i8 0, float %4)  ; StorePatchConstant(outputSigID,row,col,value)
        call void @dx.op.storePatchConstant.f32(i32 106, i32 1, i32 0, i8 0, float %5)  ; StorePatchConstant(outputSigID,row,col,value)
        ret void
      }

      define void @hull() {
        %1 = call i32 @dx.op.outputControlPointID.i32(i32 107)  ; OutputControlPointID()
        %2 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 0, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %3 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 1, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %4 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 2, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %5 = call float @dx.op.loadInput.f32(i32 4, i32 0, i32 0, i8 3, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 0, float %2)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 1, float %3)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 2, float %4)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 3, float %5)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        %6 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %7 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 1, i32 %1)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        call void @dx.op.storeOutput.f32(i32 5, i32 1, i32 0, i8 0, float %6)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 1, i32 0, i8 1, float %7)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        ret void
      }

      ; Function Attrs: nounwind readnone
      declare i32 @dx.op.outputControlPointID.i32(i32) #0

      ; Function Attrs: nounwind readnone
      declare i32 @dx.op.viewID.i32(i32) #0

      ; Function Attrs: nounwind readnone
      declare float @dx.op.loadInput.f32(i32, i32, i32, i8, i32) #0

      ; Function Attrs: nounwind
      declare void @dx.op.storeOutput.f32(i32, i32, i32, i8, float) #1

      ; Function Attrs: nounwind
      declare void @dx.op.storePatchConstant.f32(i32, i32, i32, i8, float) #1

      attributes #0 = { nounwind readnone }
      attributes #1 = { nounwind }

      !llvm.ident = !{!0}
      !dx.version = !{!1}
      !dx.valver = !{!2}
      !dx.shaderModel = !{!3}
      !dx.viewIdState = !{!4}
      !dx.entryPoints = !{!5}

      !0 = !{!"dxc(private) 1.9.0.5517 (9757d44fa)"}
      !1 = !{i32 1, i32 1}
      !2 = !{i32 1, i32 10}
      !3 = !{!"hs", i32 6, i32 1}
      !4 = !{[17 x i32] [i32 6, i32 6, i32 0, i32 1, i32 2, i32 4, i32 8, i32 16, i32 32, i32 13, i32 4096, i32 0, i32 0, i32 0, i32 0, i32 2056, i32 128]}
      !5 = !{void ()* @hull, !"hull", !6, null, !18}
      !6 = !{!7, !7, !13}
      !7 = !{!8, !11}
      !8 = !{i32 0, !"SV_Position", i8 9, i8 3, !9, i8 4, i32 1, i8 4, i32 0, i8 0, !10}
      !9 = !{i32 0}
      !10 = !{i32 3, i32 15}
      !11 = !{i32 1, !"TEXCOORD", i8 9, i8 0, !9, i8 2, i32 1, i8 2, i32 1, i8 0, !12}
      !12 = !{i32 3, i32 3}
      !13 = !{!14, !17}
      !14 = !{i32 0, !"SV_TessFactor", i8 9, i8 25, !15, i8 0, i32 3, i8 1, i32 0, i8 3, !16}
      !15 = !{i32 0, i32 1, i32 2}
      !16 = !{i32 3, i32 1}
      !17 = !{i32 1, !"SV_InsideTessFactor", i8 9, i8 26, !9, i8 0, i32 1, i8 1, i32 3, i8 0, !16}
      !18 = !{i32 0, i64 2097152, i32 3, !19}
      !19 = !{void ()* @"\01?factors@@YA?AUFactors@@V?$InputPatch@UVertex@@$02@@I@Z", i32 3, i32 3, i32 2, i32 1, i32 3, float 6.400000e+01}
    listingSeal: "#15282ec8"
    bitcode: |
      4243c0de210c0000aa0100000b82200002000000130000000781239141c80449
      061032399201840c250508191e048b628010450242920b42841032143808184b
      0a32428848901420434688a500193242e4480e901122c4504151818ce183e58a
      0421460651180000060000001b8ce0ffffffff074002a80d84f0ffffffff0320
      0100000049180000020000001382604220000000892000001100000032220809
      206485041322a484041322e384a19014124c888c0b84844c103c230025008a39
      023028c20cd10cc01c01520c9b991bc262c0cc9c910e0464c4cc118002000000
      131472c08774608736688779680372c0870daf500e6dd00e7a500e6d000f7a30
      0772a0077320076d900e71a0077320076d900e78a0077320076d900e7160077a
      300772d006e9300772a0077320076d900e7640077a600774d006e6100776a007
      7320076d600e7320077a300772d006e6600774a0077640076de00e78a0077160
      077a300772a007764007439e0000000000000000000000863c01000000000000
      000000000c79082000020000000000000018f2104000040000000000000030e4
      418000080000000000000060c8a300012000000000000000c090470102400000
      0000000000802c1013000000321e981419114c908c092647c604439a12288a62
      18012883f22802f202040414a02b89322884118022289912281aeab122c30002
      8140203068409000000040410124c8c608401004d13000007918000061000000
      1a034c90460213c43120c31b4381934bb30ba32b4b018971c9718171a9a989b9
      0141c9b9a9b921a3a1310b4bd910041384e1d8200cc304614036084341016d6e
      8230241b8603192608cdb521502608424002ad8e8d6d8230285ca6acbea0dee6
      d2e8d2dedc2608c7334138a00d81334138a209c2214d1086658230301b84cada
      b0380f1449d33039d44584aa086be8e9498a6882704c1b84aadab00c194449da
      a00dd4b641c0383653565f54657373466163746f721384839a200ccd86c119c0
      608270541b846ad8b0381ef48501558981138d01a729abaf24b7b934b232aab2
      b939a3b031ba37b909c2616d58863280cc40a20631a8a831d82090c1196c18ba
      0e0d26088e334110800982816d38d6a0aac060a8d86003e1a841d5061b0aa649
      03c00daab0b1d9b5b9a49195b9d14d09822a64782e76657273696f6e5382a109
      199e8b5d189b5d99dc94a0a84386e7328716465626d7f44656c6362540ea90e1
      b9d8a595dd25914dd185d1954d09943a64782e656e747279506f696e74735302
      37000000791800004c0000003308801cc4e11c6614013d88433884c38c428007
      7978077398710ce6000fed100ef4800e330c421ec2c11dcea11c6630053d8843
      3884831bcc033dc8433d8c033dcc788c7470077b08077948877070077a700376
      788770208719cc110eec900ee1300f6e300fe3f00ef0500e3310c41dde211cd8
      211dc2611e6630893bbc833bd04339b4033cbc833c84033bccf0147660077b68
      0737688772680737808770908770600776280776f8057678877780875f088771
      18877298877998812ceef00eeee00ef5c00eec300362c8a11ce4a11ccca11ce4
      a11cdc611cca211cc4811dca6106d6904339c84339984339c84339b8c3389443
      3888033b94c32fbc833cfc823bd4033bb0c30cc421077c70037a288776808719
      d1430ef8e006e4200ee7e006f6100ef2c00ee1900fef500ff400000071200000
      27000000058007819f393ca6bfe57320301bfc05abc6f098fe96cf8140eb8f94
      74c3eb7468983e4603abd6b29c5ec6038124980c084c02b546300d97ef3cfee2
      0083d83cd4e417b76d02de70f9cee33bd4f45013e73453e42ca9833493d8f9c8
      6d5b41355cbef3f8d2e444044a4d0f35f9c56d9b01375cbef3f8d2e444440a4c
      c2c1398d3401cde417b76d03d070f9cee3570861899d8fdcb6051007b52c0000
      612000001d0000001304412c100000000200000034451d500845290023060500
      82604064c188410280201820d9604dcb3462900020080688465c54428d182400
      088201b21558d56047588d182400088281b221d7f510230609008260a06cc8a5
      3dc3884102802018281b72518f30629000200806ca8668d71320000061200000
      2b0000001304412c10000000020000003485500a651d00002306050082604068
      c18841028020182019314d4b3062900020080688565054228c182400088201b2
      1955c50c2306090082608070876541c488410280201828dc715d0f3162900020
      08060a775c17338c182400088281c21dd7e508230609008260a070c77545c188
      4102802018201da25d4f3162900020080688976c58638c182400088281e2255c
      1609230609008260a07809973901020000000000
