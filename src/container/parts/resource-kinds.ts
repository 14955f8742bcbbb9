/** DXIL's enumerations of resources, which PSV0, RDAT and the module's metadata share. */
import { words } from '../../support/words.ts';

export const RESOURCE_CLASSES = ['SRV', 'UAV', 'CBV', 'Sampler'] as const;

export const RESOURCE_KINDS = words`
  Invalid Texture1D Texture2D Texture2DMS Texture3D TextureCube Texture1DArray Texture2DArray Texture2DMSArray
  TextureCubeArray TypedBuffer RawBuffer StructuredBuffer CBuffer Sampler TBuffer RTAccelerationStructure
  FeedbackTexture2D FeedbackTexture2DArray
`;
