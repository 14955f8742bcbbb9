dxcontainer: 2
parts:
  - part: SFI0
    features: []
  - part: ISG1
    elements:
      - {name: SV_Position, systemValue: POS, componentType: float, register: 0, mask: xyzw, usage: none}
      - {name: TEXCOORD, componentType: float, register: 1, mask: xy, usage: xy}
  - part: OSG1
    elements:
      - {name: SV_Target, systemValue: TARGET, componentType: float, register: 0, mask: xyzw, usage: none}
  - part: PSV0
    version: 4
    stage: pixel
    entryPoint: shade
    info: {depthOutput: 0, sampleFrequency: 0}
    flags: 0
    resources:
      - {type: CBV, kind: CBuffer, first: 0, last: 0}
      - {type: Sampler, kind: Sampler, first: 0, last: 0}
      - {type: SRVTyped, kind: Texture2D, first: 0, last: 0}
      - {type: SRVStructured, kind: StructuredBuffer, space: 1, first: 1, last: 1}
    inputs:
      - {kind: Position, componentType: float, interpolation: LinearNoperspective, row: 0, columns: 4}
      - {name: TEXCOORD, componentType: float, interpolation: Linear, row: 1, columns: 2}
    outputs:
      - {kind: Target, componentType: float, row: 0, columns: 4}
    inputVectors: 2
    outputVectors: [1, 0, 0, 0]
    dependencies: {inputToOutput0: [0, 0, 0, 0, 15, 15, 0, 0]}
  - part: STAT
    changes: |
      = %"hostlayout.class.StructuredBuffer<Light>"
      + %class.matrix.float.2.3 = type { [2 x <3 x float>] }
      = %hostlayout.struct.Light
      + %struct.Light = type { <3 x float>, %class.matrix.float.2.3 }
      - define @shade ... }
      + declare void @shade()
      - !dx.valver
      + !dx.valver = !{!{i32 0, i32 0}}
      = !dx.resources
      + !dx.typeAnnotations = !{
      +   !{
      +     i32 0,
      +     %hostlayout.struct.Light undef,
      +     !{
      +       i32 44,
      +       !{i32 6, !"direction", i32 3, i32 0, i32 7, i32 9, i32 13, i32 3},
      +       !{i32 6, !"basis", i32 2, !{i32 2, i32 3, i32 1}, i32 3, i32 16, i32 7, i32 9},
      +     },
      +     %hostlayout.Frame undef,
      +     !{
      +       i32 220,
      +       !{i32 6, !"projection", i32 2, !{i32 4, i32 4, i32 2}, i32 3, i32 0, i32 7, i32 9},
      +       !{i32 6, !"view", i32 2, !{i32 4, i32 4, i32 2}, i32 3, i32 64, i32 7, i32 9, i32 9, i1 true},
      +       !{i32 6, !"lights", i32 3, i32 128, i32 9, i1 true},
      +     },
      +     %"hostlayout.class.StructuredBuffer<Light>" undef,
      +     !{
      +       i32 44,
      +       !{i32 6, !"h", i32 3, i32 0},
      +       !{
      +         i32 0,
      +         !{!{i32 0, %struct.Light undef}},
      +       },
      +     },
      +   },
      +   !{
      +     i32 1,
      +     void ()* @shade,
      +     !{
      +       !{i32 0, !{}, !{}},
      +     },
      +   },
      + }
      - !dx.resources$0
      + !dx.counters = !{!{!"branches", i32 2, !"floats", i32 20, !"insts", i32 57, !"ints", i32 3, !"sig_ld", i32 2, !"sig_st", i32 4, !"tex_load", i32 1, !"tex_norm", i32 1}}
      + !dx.resources$0 = !{
      +   !{
      +     !{i32 0, %"class.Texture2D<vector<float, 4> >"* undef, !"albedo", i32 0, i32 0, i32 1, i32 2, i32 0, !{i32 0, i32 9}},
      +     !{i32 1, %"hostlayout.class.StructuredBuffer<Light>"* undef, !"moreLights", i32 1, i32 1, i32 1, i32 12, i32 0, !{i32 1, i32 36}},
      +   },
      +   null,
      +   !{
      +     !{i32 0, %hostlayout.Frame* undef, !"Frame", i32 0, i32 0, i32 1, i32 220, null},
      +   },
      +   !{
      +     !{i32 0, %struct.SamplerState* undef, !"linearSampler", i32 0, i32 0, i32 1, i32 0, null},
      +   },
      + }
  - part: HASH
  - part: DXIL
    program: |
      target datalayout = "e-m:e-p:32:32-i1:32-i8:32-i16:32-i32:32-i64:64-f16:32-f32:32-f64:64-n8:16:32:64"
      target triple = "dxil-ms-dx"

      %"class.Texture2D<vector<float, 4> >" = type { <4 x float>, %"class.Texture2D<vector<float, 4> >::mips_type" }
      %"class.Texture2D<vector<float, 4> >::mips_type" = type { i32 }
      %"hostlayout.class.StructuredBuffer<Light>" = type { %hostlayout.struct.Light }
      %dx.types.CBufRet.f32 = type { float, float, float, float }
      %dx.types.Handle = type { i8* }
      %dx.types.ResRet.f32 = type { float, float, float, float, i32 }
      %hostlayout.Frame = type { [4 x <4 x float>], [4 x <4 x float>], [2 x %hostlayout.struct.Light] }
      %hostlayout.struct.Light = type { <3 x float>, [2 x <3 x float>] }
      %struct.SamplerState = type { i32 }

      define void @shade() {
      entry$0:
        %CreateHandle$3 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 1, i32 1, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %CreateHandle$2 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 0, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %CreateHandle$1 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 3, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %CreateHandle$0 = call %dx.types.Handle @dx.op.createHandle(i32 57, i8 2, i32 0, i32 0, i1 false)  ; CreateHandle(resourceClass,rangeId,index,nonUniformIndex)
        %LoadInput$1 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 0, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %LoadInput$0 = call float @dx.op.loadInput.f32(i32 4, i32 1, i32 0, i8 1, i32 undef)  ; LoadInput(inputSigId,rowIndex,colIndex,gsVertexAxis)
        %ResRet$bz0 = call %dx.types.ResRet.f32 @dx.op.sample.f32(i32 60, %dx.types.Handle %CreateHandle$2, %dx.types.Handle %CreateHandle$1, float %LoadInput$1, float %LoadInput$0, float undef, float undef, i32 0, i32 0, i32 undef, float undef)  ; Sample(srv,sampler,coord0,coord1,coord2,coord3,offset0,offset1,offset2,clamp)
        %Sample.0$0 = extractvalue %dx.types.ResRet.f32 %ResRet$bz0, 0
        %Sample.1$0 = extractvalue %dx.types.ResRet.f32 %ResRet$bz0, 1
        %Sample.2$0 = extractvalue %dx.types.ResRet.f32 %ResRet$bz0, 2
        %Sample.3$0 = extractvalue %dx.types.ResRet.f32 %ResRet$bz0, 3
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sample.0$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %Sin$0 = call float @dx.op.unary.f32(i32 13, float %Sin$0)  ; Sin(value)
        %CBufferLoadLegacy$0 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %CreateHandle$0, i32 4)  ; CBufferLoadLegacy(handle,regIndex)
        %CBufferLoadLegacy.0$0 = extractvalue %dx.types.CBufRet.f32 %CBufferLoadLegacy$0, 0
        %fptoui$0 = fptoui float %CBufferLoadLegacy.0$0 to i32
        %compare$0 = icmp eq i32 %fptoui$0, 0
        br i1 %compare$0, label %join$0, label %else$0

      else$0:
        br label %loop$0

      loop$0:
        %phi$2 = phi float [ %phi$0, %join$1 ], [ %Sin$0, %else$0 ]
        %phi$1 = phi i32 [ %add$0, %join$1 ], [ 0, %else$0 ]
        switch i32 %phi$1, label %case$0 [
          i32 0, label %case$2
          i32 3, label %case$1
        ], !dx.controlflow.hints distinct !{self, !"dx.controlflow.hints", i32 1}

      case$2:
        %CBufferLoadLegacy$0 = call %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32 59, %dx.types.Handle %CreateHandle$0, i32 11)  ; CBufferLoadLegacy(handle,regIndex)
        %CBufferLoadLegacy.1$0 = extractvalue %dx.types.CBufRet.f32 %CBufferLoadLegacy$0, 1
        %fadd$0 = fadd fast float %CBufferLoadLegacy.1$0, %phi$2
        br label %join$1

      case$1:
        %fmul$0 = fmul fast float %phi$2, 0x3FB99999A0000000
        br label %join$1

      case$0:
        %BufferLoad$0 = call %dx.types.ResRet.f32 @dx.op.bufferLoad.f32(i32 68, %dx.types.Handle %CreateHandle$3, i32 %phi$1, i32 32)  ; BufferLoad(srv,index,wot)
        %BufferLoad.0$0 = extractvalue %dx.types.ResRet.f32 %BufferLoad$0, 0
        %fsub$0 = fsub fast float %phi$2, %BufferLoad.0$0
        br label %join$1

      join$1:
        %phi$0 = phi float [ %fsub$0, %case$0 ], [ %fmul$0, %case$1 ], [ %fadd$0, %case$2 ]
        %add$0 = add i32 %phi$1, 1
        %compare$0 = icmp ult i32 %add$0, %fptoui$0
        br i1 %compare$0, label %loop$0, label %else$0+1, !llvm.loop distinct !{self, !{!"llvm.loop.unroll.disable"}}

      else$0:
        br label %join$0

      join$0:
        %f32$tc0 = phi float [ %Sin$0, %entry$0 ], [ %phi$0, %else$0 ]
        %fmul$3 = fmul fast float %f32$tc0, %Sample.0$0
        %fmul$2 = fmul fast float %f32$tc0, %Sample.1$0
        %fmul$1 = fmul fast float %f32$tc0, %Sample.2$0
        %fmul$0 = fmul fast float %f32$tc0, %Sample.3$0
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 0, float %fmul$3)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 1, float %fmul$2)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 2, float %fmul$1)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        call void @dx.op.storeOutput.f32(i32 5, i32 0, i32 0, i8 3, float %fmul$0)  ; StoreOutput(outputSigId,rowIndex,colIndex,value)
        ret void

        .reused %CBufferLoadLegacy$0 = definitions 2, uses 2, sum 1
        .reused %Sin$0 = definitions 12, uses 13, sum 77
        .reused %compare$0 = definitions 2, uses 2, sum 1
        .reused %else$0 = definitions 2, uses 5, sum 2
        .reused %fmul$0 = definitions 2, uses 2, sum 1
      }

      declare float @dx.op.loadInput.f32(i32, i32, i32, i8, i32) nounwind readnone
      declare void @dx.op.storeOutput.f32(i32, i32, i32, i8, float) nounwind
      declare %dx.types.ResRet.f32 @dx.op.sample.f32(i32, %dx.types.Handle, %dx.types.Handle, float, float, float, float, i32, i32, i32, float) nounwind readonly
      declare float @dx.op.unary.f32(i32, float) nounwind readnone
      declare %dx.types.CBufRet.f32 @dx.op.cbufferLoadLegacy.f32(i32, %dx.types.Handle, i32) nounwind readonly
      declare %dx.types.Handle @dx.op.createHandle(i32, i8, i32, i32, i1) nounwind readonly
      declare %dx.types.ResRet.f32 @dx.op.bufferLoad.f32(i32, %dx.types.Handle, i32, i32) nounwind readonly

      !llvm.ident = !{!{!"dxc(private) 1.9.0.5517 (9757d44fa)"}}
      !dx.version = !{!{i32 1, i32 0}}
      !dx.valver = !{!{i32 1, i32 10}}
      !dx.shaderModel = !{!{!"ps", i32 6, i32 0}}
      !dx.resources = !{!dx.resources$0}
      !dx.viewIdState = !{!{[8 x i32] [i32 6, i32 4, i32 0, i32 0, i32 0, i32 0, i32 15, i32 15]}}
      !dx.entryPoints = !{!{
        void ()* @shade,
        !"shade",
        !{
          !{
            !{i32 0, !"SV_Position", i8 9, i8 3, !{i32 0}, i8 4, i32 1, i8 4, i32 0, i8 0, null},
            !{i32 1, !"TEXCOORD", i8 9, i8 0, !{i32 0}, i8 2, i32 1, i8 2, i32 1, i8 0, !{i32 3, i32 3}},
          },
          !{
            !{i32 0, !"SV_Target", i8 9, i8 16, !{i32 0}, i8 0, i32 1, i8 4, i32 0, i8 0, !{i32 3, i32 15}},
          },
          null,
        },
        !dx.resources$0,
        !{i32 0, i64 16},
      }}

      !dx.resources$0 = !{
        !{
          !{i32 0, %"class.Texture2D<vector<float, 4> >"* undef, !"", i32 0, i32 0, i32 1, i32 2, i32 0, !{i32 0, i32 9}},
          !{i32 1, %"hostlayout.class.StructuredBuffer<Light>"* undef, !"", i32 1, i32 1, i32 1, i32 12, i32 0, !{i32 1, i32 36}},
        },
        null,
        !{
          !{i32 0, %hostlayout.Frame* undef, !"", i32 0, i32 0, i32 1, i32 220, null},
        },
        !{
          !{i32 0, %struct.SamplerState* undef, !"", i32 0, i32 0, i32 1, i32 0, null},
        },
      }

      .count_temporaries
      .metadata_kinds "dx.temp", "llvm.loop", "dx.controlflow.hints", "dx.dbg.varlayout", "dx.break.br"
