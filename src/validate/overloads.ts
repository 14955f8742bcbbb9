import { opcodesIn } from '../dxil/ir/operation-targets.ts';

/** The opcodes that have each set of overloads. From shader model 6.9 some also take vectors of these. */
const OVERLOADS: Readonly<Record<string, string>> = {
  'f16 f32': '8-29,54-56,64-65,83-89,224,254-255,311',
  'f16 f32 f64': '6-7,35-36,46',
  'f16 f32 i16 i32': '0-1,4-5,60-63,66-69,73-74,103-104,106,137,171-172,225',
  'f16 f32 f64 i16 i32 i64': '59,139-140,303-304',
  f32: '81,105,147-154,162,186-189,193-194,196-200,205-206,211-212,273-280',
  f64: '47,101-102',
  i32: '41-45,50-53,71,90-96,100,107-108,138,141-146,161,163-164,184-185,195,201-204,207-210,213-215,256-257',
  'i16 i32': '219-220',
  'i32 i64': '78-79',
  'i16 i32 i64': '30-34,37-40,48-49,223',
  'i8 i16 i32 i64': '120',
  'f16 f32 f64 i8 i16 i32 i64': '58,121,123,165-166',
};

let byOpcode: ReadonlyMap<number, readonly string[]> | undefined;

/** Nothing for an operation that has no overloads, has all, or has them by struct. */
export function overloadsOf(opcode: number): readonly string[] | undefined {
  byOpcode ??= new Map(
    Object.entries(OVERLOADS).flatMap(([types, runs]) =>
      [...opcodesIn(runs)].map((one) => [one, types.split(' ')]),
    ),
  );
  return byOpcode.get(opcode);
}
