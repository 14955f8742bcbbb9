import { layout } from '../binary/layout.ts';
import type { Region } from '../binary/region.ts';
import { Writer } from '../binary/writer.ts';
import {
  RANGE_TYPES,
  VERSIONS,
  type DescriptorRange,
  type DescriptorTable,
  type RootParameter,
  type RootSignature,
  type Version,
} from './model.ts';

const HEADER = layout('root-signature header', {
  version: 'u32',
  parameterCount: 'u32',
  parametersOffset: 'u32',
  samplerCount: 'u32',
  samplersOffset: 'u32',
  flags: 'u32',
});
const PARAMETER = layout('root parameter', { type: 'u32', visibility: 'u32', bodyOffset: 'u32' });
const TABLE = layout('descriptor table', { rangeCount: 'u32', rangesOffset: 'u32' });
const CONSTANTS = layout('root constants', { register: 'u32', space: 'u32', count: 'u32' });

const BINDING = { register: 'u32', space: 'u32' } as const;
const DESCRIPTOR_1_0 = layout('root descriptor', BINDING);
const DESCRIPTOR_1_1 = layout('root descriptor', { ...BINDING, flags: 'u32' });
const RANGE_START = { type: 'u32', count: 'u32', ...BINDING } as const;
const RANGE_1_0 = layout('descriptor range', { ...RANGE_START, offset: 'u32' });
const RANGE_1_1 = layout('descriptor range', { ...RANGE_START, flags: 'u32', offset: 'u32' });
const SAMPLER_FIELDS = {
  filter: 'u32',
  addressU: 'u32',
  addressV: 'u32',
  addressW: 'u32',
  mipLODBias: 'f32',
  maxAnisotropy: 'u32',
  comparisonFunc: 'u32',
  borderColor: 'u32',
  minLOD: 'f32',
  maxLOD: 'f32',
  ...BINDING,
  visibility: 'u32',
} as const;
const SAMPLER_1_0 = layout('static sampler', SAMPLER_FIELDS);
const SAMPLER_1_2 = layout('static sampler', { ...SAMPLER_FIELDS, flags: 'u32' });

const LAYOUTS = {
  '1.0': { descriptor: DESCRIPTOR_1_0, range: RANGE_1_0, sampler: SAMPLER_1_0 },
  '1.1': { descriptor: DESCRIPTOR_1_1, range: RANGE_1_1, sampler: SAMPLER_1_0 },
  '1.2': { descriptor: DESCRIPTOR_1_1, range: RANGE_1_1, sampler: SAMPLER_1_2 },
} as const;

/** In the order of D3D12_ROOT_PARAMETER_TYPE. */
const PARAMETER_TYPES = ['table', 'constants', 'CBV', 'SRV', 'UAV'] as const;

export function parameterType(parameter: RootParameter): number {
  return PARAMETER_TYPES.indexOf(parameter.kind === 'descriptor' ? parameter.type : parameter.kind);
}

/** Whether bytes without a container start as an RTS0 part does. No program starts with 1, 2 or 3. */
export function looksLikeRts0(file: Region): boolean {
  return file.size >= 4 && file.u32(0) >= 1 && file.u32(0) <= VERSIONS.length;
}

/** Lays the signature out as DXC does: header, parameter headers, bodies in order, static samplers. */
export function encodeRts0({ version, flags, parameters, staticSamplers }: RootSignature): Uint8Array {
  const layouts = LAYOUTS[version];
  const writer = new Writer();
  writer.reserve(HEADER.size);
  const parametersOffset = writer.reserve(parameters.length * PARAMETER.size);
  parameters.forEach((parameter, index) => {
    const header = {
      type: parameterType(parameter),
      visibility: parameter.visibility,
      bodyOffset: writer.size,
    };
    PARAMETER.write(writer, header, parametersOffset + index * PARAMETER.size);
    switch (parameter.kind) {
      case 'constants':
        return CONSTANTS.write(writer, parameter);
      case 'descriptor':
        return layouts.descriptor.write(writer, parameter);
      case 'table':
        TABLE.write(writer, { rangeCount: parameter.ranges.length, rangesOffset: writer.size + TABLE.size });
        return parameter.ranges.forEach((range) => {
          layouts.range.write(writer, { ...range, type: RANGE_TYPES.indexOf(range.type) });
        });
    }
  });
  const samplersOffset = writer.size;
  for (const sampler of staticSamplers) layouts.sampler.write(writer, sampler);
  const counts = { parameterCount: parameters.length, samplerCount: staticSamplers.length };
  HEADER.write(
    writer,
    { version: VERSIONS.indexOf(version) + 1, ...counts, parametersOffset, samplersOffset, flags },
    0,
  );
  return writer.finish();
}

/** Follows the offsets, whatever order things lie in. */
export function decodeRts0(part: Region): RootSignature {
  const header = HEADER.read(part, 0);
  const version =
    VERSIONS[header.version - 1] ??
    part.fail(
      'rootsig-invalid-binary',
      0,
      `root signature version ${header.version} is not 1 (1.0), 2 (1.1) or 3 (1.2)`,
    );
  const { parametersOffset, samplersOffset, flags } = header;
  const requireAfterHeader = (offset: number, pointer: number): void => {
    if (offset < HEADER.size)
      part.fail('rootsig-invalid-binary', pointer, `offset ${offset} points into the header`);
  };
  if (header.parameterCount > 0) requireAfterHeader(parametersOffset, HEADER.offsets.parametersOffset);
  if (header.samplerCount > 0) requireAfterHeader(samplersOffset, HEADER.offsets.samplersOffset);

  // Tables may share their ranges, but not so often that a small file makes a huge signature.
  let rangeBudget = part.size;
  const headers = PARAMETER.readArray(
    part,
    parametersOffset,
    header.parameterCount,
    HEADER.offsets.parameterCount,
  );
  const parameters = headers.map(({ type, visibility, bodyOffset }, index): RootParameter => {
    const at = parametersOffset + index * PARAMETER.size;
    const pointer = at + PARAMETER.offsets.bodyOffset;
    const kind =
      PARAMETER_TYPES.at(type) ??
      part.fail('rootsig-invalid-binary', at, `root parameter ${index} has the unknown type ${type}`);
    requireAfterHeader(bodyOffset, pointer);
    if (kind === 'constants') return { kind, ...CONSTANTS.read(part, bodyOffset, pointer), visibility };
    if (kind !== 'table') {
      const body = LAYOUTS[version].descriptor.read(part, bodyOffset, pointer);
      return { kind: 'descriptor', type: kind, flags: 0, ...body, visibility };
    }
    const { rangeCount, rangesOffset } = TABLE.read(part, bodyOffset, pointer);
    if (rangeCount > 0) requireAfterHeader(rangesOffset, bodyOffset + TABLE.offsets.rangesOffset);
    const ranges = decodeRanges(part, version, rangesOffset, rangeCount, bodyOffset);
    if ((rangeBudget -= rangeCount) < 0)
      part.fail('limit-exceeded', bodyOffset, 'the tables hold more ranges than the part has bytes');
    return { kind, ranges, visibility };
  });
  const staticSamplers = LAYOUTS[version].sampler
    .readArray(part, samplersOffset, header.samplerCount, HEADER.offsets.samplerCount)
    .map((sampler) => ({ kind: 'sampler' as const, flags: 0, ...sampler }));
  return { version, flags, parameters, staticSamplers };
}

function decodeRanges(
  part: Region,
  version: Version,
  offset: number,
  count: number,
  pointer: number,
): DescriptorRange[] {
  const { range } = LAYOUTS[version];
  return range.readArray(part, offset, count, pointer).map((fields, index) => {
    const type =
      RANGE_TYPES.at(fields.type) ??
      part.fail(
        'rootsig-invalid-binary',
        offset + index * range.size,
        `the range has the unknown type ${fields.type}`,
      );
    return { kind: 'range', flags: 0, ...fields, type };
  });
}

/** DXC reads back what it wrote, and wants room for one range after a table even when the table has none. */
export function dxcRejectsEmptyTable(signature: RootSignature, table: DescriptorTable): boolean {
  const { version, parameters, staticSamplers } = signature;
  const { descriptor, range, sampler } = LAYOUTS[version];
  let room = staticSamplers.length * sampler.size;
  for (let index = parameters.length - 1; parameters[index] !== table && room < range.size; index--) {
    const later = parameters[index];
    if (later.kind === 'table') room += TABLE.size + later.ranges.length * range.size;
    else room += later.kind === 'constants' ? CONSTANTS.size : descriptor.size;
  }
  return room < range.size;
}
