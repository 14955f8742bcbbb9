import { equalBytes, toHex } from '../binary/bytes.ts';
import { md5 } from '../container/checksum.ts';
import { checksumKind, type Part } from '../container/container.ts';
import type { PartReader } from '../container/part-reader.ts';
import { isModule, partRow, TOKEN_PARTS } from '../container/part-table.ts';
import { readDxilProgram, readShaderHash } from '../container/parts/dxil.ts';
import type { Stage } from '../container/profile.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { itemsOf, stringOf } from '../dxil/ir/metadata.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { interfaceOf } from '../interface/read.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { validate } from '../rootsig/validate.ts';

function checkChecksum({ container, file }: PartReader, mustBeSigned: boolean, report: Report): void {
  const state = checksumKind(container);
  if (state === 'stale' || state === 'debug')
    report.error(
      'container-stale-checksum',
      file.place(4),
      `the checksum ${toHex(container.digest)} is not that of the contents; 'dxtool sign' mends it`,
    );
  if (state === 'unsigned')
    report[mustBeSigned ? 'error' : 'warning'](
      'container-unsigned',
      file.place(4),
      "the container is unsigned, so Direct3D refuses it; 'dxtool sign' signs it",
    );
  if (state === 'preview')
    report.warning(
      'container-preview-checksum',
      file.place(4),
      'the checksum is the preview value, so Direct3D 12 runs the shader only in developer mode, with experimental shader models on',
    );
}

/** Whether DXC removed a root signature or subobjects from the module after hashing it and before storing it. */
function wasStrippedAfterHashing(parts: PartReader): boolean {
  const { rootSignature, subobjects } = interfaceOf(parts);
  if (rootSignature || subobjects.length > 0) return true;
  // With -Qstrip_rootsignature, only the source and the arguments show that there was one.
  const { namedMetadata } = parts.read('ILDB', (part) => readModule(part, { withBodies: false })) ?? {};
  return ['dx.source.contents', 'dx.source.args']
    .flatMap((name) => namedMetadata?.get(name) ?? [])
    .some((node) => itemsOf(node).some((item) => /RootSignature|rootsig.define/i.test(stringOf(item))));
}

/** A hash that includes the source is of the module with debug information, which may have been stripped. */
function checkHash(parts: PartReader, report: Report): void {
  const hash = parts.read('HASH', readShaderHash);
  const fourCC = hash?.includesSource ? 'ILDB' : 'DXIL';
  const program = parts.read(fourCC, readDxilProgram);
  if (!hash || !program) return;
  const actual = md5(program.bitcode);
  if (equalBytes(actual, hash.digest)) return;
  const place = { ...parts.file.place(4), part: 'HASH' };
  if (hash.includesSource && wasStrippedAfterHashing(parts))
    report.note(
      'dxil-hash-unchecked',
      place,
      'the shader hash is not checked, because DXC took it before it removed the root signature or the subobjects from the module',
    );
  else
    report.error(
      'dxil-hash-mismatch',
      place,
      `the shader hash is ${toHex(hash.digest)}, but that of ${fourCC} is ${toHex(actual)}`,
    );
}

function checkPart(
  parts: PartReader,
  { fourCC, data }: Part,
  stage: Stage | undefined,
  report: Report,
): void {
  const part = parts.file.child(data, fourCC);
  if (fourCC === 'RTS0') {
    for (const { code, message, isWarning } of validate(decodeRts0(part)))
      report[isWarning ? 'warning' : 'error'](code, part.place(), message);
  } else if (TOKEN_PARTS.includes(fourCC)) parts.once(part, decodeProgram);
  else if (isModule(part, fourCC)) parts.once(part, readModule);
  else partRow(fourCC)?.read?.(part, fourCC, stage);
}

/** Checks the checksums, and that each part of a known kind can be read. Returns whether all can. */
export function checkStructure(parts: PartReader, mustBeSigned: boolean, report: Report): boolean {
  checkChecksum(parts, mustBeSigned, report);
  const stage = parts.profile()?.stage;
  const results = parts.container.parts.map((part) =>
    report.attempt(() => checkPart(parts, part, stage, report)),
  );
  if (!results.every(Boolean)) return false;
  report.attempt(() => checkHash(parts, report));
  return true;
}
