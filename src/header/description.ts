/** A root signature as the structs of d3d12.h. */
import { PARAMETERS, valueOf } from '../rootsig/grammar.ts';
import { RANGE_TYPES, type RootParameter, type RootSignature, type StaticSampler } from '../rootsig/model.ts';
import { parameterType } from '../rootsig/rts0.ts';

/** The enumeration of each field of a static sampler that has one. */
const SAMPLER_ENUMS: Readonly<Record<string, string | undefined>> = {
  filter: 'FILTER',
  addressU: 'TEXTURE_ADDRESS_MODE',
  addressV: 'TEXTURE_ADDRESS_MODE',
  addressW: 'TEXTURE_ADDRESS_MODE',
  comparisonFunc: 'COMPARISON_FUNC',
  borderColor: 'STATIC_BORDER_COLOR',
  visibility: 'SHADER_VISIBILITY',
  flags: 'SAMPLER_FLAGS',
};

const cast = (enumeration: string, value: number): string => `D3D12_${enumeration}(${value})`;
const unsigned = (...values: number[]): string[] => values.map((value) => `${value}u`);
const braced = (...items: (string | string[])[]): string => `{${items.flat().join(', ')}}`;

function samplerFields(sampler: StaticSampler, hasFlags: boolean): string[] {
  return PARAMETERS.sampler.flatMap((parameter) => {
    const { name, type } = parameter;
    const [value, enumeration] = [valueOf(sampler, parameter), SAMPLER_ENUMS[name]];
    if (name === 'space') return unsigned(sampler.register, value);
    if (name === 'flags' && !hasFlags) return [];
    // Nine digits give back every float.
    if (type.kind === 'float') return `${Object.is(value, -0) ? '-' : ''}${value.toExponential(8)}f`;
    return enumeration ? cast(enumeration, value) : unsigned(value);
  });
}

function parameterLines(parameter: RootParameter, index: number, suffix: string): string[] {
  const own = `parameters[${index}]`;
  const flags = (enumeration: string, value: number): string[] => (suffix ? [cast(enumeration, value)] : []);
  const common = [
    `${own}.ParameterType = ${cast('ROOT_PARAMETER_TYPE', parameterType(parameter))};`,
    `${own}.ShaderVisibility = ${cast('SHADER_VISIBILITY', parameter.visibility)};`,
  ];
  if (parameter.kind === 'constants')
    return [
      ...common,
      `${own}.Constants = ${braced(unsigned(parameter.register, parameter.space, parameter.count))};`,
    ];
  if (parameter.kind === 'descriptor')
    return [
      ...common,
      `${own}.Descriptor = ${braced(unsigned(parameter.register, parameter.space), flags('ROOT_DESCRIPTOR_FLAGS', parameter.flags))};`,
    ];
  if (parameter.ranges.length === 0) return common;
  const ranges = parameter.ranges.map(
    ({ type, count, register, space, offset, ...rest }) =>
      `  ${braced(cast('DESCRIPTOR_RANGE_TYPE', RANGE_TYPES.indexOf(type)), unsigned(count, register, space), flags('DESCRIPTOR_RANGE_FLAGS', rest.flags), unsigned(offset))},`,
  );
  return [
    `static const D3D12_DESCRIPTOR_RANGE${suffix} ranges${index}[] = {`,
    ...ranges,
    '};',
    ...common,
    `${own}.DescriptorTable = {${ranges.length}u, ranges${index}};`,
  ];
}

/** The structs hold unions, which C++ before 20 cannot initialise by name, so a function fills them in. */
export function descriptionLines({ version, flags, parameters, staticSamplers }: RootSignature): string[] {
  const suffix = version === '1.0' ? '' : '1';
  const name = version.replace('.', '_');
  const list = (items: readonly unknown[], array: string): string[] => [
    `${items.length}u`,
    items.length > 0 ? array : 'nullptr',
  ];
  const samplers = staticSamplers.map((sampler) => `  ${braced(samplerFields(sampler, version === '1.2'))},`);
  const body = [
    ...(parameters.length > 0
      ? [`static D3D12_ROOT_PARAMETER${suffix} parameters[${parameters.length}];`]
      : []),
    ...parameters.flatMap((parameter, index) => parameterLines(parameter, index, suffix)),
    ...(samplers.length > 0
      ? [
          `static const D3D12_STATIC_SAMPLER_DESC${version === '1.2' ? '1' : ''} samplers[] = {`,
          ...samplers,
          '};',
        ]
      : []),
    'D3D12_VERSIONED_ROOT_SIGNATURE_DESC result = {};',
    `result.Version = D3D_ROOT_SIGNATURE_VERSION_${name};`,
    `result.Desc_${name} = ${braced(list(parameters, 'parameters'), list(samplers, 'samplers'), cast('ROOT_SIGNATURE_FLAGS', flags))};`,
    'return result;',
  ];
  return [
    'inline const D3D12_VERSIONED_ROOT_SIGNATURE_DESC& desc() {',
    '  static const D3D12_VERSIONED_ROOT_SIGNATURE_DESC value = [] {',
    ...body.map((line) => `    ${line}`),
    '  }();',
    '  return value;',
    '}',
  ];
}
