/** The words of the language that stand for numbers. The parser and the printer share them. */
export type Keywords = Readonly<Record<string, number>>;

function numbered(prefix: string, first: number, names: string): Keywords {
  return Object.fromEntries(names.split(' ').map((name, index) => [prefix + name, first + index]));
}

export const ROOT_FLAGS = {
  ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT: 0x1,
  DENY_VERTEX_SHADER_ROOT_ACCESS: 0x2,
  DENY_HULL_SHADER_ROOT_ACCESS: 0x4,
  DENY_DOMAIN_SHADER_ROOT_ACCESS: 0x8,
  DENY_GEOMETRY_SHADER_ROOT_ACCESS: 0x10,
  DENY_PIXEL_SHADER_ROOT_ACCESS: 0x20,
  ALLOW_STREAM_OUTPUT: 0x40,
  LOCAL_ROOT_SIGNATURE: 0x80,
  DENY_AMPLIFICATION_SHADER_ROOT_ACCESS: 0x100,
  DENY_MESH_SHADER_ROOT_ACCESS: 0x200,
  CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED: 0x400,
  SAMPLER_HEAP_DIRECTLY_INDEXED: 0x800,
} as const;

export const DATA_FLAGS = {
  DATA_VOLATILE: 0x2,
  DATA_STATIC_WHILE_SET_AT_EXECUTE: 0x4,
  DATA_STATIC: 0x8,
} as const;

export const RANGE_FLAGS = {
  DESCRIPTORS_VOLATILE: 0x1,
  ...DATA_FLAGS,
  DESCRIPTORS_STATIC_KEEPING_BUFFER_BOUNDS_CHECKS: 0x10000,
} as const;

export const SAMPLER_FLAGS = { UINT_BORDER_COLOR: 0x1, NON_NORMALIZED_COORDINATES: 0x2 } as const;

export const VISIBILITIES = numbered(
  'SHADER_VISIBILITY_',
  0,
  'ALL VERTEX HULL DOMAIN GEOMETRY PIXEL AMPLIFICATION MESH',
);

export const ADDRESS_MODES = numbered('TEXTURE_ADDRESS_', 1, 'WRAP MIRROR CLAMP BORDER MIRROR_ONCE');

export const COMPARISONS = numbered(
  'COMPARISON_',
  0,
  'NONE NEVER LESS EQUAL LESS_EQUAL GREATER NOT_EQUAL GREATER_EQUAL ALWAYS',
);

export const BORDER_COLORS = numbered(
  'STATIC_BORDER_COLOR_',
  0,
  'TRANSPARENT_BLACK OPAQUE_BLACK OPAQUE_WHITE OPAQUE_BLACK_UINT OPAQUE_WHITE_UINT',
);

const FILTER_REDUCTIONS = { '': 0x0, COMPARISON_: 0x80, MINIMUM_: 0x100, MAXIMUM_: 0x180 };
const FILTER_MODES = {
  MIN_MAG_MIP_POINT: 0x0,
  MIN_MAG_POINT_MIP_LINEAR: 0x1,
  MIN_POINT_MAG_LINEAR_MIP_POINT: 0x4,
  MIN_POINT_MAG_MIP_LINEAR: 0x5,
  MIN_LINEAR_MAG_MIP_POINT: 0x10,
  MIN_LINEAR_MAG_POINT_MIP_LINEAR: 0x11,
  MIN_MAG_LINEAR_MIP_POINT: 0x14,
  MIN_MAG_MIP_LINEAR: 0x15,
  ANISOTROPIC: 0x55,
};

export const FILTERS: Keywords = Object.fromEntries(
  Object.entries(FILTER_REDUCTIONS).flatMap(([reduction, high]) =>
    Object.entries(FILTER_MODES).map(([mode, low]) => [`FILTER_${reduction}${mode}`, high | low]),
  ),
);

export function isComparisonFilter(filter: number): boolean {
  return (filter & FILTER_REDUCTIONS.MAXIMUM_) === FILTER_REDUCTIONS.COMPARISON_;
}

export function keywordOf(keywords: Keywords, value: number): string | undefined {
  return Object.keys(keywords).find((word) => keywords[word] === value);
}

export function flagsIn(keywords: Keywords, value: number): string[] {
  return Object.keys(keywords).filter((word) => value & keywords[word]);
}
