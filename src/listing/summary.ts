import { toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { describeKind } from '../bindings/resource.ts';
import { resourcesOf, usagesOf } from '../bindings/usage.ts';
import { checksumState, type ChecksumState } from '../container/container.ts';
import { describePart } from '../container/part-names.ts';
import { PartReader } from '../container/part-reader.ts';
import { formatProfile, formatTriple } from '../container/profile.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { plural } from '../diagnostics/phrases.ts';
import { printable } from '../diagnostics/render.ts';
import { formatRegisters, parameterCost, type RootSignature } from '../rootsig/model.ts';
import { formatBudget, formatClause, formatRootFlags } from '../rootsig/printer.ts';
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
  return [
    `root signature: version ${version}, ${formatBudget(signature)}`,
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

/** A part that cannot be read is for 'verify' to explain. The rest is still worth showing. */
function bindingLines(parts: PartReader): string[] {
  const usages = unlessRejected(() => usagesOf(parts));
  if (!usages) return ["bindings: cannot be read; 'dxtool verify' says why"];
  const functions = usages.flatMap((usage) =>
    usage.function === undefined ? [] : [[usage.stage, usage.function]],
  );
  const resources = resourcesOf(usages);
  return [
    ...(functions.length > 0 ? [`functions: ${functions.length}`, ...table(functions)] : []),
    ...(usages.length > 0 ? [`bindings: ${resources.length}`] : []),
    ...table(resources.map((one) => [one.type, formatRegisters(one), describeKind(one), one.name ?? ''])),
  ];
}

/** What `dxtool info` prints. */
export function summarize(file: Region): string {
  const parts = new PartReader(file);
  const { container } = parts;
  const profile = parts.profile();
  const lines = [
    `file: ${file.name}, ${plural(file.size, 'byte')}`,
    ...(profile ? [`profile: ${formatProfile(profile)}`, `triple: ${formatTriple(profile)}`] : []),
    `checksum: ${toHex(container.digest)} (${CHECKSUM_STATES[checksumState(container)]})`,
    `parts: ${container.parts.length}`,
    ...table(container.parts.map(({ fourCC, data }) => [fourCC, data.length, 'bytes', describePart(fourCC)])),
    ...bindingLines(parts),
    ...(parts.read('RTS0', (part) => rootSignatureLines(decodeRts0(part))) ?? []),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
