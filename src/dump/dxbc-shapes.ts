import { NO_OBJECT, type ClassLinkage } from '../container/parts/interfaces.ts';
import * as rdef from '../container/parts/reflection.ts';
import {
  COMPONENT_TYPES,
  FXC_PADDING,
  MIN_PRECISIONS,
  NO_REGISTER,
  SYSTEM_VALUE_NAMES,
  type Signature,
  type SignatureElement,
} from '../container/parts/signature.ts';
import { STATISTICS, type Statistics } from '../container/parts/statistics.ts';
import {
  converted,
  lazy,
  listOf,
  mask,
  named,
  optional,
  record,
  text,
  u16,
  u32,
  zero,
  type Properties,
  type Shape,
} from '../text/shape.ts';

/** Every part's record has this key too. */
export const PART = ['part'];

const NO_PADDING = -1;

export const signatureShape: Shape<Signature> = converted(
  record<{ elements: readonly SignatureElement[]; names?: readonly string[]; padding: number }>(
    {
      elements: listOf(
        record<SignatureElement>({
          name: text,
          index: zero,
          systemValue: optional(named(SYSTEM_VALUE_NAMES), 0),
          componentType: named(COMPONENT_TYPES),
          unused: optional(u16, undefined),
          minPrecision: optional(named(MIN_PRECISIONS), 0),
          stream: zero,
          register: named({ [NO_REGISTER]: 'none' }),
          mask,
          usage: mask,
          nameAt: optional(u32, undefined),
        }),
      ),
      names: optional(listOf(text), undefined),
      padding: optional(named({ [FXC_PADDING]: 'fxc', [NO_PADDING]: 'none' }, u32), 0),
    },
    PART,
  ),
  (signature) => ({ ...signature, padding: signature.padding ?? NO_PADDING }),
  (shown) => ({ ...shown, padding: shown.padding === NO_PADDING ? undefined : shown.padding }),
);

const inner = lazy(() => typeShape);
const typeShape: Shape<rdef.ReflectedType> = record<rdef.ReflectedType>({
  name: optional(text, undefined),
  class: named(rdef.TYPE_CLASSES, u16),
  type: optional(named(rdef.BASE_TYPES, u16), 0),
  rows: optional(u16, 1),
  columns: optional(u16, 1),
  elements: optional(u16, 0),
  variant: zero,
  pointee: optional(inner, undefined),
  base: optional(inner, undefined),
  interfaces: optional(listOf(inner), []),
  members: optional(listOf(record<rdef.Member>({ name: text, offset: u32, type: inner }), 0xffff), []),
});

const variableShape = record<rdef.Variable>({
  name: text,
  offset: u32,
  size: u32,
  flags: optional(u32, rdef.VARIABLE_USED),
  type: typeShape,
  initial: optional(listOf(u32), undefined),
  firstTexture: optional(u32, rdef.NO_SLOT),
  textures: zero,
  firstSampler: optional(u32, rdef.NO_SLOT),
  samplers: zero,
});

const TARGET_STAGES = {
  0xffff: 'ps',
  0xfffe: 'vs',
  0x4753: 'gs',
  0x4853: 'hs',
  0x4453: 'ds',
  0x4353: 'cs',
  0x4c46: 'lib',
};
const TARGETS = Object.entries(TARGET_STAGES).flatMap(([stage, prefix]) =>
  [0x400, 0x401, 0x500, 0x501].map(
    (model) => [Number(stage) * 0x10000 + model, `${prefix}_${model >> 8}_${model & 1}`] as const,
  ),
);

export const reflectionShape = record<rdef.Reflection>(
  {
    creator: text,
    target: named(Object.fromEntries(TARGETS)),
    compileFlags: zero,
    interfaceSlots: zero,
    bindings: optional(
      listOf(
        record<rdef.ReflectedBinding>({
          name: text,
          kind: named(rdef.BINDING_KINDS),
          returnType: optional(named(rdef.BINDING_RETURN_TYPES), 0),
          dimension: optional(named(rdef.BINDING_DIMENSIONS), 0),
          samples: optional(named({ 0xffffffff: 'none' }), 0),
          register: u32,
          count: optional(named(['unbounded']), 1),
          space: zero,
          id: zero,
          flags: zero,
        }),
      ),
      [],
    ),
    buffers: optional(
      listOf(
        record<rdef.ReflectedBuffer>({
          name: text,
          kind: optional(named(rdef.BUFFER_KINDS), 0),
          size: u32,
          flags: zero,
          variables: listOf(variableShape),
        }),
      ),
      [],
    ),
  },
  PART,
);

const counts = record(
  Object.fromEntries(STATISTICS.map((name) => [name, optional(u32, undefined)])) as Properties<Statistics>,
  PART,
);

/** Zeros are left out, except the last field, which says how long the part is. */
export const statisticsShape: Shape<Statistics> = converted(
  counts,
  (statistics: Statistics) =>
    Object.fromEntries(
      Object.entries(statistics).filter(([, value], at, all) => value !== 0 || at === all.length - 1),
    ),
  (shown) => shown,
);

const slot = optional(u16, NO_OBJECT);

export const classLinkageShape = record<ClassLinkage>(
  {
    types: listOf(record({ name: text, id: u16, stride: u16, textures: u16, samplers: u16 })),
    instances: optional(
      listOf(
        record({
          name: text,
          type: u16,
          elements: u16,
          buffer: u16,
          offset: u16,
          texture: slot,
          sampler: slot,
        }),
      ),
      [],
    ),
    slots: listOf(record({ span: u32, types: listOf(u16), tables: listOf(u32) })),
    reserved: listOf(u32),
  },
  PART,
);
