import { FEATURE_NAMES } from '../../container/parts/features.ts';
import type { ShaderFlag, ShaderFlags } from '../../dxil/metadata/flags.ts';

/** The features whose flag has another name. The last two are hints for the linker, which only RDAT has. */
const FLAGS_OF_FEATURES: Readonly<Record<string, ShaderFlag | undefined>> = {
  bit40: 'usesDerivatives',
  bit41: 'requiresGroup',
};

function isAskedFor(feature: string, flags: ShaderFlags): boolean {
  switch (feature) {
    case 'minPrecision':
      return flags.has('lowPrecision') && !flags.has('nativeLowPrecision');
    case 'nativeLowPrecision':
      return flags.has('lowPrecision') && flags.has('nativeLowPrecision');
    case 'waveMatrix':
      return false;
    default: {
      const flag = feature.startsWith('bit') ? FLAGS_OF_FEATURES[feature] : (feature as ShaderFlag);
      return flag !== undefined && flags.has(flag);
    }
  }
}

/** The features that shader flags ask for, as SFI0 and RDAT list them. */
export function featuresOf(flags: ShaderFlags): string[] {
  return FEATURE_NAMES.filter((feature) => isAskedFor(feature, flags));
}
