import {
  BINDING_COMPARISON_SAMPLER,
  BINDING_DIMENSIONS,
  BINDING_KINDS,
  BINDING_RETURN_TYPES,
  modelOf,
  registerLetter,
  type ReflectedBinding,
  type Reflection,
} from '../../container/parts/reflection.ts';
import { formatHeading, formatRow } from '../columns.ts';

/** The Type, Format and Dim columns of the kinds that always show the same. */
const FIXED: Readonly<Record<string, readonly string[] | undefined>> = {
  cbuffer: ['cbuffer', 'NA', 'NA'],
  tbuffer: ['tbuffer', 'NA', 'NA'],
  structured: ['texture', 'struct', 'r/o'],
  uav_structured: ['UAV', 'struct', 'r/w'],
  byte_address: ['texture', 'byte', 'r/o'],
  uav_byte_address: ['UAV', 'byte', 'r/w'],
  uav_append: ['UAV', 'struct', 'append'],
  uav_consume: ['UAV', 'struct', 'consume'],
  uav_counter: ['UAV', 'struct', 'r/w+cnt'],
};

function description({ kind, flags, returnType, dimension, samples }: ReflectedBinding): readonly string[] {
  const name = BINDING_KINDS.at(kind) ?? '';
  if (name === 'sampler') return [flags & BINDING_COMPARISON_SAMPLER ? 'sampler_c' : 'sampler', 'NA', 'NA'];
  if (name !== 'texture' && name !== 'uav') return FIXED[name] ?? ['void', 'NA', 'NA'];
  const components = ((flags >> 2) & 3) + 1;
  const shape = BINDING_DIMENSIONS.at(dimension) ?? 'NA';
  return [
    name === 'uav' ? 'UAV' : name,
    `${BINDING_RETURN_TYPES.at(returnType) ?? '<unknown resource return type>'}${components > 1 ? components : ''}`,
    `${shape}${shape.endsWith('MS') && samples > 0 ? samples : ''}`,
  ];
}

export function resourceBindings(reflection: Reflection): string[] {
  if (reflection.bindings.length === 0) return [];
  const withId = <T>(before: readonly T[], id: T, ...after: T[]): T[] => [
    ...before,
    ...(modelOf(reflection) >= 51 ? [id] : []),
    ...after,
  ];
  const widths = withId([-30, 10, 7, 11], 7, 14, 6);
  const rows = reflection.bindings.map((binding) => {
    const { name, id, register, space, count } = binding;
    const prefix = registerLetter(binding).replace('b', 'cb');
    const bind = `${prefix}${register}${space === 0 ? '' : `,space${space}`}`;
    return `${formatRow(widths, withId<string | number>([name, ...description(binding)], prefix.toUpperCase() + id, bind, count || 'unbounded'))} `;
  });
  const heading = formatHeading(
    widths,
    withId(['Name', 'Type', 'Format', 'Dim'], 'ID', 'HLSL Bind', 'Count'),
  );
  return ['//', '// Resource Bindings:', '//', ...[...heading, ...rows].map((line) => `// ${line}`), '//'];
}
