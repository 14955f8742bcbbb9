import { toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { checksumKind, type ChecksumKind } from '../container/container.ts';
import type { FileContents } from '../container/find.ts';
import { PartReader } from '../container/part-reader.ts';
import { describePart } from '../container/part-table.ts';
import { formatProfile, formatTriple } from '../container/profile.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { hex, plural } from '../diagnostics/phrases.ts';
import { printable } from '../diagnostics/render.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { parameterCost, type RootSignature } from '../rootsig/model.ts';
import { formatBudget, formatClause, formatRootFlags } from '../rootsig/printer.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { describeRegisters, describeView, semanticOf } from './describe.ts';
import { SIGNATURES, type Entry, type ShaderResource } from './model.ts';
import { bindableInterfaceOf } from './read.ts';

const CHECKSUM_STATES: Readonly<Record<ChecksumKind, string>> = {
  valid: 'valid',
  stale: "stale; 'dxtool sign' mends it",
  debug: "stale: FXC's form for the debug layer only; 'dxtool sign' mends it",
  unsigned: 'unsigned',
  bypass: 'bypass value, which Direct3D 12 does not check',
  preview: 'preview value: Direct3D 12 runs it only in developer mode, with experimental shader models on',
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

/** "threads 8×8×1", "payload 16 bytes" */
function settingsOf(entry: Entry): string[] {
  const {
    threads,
    waveSize,
    inputPrimitive,
    domain,
    inputControlPoints,
    outputControlPoints,
    outputTopology,
  } = entry;
  const facts = {
    threads: threads?.join('×'),
    'wave size': waveSize?.join(' '),
    'input primitive': inputPrimitive,
    domain,
    'input control points': inputControlPoints,
    'output control points': outputControlPoints,
    'output topology': outputTopology,
    'group-shared memory': entry.groupSharedBytes && plural(entry.groupSharedBytes, 'byte'),
    launch: entry.node?.launch,
    payload: entry.payload && plural(entry.payload.size ?? 0, 'byte'),
    attributes: entry.attributes && plural(entry.attributes.size ?? 0, 'byte'),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? `${name} ${value}` : []));
}

function shaderLines(entry: Entry): string[] {
  const lists = {
    settings: settingsOf(entry),
    features: entry.features,
    ...Object.fromEntries(
      SIGNATURES.map((name) => [name.replace('patchC', 'patch c'), entry[name].map(semanticOf)]),
    ),
  };
  return Object.entries(lists).flatMap(([name, items]) =>
    items.length > 0 ? `${name}: ${items.join(', ')}` : [],
  );
}

function resourceRow(resource: ShaderResource): string[] {
  const { type, kind, size, name = '' } = resource;
  const extent = kind === 'CBuffer' && size !== undefined ? ` of ${plural(size, 'byte')}` : '';
  return [type, describeRegisters(resource), describeView(resource) + extent, name];
}

/** A part that cannot be read is for 'verify' to explain. The rest is still worth showing. */
function interfaceLines(parts: PartReader): string[] {
  const shader = unlessRejected(() => bindableInterfaceOf(parts));
  if (!shader) return ["bindings: cannot be read; 'dxtool verify' says why"];
  const { entries, resources, subobjects } = shader;
  const functions = entries.flatMap((entry) =>
    entry.name === undefined ? [] : [[entry.stage ?? '', entry.name, settingsOf(entry).join(', ')]],
  );
  const section = (title: string, rows: readonly string[][]): string[] =>
    rows.length > 0 ? [`${title}: ${rows.length}`, ...table(rows)] : [];
  return [
    ...entries.filter(({ name }) => name === undefined).flatMap(shaderLines),
    ...section('functions', functions),
    ...section(
      'subobjects',
      subobjects.map(({ kind, name }) => [kind, name]),
    ),
    ...(entries.length > 0 ? [`bindings: ${resources.length}`] : []),
    ...table(resources.map(resourceRow)),
  ];
}

/** The version of DXC's validator that the program was made for. An older dxil.dll refuses it. */
function validatorLines(parts: PartReader): string[] {
  const program = parts.part('DXIL');
  const version = program && unlessRejected(() => metadataOf(parts.once(program, readModule)).validator);
  if (!version) return [];
  const { major, minor } = version;
  return [
    `validator version: ${major}.${minor}${major === 0 && minor === 0 ? ' (not to be validated)' : ''}`,
  ];
}

function describeContainer(file: Region): string {
  const parts = unlessRejected(() => new PartReader(file));
  if (!parts) return 'damaged';
  const profile = parts.profile();
  const kind = checksumKind(parts.container);
  const what = profile ? formatProfile(profile) : parts.container.parts.map(({ fourCC }) => fourCC).join(' ');
  return kind === 'valid' ? what : `${what} (checksum: ${kind})`;
}

/** The list of a file's containers with which `dxtool info` starts. It is empty where there is nothing to choose or locate. */
export function summarizeContents({ file, form, containers }: FileContents): string {
  if (form === 'plain' || (form === 'header' && containers.length === 1)) return '';
  const rows = containers.map(({ label, offset, file: container }, index) => [
    index,
    offset === undefined ? '' : `at ${hex(offset)}`,
    container.size,
    'bytes',
    describeContainer(container),
    label === String(index) ? '' : label,
  ]);
  const lines = [
    `file: ${file.name}, ${plural(file.size, 'byte')}`,
    `containers: ${containers.length}`,
    ...table(rows),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

/** What `dxtool info` prints of one container. */
export function summarize(file: Region): string {
  const parts = new PartReader(file);
  const { container } = parts;
  const profile = parts.profile();
  const lines = [
    `file: ${file.name}, ${plural(file.size, 'byte')}`,
    ...(profile ? [`profile: ${formatProfile(profile)}`, `triple: ${formatTriple(profile)}`] : []),
    ...validatorLines(parts),
    `checksum: ${toHex(container.digest)} (${CHECKSUM_STATES[checksumKind(container)]})`,
    `parts: ${container.parts.length}`,
    ...table(container.parts.map(({ fourCC, data }) => [fourCC, data.length, 'bytes', describePart(fourCC)])),
    ...interfaceLines(parts),
    ...(parts.read('RTS0', (part) => rootSignatureLines(decodeRts0(part))) ?? []),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
