import {
  COMPONENT_TYPES,
  MIN_PRECISIONS,
  NO_REGISTER,
  SYSTEM_VALUE_NAMES,
  type SignatureElement,
  type SignatureKind,
} from '../../container/parts/signature.ts';
import type { Stage } from '../../container/profile.ts';
import { formatHeading, formatRow, spacedMask } from '../columns.ts';
import {
  isWrittenBy,
  pixelOutput,
  SIGNATURE_COLUMNS,
  SIGNATURE_TITLES,
  SIGNATURE_WIDTHS,
  specialRegister,
} from '../signature-table.ts';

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
  const [components, where, use] =
    register === NO_REGISTER
      ? ['N/A', specialRegister(name, systemValue), used & 1 ? 'YES' : 'NO']
      : [spacedMask(mask), register, spacedMask(used)];
  return formatRow(SIGNATURE_WIDTHS, [label, index, components, where, systemValue, format, use]);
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
