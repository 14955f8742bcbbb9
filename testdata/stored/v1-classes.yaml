dxcontainer: 1
parts:
  - part: RDEF
    creator: Microsoft (R) HLSL Shader Compiler 10.1
    target: ps_5_0
    compileFlags: 256
    interfaceSlots: 4
    bindings:
      - {name: Scene, kind: cbuffer, register: 0}
    buffers:
      - name: $ThisPointer
        kind: interfaces
        size: 16
        variables:
          - name: sun
            offset: 0
            size: 1
            flags: 6
            type: {name: Light, class: interface_pointer, type: interface, columns: 4, pointee: {name: Light, class: interface, columns: 0}}
          - name: lamps
            offset: 1
            size: 3
            flags: 6
            type: {name: Light, class: interface_pointer, type: interface, columns: 4, elements: 3, pointee: {name: Light, class: interface, columns: 0}}
      - name: Scene
        size: 16
        variables:
          - name: sky
            offset: 0
            size: 12
            type:
              name: Ambient
              class: struct
              columns: 3
              interfaces:
                - {name: Light, class: interface, columns: 0}
              members:
                - {name: color, offset: 0, type: {name: float3, class: vector, type: float, columns: 3}}
          - {name: count, offset: 12, size: 4, type: {name: dword, class: scalar, type: uint}}
  - part: ISGN
    elements:
      - {name: NORMAL, componentType: float, register: 0, mask: xyz, usage: xyz}
    padding: fxc
  - part: OSGN
    elements:
      - {name: SV_Target, componentType: float, register: 0, mask: xyzw, usage: none}
    padding: fxc
  - part: IFCE
    types:
      - {name: Projector, id: 0, stride: 1, textures: 1, samplers: 1}
      - {name: Ambient, id: 0, stride: 1, textures: 0, samplers: 0}
    instances:
      - {name: sky, type: 1, elements: 1, buffer: 0, offset: 0}
    slots:
      - {span: 1, types: [0, 1], tables: [0, 1]}
      - {span: 3, types: [0, 1], tables: [2, 3]}
    reserved: [0, 3709004957]
  - part: SHEX
    program: |
      ps_5_0
      dcl_globalFlags refactoringAllowed
      dcl_constantbuffer CB0[1], immediateIndexed
      dcl_function_body fb0
      dcl_function_body fb1
      dcl_function_body fb2
      dcl_function_body fb3
      dcl_function_body fb4
      dcl_function_body fb5
      dcl_function_table ft0 = {fb0, fb4}
      dcl_function_table ft1 = {fb1, fb5}
      dcl_function_table ft2 = {fb2}
      dcl_function_table ft3 = {fb3}
      dcl_interface fp0[1][2] = {ft0, ft1}
      dcl_interface_dynamicindexed fp1[3][1] = {ft2, ft3}
      dcl_input_ps linear v0.xyz
      dcl_output o0.xyzw
      dcl_temps 4
      fcall fp0[0][0]
      add r0.xyz, r0.xyzx, cb0[0].xyzx
      mov r1.xyz, r0.xyzx
      mov r0.w, l(0)
      loop
        uge r1.w, r0.w, cb0[0].w
        breakc_nz r1.w
        fcall fp1[r0.w + 0][0]
        add r1.xyz, r1.xyzx, r2.xyzx
        iadd r0.w, r0.w, l(1)
      endloop
      mov o0.xyz, r1.xyzx
      fcall fp0[0][1]
      mov o0.w, r0.x
      ret
      label fb0
      mov r0.w, this[0].z
      mov r1.x, this[0].w
      sample_indexable(texture2d)(float,float,float,float) r1.xyz, v0.xyxx, t[r0.w + 0].xyzw, s[r1.x + 0]
      mov r0.w, this[0].y
      mov r1.w, this[0].x
      dp3 r0.w, v0.xyzx, cb[r1.w + 0][r0.w + 0].xyzx
      mul r0.xyz, r0.wwww, r1.xyzx
      ret
      label fb1
      mov r0.w, this[0].y
      mov r1.x, this[0].x
      mov r0.xyz, cb[r1.x + 0][r0.w + 0].xyzx
      ret
      label fb2
      mov r1.w, this[r0.w + 1].z
      mov r2.w, this[r0.w + 1].w
      sample_indexable(texture2d)(float,float,float,float) r3.xyz, v0.xyxx, t[r1.w + 0].xyzw, s[r2.w + 0]
      mov r1.w, this[r0.w + 1].y
      mov r2.w, this[r0.w + 1].x
      dp3 r1.w, v0.xyzx, cb[r2.w + 0][r1.w + 0].xyzx
      mul r2.xyz, r1.wwww, r3.xyzx
      ret
      label fb3
      mov r1.w, this[r0.w + 1].y
      mov r2.w, this[r0.w + 1].x
      mov r2.xyz, cb[r2.w + 0][r1.w + 0].xyzx
      ret
      label fb4
      mov r0.yz, this[0].yyxy
      mov r0.x, cb[r0.z + 0][r0.y + 0].z
      ret
      label fb5
      mov r0.x, l(1.000000)
      ret
  - part: STAT
    instructions: 44
    temps: 4
    declarations: 2
    floatInstructions: 6
    intInstructions: 1
    uintInstructions: 1
    staticFlowControl: 7
    dynamicFlowControl: 1
    textureSamples: 2
    moves: 21
    stores: 0
