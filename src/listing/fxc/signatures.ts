import {
  COMPONENT_TYPES,
  MIN_PRECISIONS,
  NO_REGISTER,
  SYSTEM_VALUE_NAMES,
  type SIGNATURE_PARTS,
  type SignatureElement,
} from '../../container/parts/signature.ts';
import type { Stage } from '../../container/profile.ts';
import { PIXEL_OUTPUTS } from '../../dxsa/signatures.ts';
import { formatHeading, formatRow, spacedMask } from '../columns.ts';

export type SignatureKind = keyof typeof SIGNATURE_PARTS;

/** In the order that the listings have them. */
export const SIGNATURE_TITLES = {
  patchConstant: 'Patch Constant',
  input: 'Input',
  output: 'Output',
} as const;
export const SIGNATURE_WIDTHS = [-20, 5, 6, 8, 8, 7, 6];
export const SIGNATURE_COLUMNS = ['Name', 'Index', 'Mask', 'Register', 'SysValue', 'Format', 'Used'];

export function isWrittenBy(kind: SignatureKind, stage: Stage | undefined): boolean {
  return kind === 'output' || (kind === 'patchConstant' && stage !== 'domain');
}

function pixelOutput(name: string): [register: string, semantic: (typeof PIXEL_OUTPUTS)[string]] | undefined {
  return Object.entries(PIXEL_OUTPUTS).find(([, one]) => one?.[0].toLowerCase() === name.toLowerCase());
}

/** What both compilers put in the Register column of an element that has no number. */
export function specialRegister(name: string, systemValue: string): string {
  return (
    pixelOutput(name)?.[0].replace('oStencilRef', '   $&') ??
    (systemValue === 'PRIMID' ? 'primID' : 'special')
  );
}

function elementRow(
  element: SignatureElement,
  isOutput: boolean,
  stage: Stage | undefined,
  hasStreams: boolean,
): string {
  const { name, index, mask, register, usage } = element;
  const semantic = pixelOutput(name)?.[1];
  const byName = stage === 'pixel' && isOutput ? (semantic?.[1] ?? 'TARGET') : undefined;
  const systemValue = byName ?? SYSTEM_VALUE_NAMES[element.systemValue] ?? 'NONE';
  const format =
    MIN_PRECISIONS[element.minPrecision] ?? COMPONENT_TYPES.at(element.componentType) ?? 'unknown';
  const used = (isOutput ? ~usage : usage) & 0xf;
  const label = hasStreams ? `m${element.stream}:${name}` : name;
  if (register !== NO_REGISTER) {
    return formatRow(SIGNATURE_WIDTHS, [
      label,
      index,
      spacedMask(mask),
      register,
      systemValue,
      format,
      spacedMask(used),
    ]);
  }
  return formatRow(SIGNATURE_WIDTHS, [
    label,
    index,
    'N/A',
    specialRegister(name, systemValue),
    systemValue,
    format,
    used & 1 ? 'YES' : 'NO',
  ]);
}

export function signatureTable(
  kind: SignatureKind,
  elements: readonly SignatureElement[],
  stage: Stage | undefined,
): string[] {
  const title = SIGNATURE_TITLES[kind];
  const hasStreams = elements.some(({ stream }) => stream !== 0);
  const rows = elements.map(
    (element) => `// ${elementRow(element, isWrittenBy(kind, stage), stage, hasStreams)}`,
  );
  const heading = formatHeading(SIGNATURE_WIDTHS, SIGNATURE_COLUMNS).map((line) => `// ${line}`);
  return [
    '//',
    `// ${title} signature:`,
    '//',
    ...heading,
    ...(rows.length > 0 ? [...rows, '//'] : [`// no ${title}`]),
  ];
}
