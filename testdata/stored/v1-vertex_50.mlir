module attributes {dxsa.profile = "vs_5_0"} {
  dxsa.instruction "dcl_globalFlags" {controls = 2048 : i32}
  %0 = dxsa.index.imm {imm = 0 : i32}
  %1 = dxsa.index.imm {imm = 6 : i32}
  %2 = dxsa.operand %0, %1 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dcl_constantbuffer" %2
  %3 = dxsa.index.imm {imm = 0 : i32}
  %4 = dxsa.operand %3 {mask = 112 : i32, num_components = 4 : i32, type = 1 : i32}
  dxsa.instruction "dcl_input" %4
  %5 = dxsa.index.imm {imm = 1 : i32}
  %6 = dxsa.operand %5 {mask = 16 : i32, num_components = 4 : i32, type = 1 : i32}
  dxsa.instruction "dcl_input_sgv" %6 {words = dense<6> : vector<1xi32>}
  %7 = dxsa.index.imm {imm = 2 : i32}
  %8 = dxsa.operand %7 {mask = 16 : i32, num_components = 4 : i32, type = 1 : i32}
  dxsa.instruction "dcl_input_sgv" %8 {words = dense<8> : vector<1xi32>}
  %9 = dxsa.index.imm {imm = 0 : i32}
  %10 = dxsa.operand %9 {mask = 240 : i32, num_components = 4 : i32, type = 2 : i32}
  dxsa.instruction "dcl_output_siv" %10 {words = dense<1> : vector<1xi32>}
  %11 = dxsa.index.imm {imm = 1 : i32}
  %12 = dxsa.operand %11 {mask = 48 : i32, num_components = 4 : i32, type = 2 : i32}
  dxsa.instruction "dcl_output" %12
  %13 = dxsa.index.imm {imm = 2 : i32}
  %14 = dxsa.operand %13 {mask = 48 : i32, num_components = 4 : i32, type = 2 : i32}
  dxsa.instruction "dcl_output_siv" %14 {words = dense<2> : vector<1xi32>}
  %15 = dxsa.index.imm {imm = 3 : i32}
  %16 = dxsa.operand %15 {mask = 16 : i32, num_components = 4 : i32, type = 2 : i32}
  dxsa.instruction "dcl_output" %16
  dxsa.instruction "dcl_temps" {words = dense<2> : vector<1xi32>}
  %17 = dxsa.index.imm {imm = 0 : i32}
  %18 = dxsa.operand %17 {mask = 112 : i32, num_components = 4 : i32, type = 0 : i32}
  %19 = dxsa.index.imm {imm = 0 : i32}
  %20 = dxsa.operand %19 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 0]> : vector<4xi32>, type = 1 : i32}
  dxsa.instruction "mov" %18, %20
  %21 = dxsa.index.imm {imm = 0 : i32}
  %22 = dxsa.operand %21 {mask = 128 : i32, num_components = 4 : i32, type = 0 : i32}
  %23 = dxsa.operand.imm {imm = dense<1065353216> : vector<1xi32>}
  dxsa.instruction "mov" %22, %23
  %24 = dxsa.index.imm {imm = 1 : i32}
  %25 = dxsa.operand %24 {mask = 16 : i32, num_components = 4 : i32, type = 0 : i32}
  %26 = dxsa.index.imm {imm = 0 : i32}
  %27 = dxsa.operand %26 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %28 = dxsa.index.imm {imm = 0 : i32}
  %29 = dxsa.index.imm {imm = 0 : i32}
  %30 = dxsa.operand %28, %29 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %25, %27, %30
  %31 = dxsa.index.imm {imm = 1 : i32}
  %32 = dxsa.operand %31 {mask = 32 : i32, num_components = 4 : i32, type = 0 : i32}
  %33 = dxsa.index.imm {imm = 0 : i32}
  %34 = dxsa.operand %33 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %35 = dxsa.index.imm {imm = 0 : i32}
  %36 = dxsa.index.imm {imm = 1 : i32}
  %37 = dxsa.operand %35, %36 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %32, %34, %37
  %38 = dxsa.index.imm {imm = 1 : i32}
  %39 = dxsa.operand %38 {mask = 64 : i32, num_components = 4 : i32, type = 0 : i32}
  %40 = dxsa.index.imm {imm = 0 : i32}
  %41 = dxsa.operand %40 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %42 = dxsa.index.imm {imm = 0 : i32}
  %43 = dxsa.index.imm {imm = 2 : i32}
  %44 = dxsa.operand %42, %43 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %39, %41, %44
  %45 = dxsa.index.imm {imm = 1 : i32}
  %46 = dxsa.operand %45 {mask = 128 : i32, num_components = 4 : i32, type = 0 : i32}
  %47 = dxsa.index.imm {imm = 0 : i32}
  %48 = dxsa.operand %47 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %49 = dxsa.index.imm {imm = 0 : i32}
  %50 = dxsa.index.imm {imm = 3 : i32}
  %51 = dxsa.operand %49, %50 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %46, %48, %51
  %52 = dxsa.index.imm {imm = 0 : i32}
  %53 = dxsa.operand %52 {mask = 240 : i32, num_components = 4 : i32, type = 2 : i32}
  %54 = dxsa.index.imm {imm = 1 : i32}
  %55 = dxsa.operand %54 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  dxsa.instruction "mov" %53, %55
  %56 = dxsa.index.imm {imm = 0 : i32}
  %57 = dxsa.operand %56 {mask = 16 : i32, num_components = 4 : i32, type = 0 : i32}
  %58 = dxsa.index.imm {imm = 1 : i32}
  %59 = dxsa.operand %58 {num_components = 4 : i32, one = 0 : i32, type = 1 : i32}
  %60 = dxsa.operand.imm {imm = dense<1> : vector<1xi32>}
  dxsa.instruction "and" %57, %59, %60
  %61 = dxsa.index.imm {imm = 1 : i32}
  %62 = dxsa.operand %61 {mask = 16 : i32, num_components = 4 : i32, type = 2 : i32}
  %63 = dxsa.index.imm {imm = 0 : i32}
  %64 = dxsa.operand %63 {num_components = 4 : i32, one = 0 : i32, type = 0 : i32}
  dxsa.instruction "utof" %62, %64
  %65 = dxsa.index.imm {imm = 0 : i32}
  %66 = dxsa.operand %65 {mask = 16 : i32, num_components = 4 : i32, type = 0 : i32}
  %67 = dxsa.index.imm {imm = 1 : i32}
  %68 = dxsa.operand %67 {num_components = 4 : i32, one = 0 : i32, type = 1 : i32}
  %69 = dxsa.operand.imm {imm = dense<1> : vector<1xi32>}
  dxsa.instruction "ushr" %66, %68, %69
  %70 = dxsa.index.imm {imm = 1 : i32}
  %71 = dxsa.operand %70 {mask = 32 : i32, num_components = 4 : i32, type = 2 : i32}
  %72 = dxsa.index.imm {imm = 0 : i32}
  %73 = dxsa.operand %72 {num_components = 4 : i32, one = 0 : i32, type = 0 : i32}
  dxsa.instruction "utof" %71, %73
  %74 = dxsa.index.imm {imm = 2 : i32}
  %75 = dxsa.operand %74 {mask = 16 : i32, num_components = 4 : i32, type = 2 : i32}
  %76 = dxsa.index.imm {imm = 1 : i32}
  %77 = dxsa.operand %76 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %78 = dxsa.index.imm {imm = 0 : i32}
  %79 = dxsa.index.imm {imm = 4 : i32}
  %80 = dxsa.operand %78, %79 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %75, %77, %80
  %81 = dxsa.index.imm {imm = 2 : i32}
  %82 = dxsa.operand %81 {mask = 32 : i32, num_components = 4 : i32, type = 2 : i32}
  %83 = dxsa.index.imm {imm = 1 : i32}
  %84 = dxsa.operand %83 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 0 : i32}
  %85 = dxsa.index.imm {imm = 0 : i32}
  %86 = dxsa.index.imm {imm = 5 : i32}
  %87 = dxsa.operand %85, %86 {num_components = 4 : i32, swizzle = dense<[0, 1, 2, 3]> : vector<4xi32>, type = 8 : i32}
  dxsa.instruction "dp4" %82, %84, %87
  %88 = dxsa.index.imm {imm = 3 : i32}
  %89 = dxsa.operand %88 {mask = 16 : i32, num_components = 4 : i32, type = 2 : i32}
  %90 = dxsa.index.imm {imm = 2 : i32}
  %91 = dxsa.operand %90 {num_components = 4 : i32, one = 0 : i32, type = 1 : i32}
  dxsa.instruction "mov" %89, %91
  dxsa.instruction "ret"
}
