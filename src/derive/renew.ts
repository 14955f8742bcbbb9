/** Renews the labels of a container. One that agrees with the program keeps its bytes, whoever wrote it. */
import { equalBytes } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import {
  checksumKind,
  findPart,
  writeContainer,
  writeSigned,
  type Container,
  type Part,
} from '../container/container.ts';
import { removeParts, setPart, withParts } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { TOKEN_PARTS } from '../container/part-table.ts';
import { readDxilProgram, readShaderHash } from '../container/parts/dxil.ts';
import { writeFeatures } from '../container/parts/features.ts';
import { fail, unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import type { Module } from '../dxil/ir/model.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { writeProgram } from '../dxil/program-text.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import type { Program } from '../dxsa/isa/model.ts';
import { contradictionsIn, LIBRARY_PARTS, reportMatrixTables } from './dxil/labels.ts';
import { DERIVED_PARTS, derivedParts, hashPart, obstacleIn } from './dxil/parts.ts';
import { describeFlagChange, repooled, withUsedFlags, writableModule } from './dxil/set-flags.ts';
import { compareFeatures } from './dxsa/features.ts';
import { reportStaleReflection } from './reflection.ts';

/** Replaces a part where it stands. A new one goes after the last part that has one of the codes in `after`. */
function place(container: Container, part: Part, after: readonly string[]): Container {
  if (findPart(container, part.fourCC)) return setPart(container, part);
  const at = container.parts.findLastIndex(({ fourCC }) => after.includes(fourCC));
  return withParts(container, container.parts.toSpliced(at + 1, 0, part));
}

/** Whether an edit leaves a part as the program before it called for. */
function isUntouched(before: PartReader, part: Part | undefined): boolean {
  const program = before.part('DXIL');
  const old = program && unlessRejected(() => before.once(program, readModule));
  if (!old || !part || obstacleIn(old)) return false;
  return derivedParts(old, before).some(
    ({ fourCC, data }) => fourCC === part.fourCC && equalBytes(data, part.data),
  );
}

/**
 * The container of `parts`, with the labels of a module that has no obstacle. When that module is an edit of the
 * container's, a label that another release of DXC may have meant as it is stays, unless the edit concerns it.
 */
export function withDxilLabels(
  parts: PartReader,
  module: Module,
  isEdit: boolean,
  report: Report,
): Container {
  const derived = derivedParts(module, parts);
  let { container } = parts;
  DERIVED_PARTS.forEach((fourCC, at) => {
    const part = derived.find((one) => one.fourCC === fourCC);
    const found = unlessRejected(() => contradictionsIn(fourCC, parts.part(fourCC), part, module));
    if (found?.length === 0) return;
    if (isEdit && found?.every(({ isDoubtful }) => isDoubtful) && isUntouched(parts, part)) return;
    container = part ? place(container, part, DERIVED_PARTS.slice(0, at)) : removeParts(container, [fourCC]);
  });
  reportMatrixTables(parts, module, report);
  return metadataOf(module).stage === 'library' ? container : removeParts(container, LIBRARY_PARTS);
}

/** FXC writes SFI0 after the program, and only when it has a feature. */
export function withDxsaLabels(parts: PartReader, program: Program): Container {
  const { container } = parts;
  const { stored, derived } = compareFeatures(parts, program);
  if (stored.join() === derived.join()) return container;
  if (derived.length === 0) return removeParts(container, ['SFI0']);
  return place(container, { fourCC: 'SFI0', data: writeFeatures(derived) }, TOKEN_PARTS);
}

/** The part and its module, with the flags that the code calls for. */
function withRenewedFlags(parts: PartReader, part: Region): { module: Module; data: Uint8Array } {
  const old = parts.once(part, readModule);
  const module = obstacleIn(old) ? old : withUsedFlags(old);
  if (module === old) return { module, data: part.bytes };
  const header = readDxilProgram(part);
  return { module, data: writeProgram(header, repooled(header, withUsedFlags(writableModule(part)))) };
}

function renewDxil(parts: PartReader, program: Region, report: Report): Container {
  const old = parts.once(program, readModule);
  const obstacle = obstacleIn(old);
  if (obstacle)
    fail('dxil-invalid-metadata', program.place(), `the parts cannot be derived: ${obstacle.message}`);
  const { module, data } = withRenewedFlags(parts, program);
  if (module !== old) report.note('label-flags-renewed', program.place(), describeFlagChange(old, module));
  let container = setPart(withDxilLabels(parts, module, false, report), { fourCC: 'DXIL', data });
  const debug = parts.part('ILDB');
  const debugData = debug && module !== old ? withRenewedFlags(parts, debug).data : debug?.bytes;
  if (debugData) container = setPart(container, { fourCC: 'ILDB', data: debugData });
  const hash = parts.read('HASH', readShaderHash);
  if (hash && !hash.includesSource) return setPart(container, hashPart(data));
  // A hash that includes the source is of ILDB, and cannot always be made from it, so it stays while ILDB does.
  const isDebugChanged = debug && debugData && !equalBytes(debug.bytes, debugData);
  return hash && isDebugChanged ? setPart(container, hashPart(debugData, true)) : container;
}

/** A container that was unsigned, or had a reserved value for its checksum, stays so. */
function writeLike(original: Container, container: Container): Uint8Array {
  const kind = checksumKind(original);
  if (kind === 'debug') return writeSigned(container, kind);
  return kind === 'valid' || kind === 'stale' ? writeSigned(container) : writeContainer(container);
}

/** The container with the shader flags and the labels that its program calls for. If they are right, it keeps its bytes. */
export function renewLabels(file: Region, report: Report): Uint8Array {
  const parts = new PartReader(file);
  const program = parts.part('DXIL');
  const tokens = parts.tokens();
  let { container } = parts;
  if (program) container = renewDxil(parts, program, report);
  else if (tokens) container = withDxsaLabels(parts, parts.once(tokens, decodeProgram));
  reportStaleReflection(parts, report);
  return container === parts.container ? file.bytes : writeLike(parts.container, container);
}
