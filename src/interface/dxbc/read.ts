/** The interface of a shader model 4 or 5 container. */
import type { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { FEATURE_NAMES } from '../../container/parts/features.ts';
import { NO_OBJECT, readClassLinkage } from '../../container/parts/interfaces.ts';
import { readFunctionParameters, readLibraryHeader } from '../../container/parts/library.ts';
import { BASE_TYPES, numericTypeName } from '../../container/parts/reflection.ts';
import { formatProfile } from '../../container/profile.ts';
import { compareFeatures } from '../../derive/dxsa/features.ts';
import { decodeProgram } from '../../dxsa/binary/decode.ts';
import { libraryFunctions } from '../../dxsa/binary/programs.ts';
import { describeRegisters } from '../describe.ts';
import { EMPTY_ENTRY, type ClassBinding, type ShaderInterface, type ShaderResource } from '../model.ts';
import { readSignatures } from '../signatures.ts';
import { readDeclarations } from './program.ts';
import { Reflected } from './reflection.ts';

const DIRECTIONS = ['', 'in', 'out', 'inout'];

function readClasses(part: Region): ClassBinding[] {
  const { types, instances, slots } = readClassLinkage(part);
  const register = (letter: string, value: number): string =>
    value === NO_OBJECT ? '' : `, ${letter}${value}`;
  return [
    { kind: 'slots', name: 'all', binding: `count ${slots.reduce((sum, { span }) => sum + span, 0)}` },
    ...types.map(({ name, stride, textures, samplers }): ClassBinding => ({
      kind: 'class',
      name,
      binding: `stride ${stride}, textures ${textures}, samplers ${samplers}`,
    })),
    ...instances.map(({ name, type, buffer, offset, texture, sampler }): ClassBinding => ({
      kind: 'instance',
      name,
      binding: `${types.at(type)?.name} at b${buffer}[${offset}]${register('t', texture)}${register('s', sampler)}`,
    })),
  ];
}

export function readDxbc(parts: PartReader, tokens: Region): ShaderInterface {
  const profile = parts.profile();
  const program = parts.once(tokens, decodeProgram);
  const { settings, resources, ids } = readDeclarations(program);
  // The hardware must have what the code uses, and Direct3D also asks for what SFI0 lists.
  const { stored, missing } = compareFeatures(parts, program);
  const reflected = parts.read('RDEF', (part) => new Reflected(part));
  return {
    profile: profile && formatProfile(profile),
    isStripped: !reflected,
    resources: reflected?.describeAll(resources, ids) ?? resources,
    entries: [
      {
        ...EMPTY_ENTRY,
        ...settings,
        ...readSignatures(parts, profile?.stage),
        stage: profile?.stage,
        features: FEATURE_NAMES.filter((name) => stored.includes(name) || missing.includes(name)),
      },
    ],
    subobjects: [],
    classes: [...(reflected?.interfaces() ?? []), ...(parts.read('IFCE', readClasses) ?? [])],
  };
}

/** "float4 shade(in float2, out uint)" */
function readSymbol(part: Region, name: string): string {
  const [result, ...rest] = readFunctionParameters(part).map((parameter) => ({
    type: BASE_TYPES[parameter.type] === 'void' ? 'void' : numericTypeName(parameter),
    direction: DIRECTIONS.at(parameter.direction),
  }));
  return `${result?.type} ${name}(${rest.map(({ type, direction }) => `${direction} ${type}`).join(', ')})`;
}

/** Each function of an FXC library is a container of its own. */
export function readDxbcLibrary(parts: PartReader): ShaderInterface {
  const names = parts.read('LIBH', readLibraryHeader)?.functions ?? [];
  const functions = libraryFunctions(parts.file, parts.container).map((file, index) => {
    const inner = new PartReader(file);
    const name = names.at(index) ?? String(index);
    const tokens = inner.tokens() ?? file.fail('container-missing-part', 0, 'the function has no program');
    return { name, symbol: inner.read('LFS0', (part) => readSymbol(part, name)), ...readDxbc(inner, tokens) };
  });
  const nameOf = (resource: ShaderResource): string => resource.name ?? describeRegisters(resource);
  const resources = new Map(functions.flatMap((one) => one.resources).map((one) => [nameOf(one), one]));
  return {
    profile: functions.at(0)?.profile,
    resources: [...resources].map(([name, resource]) => ({ ...resource, name })),
    entries: functions.map(({ name, symbol, entries, ...one }) => ({
      ...entries[0],
      name,
      symbol,
      uses: one.resources.map(nameOf),
    })),
    subobjects: [],
    classes: [],
  };
}
