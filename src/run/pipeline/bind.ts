/** Binds the buffers and samplers of a pipeline file. */
import { didYouMean, quote } from '../../diagnostics/phrases.ts';
import { Memory } from '../memory.ts';
import { Bindings, View, type Descriptor, type RegisterKind, type Shape } from '../resources.ts';
import { ADDRESS_MODES, COMPARISONS, type Sampler } from '../sampler.ts';
import { keysOf, type DataBuffer } from './buffers.ts';
import type { Field } from './field.ts';

const KINDS = {
  Buffer: ['t', 'typed buffer'],
  StructuredBuffer: ['t', 'raw or structured buffer'],
  ByteAddressBuffer: ['t', 'raw or structured buffer'],
  Texture2D: ['t', 'texture'],
  RWBuffer: ['u', 'typed buffer'],
  RWStructuredBuffer: ['u', 'raw or structured buffer'],
  RWByteAddressBuffer: ['u', 'raw or structured buffer'],
  RWTexture2D: ['u', 'texture'],
  ConstantBuffer: ['b', 'constant buffer'],
  Sampler: ['s', 'sampler'],
} as const satisfies Record<string, readonly [RegisterKind, Shape]>;
const FILTERS = ['Nearest', 'Linear'];

export function named<T>(field: Field, all: ReadonlyMap<string, T>, what: string): T {
  const name = field.text();
  return all.get(name) ?? field.fail(`there is no ${what} ${quote(name)}${didYouMean(name, all.keys())}`);
}

export function readSampler(field: Field): Sampler & { name: string } {
  const { Name, Kind, MinFilter, MagFilter, Address, MinLOD, MaxLOD, MipLODBias, ComparisonOp } =
    field.fields(
      ['Name'],
      ['Kind', 'MinFilter', 'MagFilter', 'Address', 'MinLOD', 'MaxLOD', 'MipLODBias', 'ComparisonOp'],
    );
  const address = Address?.choice(keysOf(ADDRESS_MODES)) ?? 'Clamp';
  const comparison = ComparisonOp?.choice(keysOf(COMPARISONS)) ?? 'Never';
  if ((Kind?.choice(['Sampler', 'SamplerComparison']) === 'SamplerComparison') === (comparison === 'Never'))
    field.fail("a 'SamplerComparison', and no other sampler, has a 'ComparisonOp' other than 'Never'");
  return {
    name: Name.text(),
    shape: 'sampler',
    isMinLinear: MinFilter?.choice(FILTERS) !== 'Nearest',
    isMagLinear: MagFilter?.choice(FILTERS) !== 'Nearest',
    isMipLinear: false,
    address: [address, address],
    border: [0, 0, 0, 0],
    comparison,
    minLod: MinLOD?.real() ?? 0,
    maxLod: MaxLOD?.real() ?? Infinity,
    bias: MipLODBias?.real() ?? 0,
  };
}

/** A parameter of the shader's own root signature. A table has no register. */
export type RootRegister =
  { readonly kind: RegisterKind; readonly space: number; readonly register: number } | undefined;

export class Binder {
  readonly bindings = new Bindings();
  /** The views that have counters. */
  readonly counted = new Map<DataBuffer, readonly View[]>();
  private readonly buffers: ReadonlyMap<string, DataBuffer>;
  private readonly samplers: ReadonlyMap<string, Sampler>;
  private readonly memories = new Map<Uint8Array, Memory>();

  constructor(buffers: ReadonlyMap<string, DataBuffer>, samplers: ReadonlyMap<string, Sampler>) {
    this.buffers = buffers;
    this.samplers = samplers;
  }

  /** As on a device, each view that is only read has a copy of its own. */
  private views(name: Field, register: RegisterKind, shape: Shape): View[] {
    const buffer = named(name, this.buffers, 'buffer');
    const { type, notation, channels, contents, levels } = buffer;
    if (shape === 'texture' && levels.length === 0)
      name.fail(`${quote(buffer.name)} is a texture, so it needs 'OutputProps'`);
    if ((shape === 'texture' || shape === 'typed buffer') && (type === 'i8' || channels > 4))
      name.fail(`a ${shape} has up to four channels of 16, 32 or 64 bits`);
    return contents.map((bytes, at) => {
      const label = contents.length > 1 ? `${buffer.name}[${at}]` : buffer.name;
      const memory =
        register === 'u'
          ? (this.memories.get(bytes) ?? new Memory(label, bytes))
          : new Memory(label, bytes.slice());
      if (register === 'u') this.memories.set(bytes, memory);
      return new View(
        shape,
        memory,
        register === 'u',
        { type, channels, isSigned: notation === 'signed' },
        levels,
      );
    });
  }

  resource(field: Field): void {
    const { Name, Kind, HasCounter, DirectXBinding, VulkanBinding, HeapIndex, TilesMapped, IsReserved } =
      field.fields(
        ['Name', 'Kind'],
        ['HasCounter', 'DirectXBinding', 'VulkanBinding', 'HeapIndex', 'TilesMapped', 'IsReserved'],
      );
    if (TilesMapped || IsReserved?.flag())
      field.fail('dxtool does not run with reserved resources', 'run-unsupported');
    if (['AccelerationStructure', 'SampledTexture2D'].includes(Kind.text()))
      Kind.fail(`dxtool does not run with a resource of the kind ${quote(Kind.text())}`, 'run-unsupported');
    if (!DirectXBinding === !HeapIndex)
      field.fail(`${quote(Name.text())} needs either 'DirectXBinding' or 'HeapIndex'`);
    VulkanBinding?.fields(['Binding'], ['CounterBinding']);
    const [register, shape] = KINDS[Kind.choice(keysOf(KINDS))];
    const views = register === 's' ? [] : this.views(Name, register, shape);
    if (HasCounter?.flag()) {
      for (const view of views) view.counter = 0;
      this.counted.set(named(Name, this.buffers, 'buffer'), views);
    }
    const descriptors: Descriptor[] = register === 's' ? [named(Name, this.samplers, 'sampler')] : views;
    const { Register = HeapIndex, Space } = DirectXBinding?.fields(['Register', 'Space']) ?? {};
    const table = HeapIndex ? (register === 's' ? 'samplers' : 'resources') : register;
    descriptors.forEach((descriptor, at) => {
      if (!this.bindings.bind(table, Space?.count() ?? 0, (Register?.count() ?? 0) + at, descriptor))
        field.fail(`${quote(Name.text())} is bound where another resource already is`);
    });
  }

  /** The file lists them in the order of the root signature, which alone knows their registers. */
  rootParameters(field: Field, registers: readonly RootRegister[]): void {
    const parameters = field.items();
    parameters.forEach((parameter, at) => {
      const kind = parameter
        .fields(['Kind'], ['Name', 'Resource'])
        .Kind.choice(['Constant', 'DescriptorTable', 'RootDescriptor']);
      const target = registers[at];
      const resource =
        kind === 'RootDescriptor'
          ? parameter.fields(['Kind', 'Resource']).Resource.fields(['Name', 'Kind'])
          : undefined;
      const [register, shape] = KINDS[resource?.Kind.choice(keysOf(KINDS)) ?? 'ConstantBuffer'];
      const name = kind === 'Constant' ? parameter.fields(['Kind', 'Name']).Name : resource?.Name;
      const [view, ...more] = name ? this.views(name, register, shape) : [];
      if (more.length > 0)
        parameter.fail(`Root ${resource ? 'descriptor' : 'constant'} cannot refer to resource arrays`);
      if (parameters.length !== registers.length)
        field.fail(
          `the shader's root signature has ${registers.length} parameters, not ${parameters.length}`,
          'run-binding',
        );
      if (target?.kind !== (kind === 'DescriptorTable' ? undefined : register))
        parameter.fail(`parameter ${at} of the shader's root signature is of another kind`, 'run-binding');
      if (!target) return;
      if (!this.bindings.bind(register, target.space, target.register, view))
        parameter.fail(`parameter ${at} is bound where another resource already is`);
    });
  }
}
