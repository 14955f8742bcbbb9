import { toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { checksumState, findPart, readContainer, type ChecksumState } from '../container/container.ts';
import { describePart } from '../container/part-names.ts';
import { decodeProfile, formatProfile } from '../container/profile.ts';
import { plural } from '../diagnostics/phrases.ts';
import { printable } from '../diagnostics/render.ts';
import { ROOT_FLAGS } from '../rootsig/keywords.ts';
import { MAX_DWORDS, parameterCost, totalCost, type RootSignature } from '../rootsig/model.ts';
import { formatClause, formatRootFlags } from '../rootsig/printer.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';

const CHECKSUM_STATES: Readonly<Record<ChecksumState, string>> = {
  valid: 'valid',
  stale: "stale; 'dxtool sign' mends it",
  debug: "stale: FXC's form for the debug layer only; 'dxtool sign' mends it",
  unsigned: 'unsigned',
  bypass: 'bypass value, which Direct3D 12 does not check',
};

/** Columns of numbers are set flush right. */
function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = (rows.at(0) ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0),
  );
  const cell = (value: string | number, column: number): string =>
    typeof value === 'number' ? String(value).padStart(widths[column]) : value.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(cell).join('  ')}`.trimEnd());
}

function rootSignatureLines(signature: RootSignature): string[] {
  const { version, flags, parameters, staticSamplers } = signature;
  const cost = totalCost(signature);
  const budget =
    flags & ROOT_FLAGS.LOCAL_ROOT_SIGNATURE
      ? `${plural(cost, 'DWORD')}, local`
      : `${cost} of ${MAX_DWORDS} DWORDs`;
  return [
    `root signature: version ${version}, ${budget}`,
    ...table([
      ...(flags === 0 ? [] : [['', '', formatRootFlags(flags)]]),
      ...parameters.map((parameter, index) => [
        index,
        plural(parameterCost(parameter), 'DWORD'),
        formatClause(parameter),
      ]),
      ...staticSamplers.map((sampler) => ['', '', formatClause(sampler)]),
    ]),
  ];
}

/** What `dxtool info` prints. */
export function summarize(file: Region): string {
  const container = readContainer(file);
  const program = findPart(container, 'SHDR', 'SHEX', 'DXIL');
  const profile =
    program && program.data.length >= 4
      ? decodeProfile(file.child(program.data, program.fourCC).u32(0))
      : undefined;
  const rootSignature = findPart(container, 'RTS0');
  const lines = [
    `file: ${file.name}, ${plural(file.size, 'byte')}`,
    ...(profile ? [`profile: ${formatProfile(profile)}`] : []),
    `checksum: ${toHex(container.digest)} (${CHECKSUM_STATES[checksumState(container)]})`,
    `parts: ${container.parts.length}`,
    ...table(container.parts.map(({ fourCC, data }) => [fourCC, data.length, 'bytes', describePart(fourCC)])),
    ...(rootSignature ? rootSignatureLines(decodeRts0(file.child(rootSignature.data, 'RTS0'))) : []),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
