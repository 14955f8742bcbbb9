/** The parts that describe a DXIL program to Direct3D. DXC's validator wants exactly these. */
import { Region } from '../../binary/region.ts';
import { md5 } from '../../container/checksum.ts';
import type { Part } from '../../container/container.ts';
import type { PartReader } from '../../container/part-reader.ts';
import { readDxilProgram, writeShaderHash } from '../../container/parts/dxil.ts';
import { writeFeatures } from '../../container/parts/features.ts';
import { readPsv, writePsv, type Psv } from '../../container/parts/psv0.ts';
import { readRuntimeData, writeRuntimeData } from '../../container/parts/rdat.ts';
import { writeSignature } from '../../container/parts/signature.ts';
import type { Module } from '../../dxil/ir/model.ts';
import type { EntryPoint, Flaw } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { featuresOf } from './features.ts';
import { pipelineStateOf } from './pipeline-state.ts';
import { runtimeDataOf } from './runtime-data.ts';
import { signaturesOf } from './signatures.ts';

/** Every part that `derivedParts` can give. */
export const DERIVED_PARTS = ['SFI0', 'ISG1', 'OSG1', 'PSG1', 'PSV0', 'RDAT'];

/** What keeps the parts from being derived, if anything does. */
export function obstacleIn(module: Module): Pick<Flaw, 'name' | 'message'> | undefined {
  const { stage, flaws } = metadataOf(module);
  if (!stage) return { name: 'dx.shaderModel', message: 'the module has no stage and shader model' };
  return flaws.find(({ name, isUnknownTag }) => name === 'dx.entryPoints' && !isUnknownTag);
}

/** PSG1 is left out when it would be empty. */
export function signatureParts(module: Module, entry: EntryPoint): Part[] {
  const { input, output, patchConstant } = signaturesOf(entry, metadataOf(module));
  const signatures = {
    ISG1: input,
    OSG1: output,
    ...(entry.patchConstants.length > 0 && { PSG1: patchConstant }),
  };
  return Object.entries(signatures).map(([fourCC, one]) => ({ fourCC, data: writeSignature(one, fourCC) }));
}

function matrixTablesOf(old: PartReader | undefined): Pick<Psv, 'flags' | 'linearAlgebra'> | undefined {
  const { flags, linearAlgebra } = old?.read('PSV0', readPsv) ?? {};
  return linearAlgebra && { flags, linearAlgebra };
}

/**
 * The parts in DXC's order, for a module without an obstacle. Two things in them do not follow from the program, and
 * come from `old`: a library's subobjects, and the tables of matrix operations of shader model 6.10.
 */
export function derivedParts(module: Module, old?: PartReader): Part[] {
  const { stage, flags, entryPoints } = metadataOf(module);
  if (!stage) throw new Error('the module was checked for obstacles');
  const features = { fourCC: 'SFI0', data: writeFeatures(featuresOf(flags)) };
  if (stage === 'library') {
    const table = old?.part('RDAT');
    const subobjects = old && table ? old.once(table, readRuntimeData).subobjects : [];
    return [features, { fourCC: 'RDAT', data: writeRuntimeData(runtimeDataOf(module, subobjects)) }];
  }
  const [entry] = entryPoints;
  const psv = {
    ...pipelineStateOf(module, entry, stage),
    ...(flags.has('linearAlgebra') && matrixTablesOf(old)),
  };
  return [features, ...signatureParts(module, entry), { fourCC: 'PSV0', data: writePsv(psv) }];
}

/** The HASH part of a DXIL part, or with the source of an ILDB part. */
export function hashPart(program: Uint8Array, includesSource = false): Part {
  const { bitcode } = readDxilProgram(new Region(program, 'DXIL'));
  return { fourCC: 'HASH', data: writeShaderHash({ includesSource, digest: md5(bitcode) }) };
}
