/** What the checks need to know of each DXGI_FORMAT. Most of it follows from the name. */
import { words } from '../../support/words.ts';

/** The formats that are both a render target's and a vertex element's. */
const COMMON = words`
  R32G32B32A32_FLOAT R32G32B32A32_UINT R32G32B32A32_SINT R32G32B32_FLOAT R32G32B32_UINT R32G32B32_SINT
  R16G16B16A16_FLOAT R16G16B16A16_UNORM R16G16B16A16_UINT R16G16B16A16_SNORM R16G16B16A16_SINT
  R32G32_FLOAT R32G32_UINT R32G32_SINT R10G10B10A2_UNORM R10G10B10A2_UINT R11G11B10_FLOAT
  R8G8B8A8_UNORM R8G8B8A8_UINT R8G8B8A8_SNORM R8G8B8A8_SINT
  R16G16_FLOAT R16G16_UNORM R16G16_UINT R16G16_SNORM R16G16_SINT R32_FLOAT R32_UINT R32_SINT
  R8G8_UNORM R8G8_UINT R8G8_SNORM R8G8_SINT R16_FLOAT R16_UNORM R16_UINT R16_SNORM R16_SINT
  R8_UNORM R8_UINT R8_SNORM R8_SINT
  B5G6R5_UNORM B5G5R5A1_UNORM B8G8R8A8_UNORM B8G8R8X8_UNORM B4G4R4A4_UNORM A4B4G4R4_UNORM
`;
const TARGET_ONLY = words`R8G8B8A8_UNORM_SRGB B8G8R8A8_UNORM_SRGB B8G8R8X8_UNORM_SRGB A8_UNORM R9G9B9E5_SHAREDEXP`;
export const DEPTH_FORMATS = words`D16_UNORM D24_UNORM_S8_UINT D32_FLOAT D32_FLOAT_S8X24_UINT`;
const OTHERS = words`
  R32G32B32A32_TYPELESS R32G32B32_TYPELESS R16G16B16A16_TYPELESS R32G32_TYPELESS R32G8X24_TYPELESS
  R32_FLOAT_X8X24_TYPELESS X32_TYPELESS_G8X24_UINT R10G10B10A2_TYPELESS R8G8B8A8_TYPELESS R16G16_TYPELESS
  R32_TYPELESS R24G8_TYPELESS R24_UNORM_X8_TYPELESS X24_TYPELESS_G8_UINT R8G8_TYPELESS R16_TYPELESS R8_TYPELESS
  R1_UNORM R8G8_B8G8_UNORM G8R8_G8B8_UNORM R10G10B10_XR_BIAS_A2_UNORM B8G8R8A8_TYPELESS B8G8R8X8_TYPELESS
  BC1_TYPELESS BC1_UNORM BC1_UNORM_SRGB BC2_TYPELESS BC2_UNORM BC2_UNORM_SRGB BC3_TYPELESS BC3_UNORM BC3_UNORM_SRGB
  BC4_TYPELESS BC4_UNORM BC4_SNORM BC5_TYPELESS BC5_UNORM BC5_SNORM BC6H_TYPELESS BC6H_UF16 BC6H_SF16
  BC7_TYPELESS BC7_UNORM BC7_UNORM_SRGB AYUV Y410 Y416 NV12 P010 P016 420_OPAQUE YUY2 Y210 Y216 NV11 AI44 IA44 P8
  A8P8 P208 V208 V408 SAMPLER_FEEDBACK_MIN_MIP_OPAQUE SAMPLER_FEEDBACK_MIP_REGION_USED_OPAQUE
`;

export const FORMATS = [...COMMON, ...TARGET_ONLY, ...DEPTH_FORMATS, ...OTHERS, 'UNKNOWN'];

export const isVertexFormat = (format: string): boolean => COMMON.includes(format);
export const isTargetFormat = (format: string): boolean =>
  COMMON.includes(format) || TARGET_ONLY.includes(format);
export const hasStencil = (format: string): boolean => format.includes('_S8');

export type NumberKind = 'float' | 'uint' | 'int';

/** What a shader sees. A normalised format gives floats. */
export function kindOfFormat(format: string): NumberKind {
  return format.endsWith('_UINT') ? 'uint' : format.endsWith('_SINT') ? 'int' : 'float';
}

/** `type` is a signature element's: "min16uint", "half". */
export function kindOfType(type: string): NumberKind {
  return type.includes('uint') ? 'uint' : type.includes('int') ? 'int' : 'float';
}

/** Of a vertex format. */
export function bytesOf(format: string): number {
  return (format.match(/\d+/g) ?? []).reduce((sum, width) => sum + Number(width), 0) / 8;
}

/** The channels of a render target's format, as a write mask. */
export function channelsOf(format: string): number {
  const [channels] = format.split('_');
  return ['R', 'G', 'B', 'A'].reduce(
    (mask, letter, bit) => (channels.includes(letter) ? mask | (1 << bit) : mask),
    0,
  );
}
