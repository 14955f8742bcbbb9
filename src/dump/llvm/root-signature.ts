import { UINT_MAX } from '../../binary/bytes.ts';
import { FLOAT_MAX, shortestFloat } from '../../binary/float.ts';
import { PARAMETERS } from '../../rootsig/grammar.ts';
import * as keywords from '../../rootsig/keywords.ts';
import {
  RANGE_TYPES,
  VERSIONS,
  type DescriptorRange,
  type RootParameter,
  type RootSignature,
  type StaticSampler,
} from '../../rootsig/model.ts';
import { parameterType } from '../../rootsig/rts0.ts';
import {
  converted,
  listOf,
  oneOf,
  record,
  u32,
  type Properties,
  type Property,
  type Shape,
} from '../../text/shape.ts';
import { at, byValue, camelNames, enumeration, readFlags, showFlags, Unnamed } from './shapes.ts';

const words = (table: keywords.Keywords, prefix: string): Shape<number> =>
  enumeration(byValue(camelNames(table, prefix)));
const visibility = at<number>('ShaderVisibility', words(keywords.VISIBILITIES, 'SHADER_VISIBILITY_'));
const binding = { space: at<number>('RegisterSpace', u32), register: at<number>('ShaderRegister', u32) };
const SAMPLER_FLAGS = Object.fromEntries(
  Object.entries(keywords.SAMPLER_FLAGS).map(([name, bit]) => [`SAMPLER_FLAG_${name}`, bit]),
);
const PARAMETER_NAMES = ['DescriptorTable', 'Constants32Bit', 'CBV', 'SRV', 'UAV'] as const;

/** A record that has flags among its keys. `derived` are keys that are ignored when read. */
function flagged<T>(
  properties: Properties<T>,
  bits: keywords.Keywords,
  derived: readonly string[] = [],
): Shape<T & { flags: number }> {
  const shape = record(properties, [...Object.keys(bits), ...derived]);
  return {
    show: (value) => ({ ...(shape.show(value) as object), ...showFlags(bits, value.flags) }),
    read: (node) => ({ ...shape.read(node), flags: readFlags(bits, node) }),
  };
}

const float: Shape<number> = {
  show(value) {
    if (!Number.isFinite(value)) throw new Unnamed();
    return Number(shortestFloat(value));
  },
  // LLVM prints the largest float with six digits.
  read: (node) =>
    typeof node.value === 'number'
      ? node.value === 3.40282e38
        ? FLOAT_MAX
        : Math.fround(node.value)
      : node.fail('must be a number'),
};

const count: Shape<number> = {
  show: (value) => (value === UINT_MAX ? -1 : value),
  read: (node) => (node.value === -1 ? UINT_MAX : u32.read(node)),
};

const rangeType = converted(
  oneOf(RANGE_TYPES.map((type) => (type === 'CBV' ? 'CBuffer' : type))),
  (type: DescriptorRange['type']) => (type === 'CBV' ? 'CBuffer' : type),
  (name) => (name === 'CBuffer' ? 'CBV' : name),
);

const range = flagged<Omit<DescriptorRange, 'kind' | 'flags'>>(
  {
    type: at('RangeType', rangeType),
    count: at('NumDescriptors', count),
    register: at('BaseShaderRegister', u32),
    space: binding.space,
    offset: at('OffsetInDescriptorsFromTableStart', u32),
  },
  keywords.RANGE_FLAGS,
);
const constants = record({ count: at<number>('Num32BitValues', u32), ...binding });
const descriptor = flagged(binding, keywords.DATA_FLAGS);
const table = record({ ranges: at<readonly ReturnType<typeof range.read>[]>('Ranges', listOf(range)) }, [
  'NumRanges',
  'RangesOffset',
]);
const parameterHeader = record(
  { type: at<number>('ParameterType', enumeration(PARAMETER_NAMES)), visibility },
  ['Table', 'Constants', 'Descriptor'],
);

const parameter: Shape<RootParameter> = {
  show(value) {
    const header = parameterHeader.show({
      type: parameterType(value),
      visibility: value.visibility,
    }) as object;
    if (value.kind === 'constants') return { ...header, Constants: constants.show(value) };
    if (value.kind === 'descriptor') return { ...header, Descriptor: descriptor.show(value) };
    return { ...header, Table: { NumRanges: value.ranges.length, ...(table.show(value) as object) } };
  },
  read(node) {
    const { type, ...common } = parameterHeader.read(node);
    const name = PARAMETER_NAMES.at(type) ?? node.child('ParameterType').fail('is unknown');
    if (name === 'Constants32Bit')
      return { kind: 'constants', ...common, ...constants.read(node.child('Constants')) };
    if (name !== 'DescriptorTable')
      return { kind: 'descriptor', type: name, ...common, ...descriptor.read(node.child('Descriptor')) };
    return {
      kind: 'table',
      ...common,
      ranges: table.read(node.child('Table')).ranges.map((one) => ({ kind: 'range', ...one })),
    };
  },
};

/** LLVM's defaults are the language's. */
function defaulted(key: string, shape: Shape<number>): Property<number> {
  return at(
    key,
    shape,
    PARAMETERS.sampler.find(({ name }) => name.toLowerCase() === key.toLowerCase())?.default ?? 0,
  );
}

const address = words(keywords.ADDRESS_MODES, 'TEXTURE_ADDRESS_');
const sampler = flagged<Omit<StaticSampler, 'kind' | 'flags'>>(
  {
    filter: defaulted('Filter', words(keywords.FILTERS, 'FILTER_')),
    addressU: defaulted('AddressU', address),
    addressV: defaulted('AddressV', address),
    addressW: defaulted('AddressW', address),
    mipLODBias: defaulted('MipLODBias', float),
    maxAnisotropy: defaulted('MaxAnisotropy', u32),
    comparisonFunc: defaulted(
      'ComparisonFunc',
      enumeration({ ...byValue(camelNames(keywords.COMPARISONS, 'COMPARISON_')), 0: undefined }),
    ),
    borderColor: defaulted('BorderColor', words(keywords.BORDER_COLORS, 'STATIC_BORDER_COLOR_')),
    minLOD: defaulted('MinLOD', float),
    maxLOD: defaulted('MaxLOD', float),
    ...binding,
    visibility,
  },
  SAMPLER_FLAGS,
);

const signature = flagged<Omit<RootSignature, 'flags'>>(
  {
    version: at(
      'Version',
      converted(
        u32,
        (version) => VERSIONS.indexOf(version) + 1,
        (number, node) => VERSIONS[number - 1] ?? node.fail('must be 1, 2 or 3'),
      ),
    ),
    parameters: at('Parameters', listOf(parameter), []),
    staticSamplers: at(
      'Samplers',
      listOf(
        converted(
          sampler,
          (one: StaticSampler) => one,
          (one) => ({ kind: 'sampler', ...one }),
        ),
      ),
      [],
    ),
  },
  camelNames(keywords.ROOT_FLAGS),
  ['NumRootParameters', 'RootParametersOffset', 'NumStaticSamplers', 'StaticSamplersOffset'],
);

export const rootSignatureShape: Shape<RootSignature> = {
  show: (value) => ({
    NumRootParameters: value.parameters.length,
    NumStaticSamplers: value.staticSamplers.length,
    ...(signature.show(value) as object),
  }),
  read: (node) => signature.read(node),
};
