/** A label is a part that only describes the program. This finds those that contradict it. */
import type { PartReader } from '../container/part-reader.ts';
import type { Code } from '../diagnostics/catalogue.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { dxilContradictions, reportMatrixTables } from './dxil/labels.ts';
import { derivedParts, obstacleIn } from './dxil/parts.ts';
import { compareFeatures, DECIDED_FEATURES } from './dxsa/features.ts';
import { contradictionsBetween, featureFacts, type Contradiction } from './facts.ts';
import { reportStaleReflection } from './reflection.ts';

/** The errors of `checkLabels`. */
export const LABEL_ERRORS: readonly Code[] = ['label-mismatch', 'label-missing'];

/** To ask for more than the program needs only keeps it from some hardware, and older FXC knew fewer features. */
function dxsaContradictions(parts: PartReader): Contradiction[] {
  const tokens = parts.tokens();
  const program = tokens && parts.once(tokens, decodeProgram);
  if (!program) return [];
  const { stored, derived, missing } = compareFeatures(parts, program);
  // A container may be a program alone, on its way to being given its other parts.
  const isDoubtful =
    !missing.some((name) => DECIDED_FEATURES.includes(name)) || parts.container.parts.length === 1;
  if (!parts.part('SFI0') && missing.length > 0) {
    const message = `the container has no SFI0, but the program has the features [${derived.join(', ')}]`;
    return [{ fourCC: 'SFI0', code: 'label-missing', message, isDoubtful }];
  }
  const found = contradictionsBetween('SFI0', featureFacts(stored), featureFacts(derived));
  return found.map((one) => ({ ...one, isDoubtful }));
}

/** Nothing for a container without a program, or with metadata too damaged to say what it calls for. */
export function findContradictions(parts: PartReader): Contradiction[] {
  const program = parts.part('DXIL');
  if (!program) return dxsaContradictions(parts);
  const module = parts.once(program, readModule);
  return obstacleIn(module) ? [] : dxilContradictions(parts, module, derivedParts(module, parts));
}

/** Reports each label that contradicts the program, with both values. The parts must be readable. */
export function checkLabels(parts: PartReader, report: Report): void {
  for (const { fourCC, code, message, isDoubtful } of findContradictions(parts))
    report[isDoubtful ? 'warning' : 'error'](code, (parts.part(fourCC) ?? parts.file).place(), message);
  reportStaleReflection(parts, report);
  const program = parts.part('DXIL');
  if (program) reportMatrixTables(parts, parts.once(program, readModule), report);
}
