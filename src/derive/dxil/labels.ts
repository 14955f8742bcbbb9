/** Finds the parts of a DXIL container that contradict its program. */
import { equalBytes } from '../../binary/bytes.ts';
import type { Region } from '../../binary/region.ts';
import type { Part } from '../../container/container.ts';
import type { PartReader } from '../../container/part-reader.ts';
import { readFeatures } from '../../container/parts/features.ts';
import { readPsv, writePsv, type Psv } from '../../container/parts/psv0.ts';
import { readRuntimeData } from '../../container/parts/rdat.ts';
import { readSignature, type SignatureElement } from '../../container/parts/signature.ts';
import { formatProfile } from '../../container/profile.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Module } from '../../dxil/ir/model.ts';
import type { ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isValidatorKnown, metadataOf } from '../../dxil/metadata/read.ts';
import { contradictionsBetween, featureFacts, type Contradiction, type Fact } from '../facts.ts';
import { pipelineFacts, runtimeFacts, signatureFacts } from './part-facts.ts';
import { DERIVED_PARTS } from './parts.ts';

/** The fixed fields of PSV0 before the first that is an offset. */
const PSV_NUMBERS_SIZE = 48;

/** They are not derived, and DXC's validator refuses them in a shader. */
export const LIBRARY_PARTS = ['VERS'];

function mismatch(fourCC: string, message: string, isDoubtful = false): Contradiction {
  return { fourCC, code: 'label-mismatch', message, isDoubtful };
}

/** The stages' fields share a place at the start of PSV0, and DXC's validator wants zeros in what a stage leaves of it. */
function inPadding(stored: Region, derived: Region): Contradiction[] {
  const size = Math.min(stored.u32(0), PSV_NUMBERS_SIZE);
  const at = stored.slice(4, size).findIndex((byte, index) => byte !== derived.bytes[4 + index]) + 4;
  if (at < 4) return [];
  return [
    mismatch(
      'PSV0',
      `PSV0 has ${stored.bytes[at]} in its byte ${at}, but the program calls for ${derived.bytes[at]}`,
    ),
  ];
}

/** PSV0 may be laid out in several ways, and Mesa's is not DXC's. */
function inPipelineState(stored: Region, derived: Region, metadata: ShaderMetadata): Contradiction[] {
  const { stage, validator } = metadata;
  const old = readPsv(stored, stage);
  const now = readPsv(derived, stage);
  // Each version adds fields, and only those that both have can be compared.
  const version = Math.min(old.version, now.version);
  const factsOf = (psv: Psv): Fact[] =>
    pipelineFacts(
      psv.version === version
        ? psv
        : readPsv(stored.child(writePsv({ ...psv, version, linearAlgebra: undefined }), 'PSV0'), stage),
    );
  const found = contradictionsBetween('PSV0', factsOf(old), factsOf(now));
  if (old.version === now.version && found.length === 0) return inPadding(stored, derived);
  if (old.version === now.version || !isValidatorKnown(metadata)) return found;
  const wanted = `the program is for validator ${validator.major}.${validator.minor}, which takes version ${now.version}`;
  // The first builds that named validator 1.6 still wrote version 1, and their shaders were signed.
  const isEarly = validator.minor === 6 && old.version === 1;
  return [mismatch('PSV0', `PSV0 is of version ${old.version}, but ${wanted}`, isEarly), ...found];
}

function inFields(fourCC: string, stored: Region, derived: Region, isKnown: boolean): Contradiction[] {
  if (fourCC === 'SFI0')
    return contradictionsBetween(
      fourCC,
      featureFacts(readFeatures(stored)),
      featureFacts(readFeatures(derived)),
    );
  if (fourCC === 'RDAT') {
    const old = readRuntimeData(stored);
    const now = readRuntimeData(derived);
    return contradictionsBetween(fourCC, runtimeFacts(old, now), runtimeFacts(now, old), isKnown);
  }
  const factsOf = (part: Region): Fact[] => signatureFacts(readSignature(part, fourCC));
  return contradictionsBetween(fourCC, factsOf(stored), factsOf(derived));
}

/** Whether a signature agrees with the program, but for a row that it has for each of the program's surplus indices. */
function isEarlyMeshSignature(
  fourCC: string,
  stored: Region,
  derived: Region,
  metadata: ShaderMetadata,
): boolean {
  if (metadata.stage !== 'mesh' || (fourCC !== 'OSG1' && fourCC !== 'PSG1')) return false;
  const [{ outputs, patchConstants }] = metadata.entryPoints;
  const declared = fourCC === 'OSG1' ? outputs : patchConstants;
  const isSurplus = ({ name, index }: SignatureElement): boolean =>
    declared.some(
      (one) => one.name.toLowerCase() === name.toLowerCase() && one.surplusIndices.includes(index),
    );
  const { elements } = readSignature(stored, fourCC);
  const wanted = readSignature(derived, fourCC);
  const factsOf = (rows: readonly SignatureElement[]): Fact[] =>
    signatureFacts({ elements: rows.filter((row) => !isSurplus(row)) });
  return (
    elements.some(isSurplus) &&
    contradictionsBetween(fourCC, factsOf(elements), factsOf(wanted.elements)).length === 0
  );
}

/** How one part differs from the one that the program calls for. Either may be absent. */
export function contradictionsIn(
  fourCC: string,
  stored: Region | undefined,
  derived: Part | undefined,
  module: Module,
): Contradiction[] {
  const metadata = metadataOf(module);
  if (!stored) {
    const isOptional = fourCC === 'SFI0' && metadata.stage === 'library';
    const message = `the container has no ${fourCC}, which the program calls for`;
    return derived && !isOptional ? [{ fourCC, code: 'label-missing', message }] : [];
  }
  if (!derived) {
    const isHarmless = fourCC === 'PSG1' && readSignature(stored, fourCC).elements.length === 0;
    return isHarmless
      ? []
      : [mismatch(fourCC, `the container has ${fourCC}, but the program calls for none`)];
  }
  if (equalBytes(stored.bytes, derived.data)) return [];
  const wanted = stored.child(derived.data, fourCC);
  if (fourCC === 'PSV0') return inPipelineState(stored, wanted, metadata);
  if (isEarlyMeshSignature(fourCC, stored, wanted, metadata))
    return [
      mismatch(
        fourCC,
        `${fourCC} repeats an element for each vertex or primitive, as older releases of DXC did; today's validator refuses that`,
        true,
      ),
    ];
  const isKnown = isValidatorKnown(metadata);
  const found = inFields(fourCC, stored, wanted, isKnown);
  if (found.length > 0 || !isKnown) return found;
  const message = `${fourCC} agrees with the program, but is not laid out as DXC's validator expects: it has ${stored.size} bytes, and the validator's has ${wanted.size}`;
  return [mismatch(fourCC, message)];
}

/** Releases of DXC that name the same validator fill these tables by different rules. */
export function reportMatrixTables(parts: PartReader, module: Module, report: Report): void {
  const part = parts.part('PSV0');
  if (part && metadataOf(module).flags.has('linearAlgebra'))
    report.note(
      'label-unchecked',
      part.place(),
      "PSV0's tables of matrix operations are neither derived nor checked; after an edit of those operations, DXC's validator may refuse the shader",
    );
}

function inProgramHeader(parts: PartReader, { stage, shaderModel }: ShaderMetadata): Contradiction[] {
  const header = parts.profile();
  if (!header || !stage) return [];
  const [said, actual] = [formatProfile(header), formatProfile({ ...shaderModel, stage })];
  return said === actual
    ? []
    : [mismatch('DXIL', `the header of DXIL says ${said}, but the program has ${actual}`)];
}

export function dxilContradictions(
  parts: PartReader,
  module: Module,
  derived: readonly Part[],
): Contradiction[] {
  return [
    ...inProgramHeader(parts, metadataOf(module)),
    ...(metadataOf(module).stage === 'library' ? [] : LIBRARY_PARTS)
      .filter((fourCC) => parts.part(fourCC))
      .map((fourCC) =>
        mismatch(fourCC, `the container has ${fourCC}, but only a library may, and the program is none`),
      ),
    ...DERIVED_PARTS.flatMap((fourCC) =>
      contradictionsIn(
        fourCC,
        parts.part(fourCC),
        derived.find((part) => part.fourCC === fourCC),
        module,
      ),
    ),
  ];
}
