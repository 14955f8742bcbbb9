import { describe, expect, it } from 'vitest';
import { EMPTY_ENTRY } from '../interface/model.ts';
import { compareBuilds } from './builds.ts';
import { failsGate } from './change.ts';

const shader = (stage, entry, resources = []) => ({
  hasFrontEnd: true,
  resources,
  entries: [{ ...EMPTY_ENTRY, stage, ...entry }],
  subobjects: [],
  classes: [],
});
const compare = (...builds) => compareBuilds(...builds.map((build) => new Map(Object.entries(build))));
const failing = (...builds) =>
  compare(...builds)
    .filter((file) => failsGate(file, 'breaking'))
    .map(({ name }) => name);
const words = (...names) => names.map((name, at) => ({ name, type: 'uint', offset: 4 * at }));
const cbuffer = (members, more = {}) => ({
  name: 'Frame',
  type: 'CBV',
  kind: 'CBuffer',
  register: 0,
  space: 0,
  count: 1,
  size: 4 * members.length,
  members,
  ...more,
});

it('breaks on a shader that goes, and not on one that comes', () => {
  const one = shader('compute', {});
  expect(failing({ a: one, b: one }, { a: one, c: one })).toEqual(['b']);
});

describe('a change between two stages', () => {
  const elements = (semantics) =>
    semantics.map((semantic, register) => ({
      semantic,
      index: 0,
      type: 'float',
      register,
      mask: 15,
      stream: 0,
    }));
  const vertex = (...semantics) => shader('vertex', { outputs: elements(semantics) });
  const pixel = (...semantics) => shader('pixel', { inputs: elements(semantics) });
  const before = { vs: vertex('A', 'B'), ps: pixel('A', 'B'), other: pixel('A', 'B') };

  it('passes when every stage follows', () => {
    expect(failing(before, { vs: vertex('B', 'C'), ps: pixel('B', 'C'), other: pixel('B') })).toEqual([]);
  });

  it('breaks when one is left behind', () => {
    expect(failing(before, { ...before, vs: vertex('B', 'C'), ps: pixel('B', 'C') })).toEqual(['vs']);
    expect(failing(before, { ...before, ps: pixel('A', 'B', 'C') })).toEqual(['ps']);
  });

  it('breaks when the stage that read the output is not in the build', () => {
    expect(failing({ vs: vertex('A', 'B'), ps: pixel('A') }, { vs: vertex('A'), ps: pixel('A') })).toEqual([
      'vs',
    ]);
  });
});

describe('a new heap view', () => {
  const frame = cbuffer(words('depth', 'sky'), { size: 1024 });
  const view = (kind, index) => ({ type: 'SRV', kind, format: 'float', components: 4, index });
  const taking = (heapViews, buffer = frame) => shader('compute', { heapViews }, [buffer]);
  const depth = taking([view('Texture2D', 'Frame.depth')]);
  const withNew = (added, other = depth) => failing({ a: taking([]), other }, { a: taking([added]), other });

  it('passes when another shader already took it from that member', () => {
    expect(withNew(view('Texture2D', 'Frame.depth'))).toEqual([]);
    expect(withNew({ ...view('Texture2D', 'Frame.depth'), components: 1 })).toEqual([]);
  });

  it('names that shader', () => {
    const [file] = compare({ a: taking([]), other: depth }, { a: depth, other: depth });
    expect(file.changes[0].harmless).toBe('`other` already took this from the application');
  });

  it('breaks where the buffer may be root constants, which each pass fills in its own way', () => {
    const [none, one] = [[], depth.entries[0].heapViews].map((views) => taking(views, { ...frame, size: 8 }));
    expect(failing({ a: none, other: one }, { a: one, other: one })).toEqual(['a']);
  });

  it('breaks as another kind, from another member, or where the other shader has another buffer of that name', () => {
    expect(withNew(view('TextureCube', 'Frame.depth'))).toEqual(['a']);
    expect(withNew(view('Texture2D', 'Frame.sky'))).toEqual(['a']);
    const namesake = taking(depth.entries[0].heapViews, cbuffer(words('depth'), { size: 512 }));
    expect(withNew(view('Texture2D', 'Frame.depth'), namesake)).toEqual(['a']);
  });

  it("is no change when its member is reached through another element of the member's buffer", () => {
    const through = (index) => ({ a: taking([view('Texture2D', `heap[Frame.${index}].image`)]) });
    expect(compare(through('depth'), through('sky'))[0].changes).toEqual([]);
  });

  it('breaks at another fixed element of an array of indices', () => {
    const at = (index) => ({ a: taking([view('Texture2D', `Frame.maps[${index}].image`)]) });
    expect(failing(at(0), at(1))).toEqual(['a']);
    expect(failing(at(0), at(''))).toEqual(['a']);
    expect(failing(at(''), at(1))).toEqual([]);
  });

  it('is not one when only its buffer is renamed', () => {
    const renamed = taking([view('Texture2D', 'Scene.depth')], { ...frame, name: 'Scene' });
    expect(compare({ a: depth }, { a: renamed })[0].changes.map(({ rule }) => rule)).toEqual([
      'resource-name',
    ]);
  });
});

describe('a raw load', () => {
  const load = (structName, members, address = 'Frame.at') => ({
    buffer: 'data',
    address,
    structName,
    members,
    size: 4 * members.length,
  });
  const [A, B] = [words('a', 'b'), words('c', 'd')];
  const verdict = (before, after) =>
    failing(...[before, after].map((rawAccesses) => ({ a: shader('compute', { rawAccesses }) }))).length > 0;

  it.each([
    ['its type is renamed', [load('A', A)], [load('Renamed', A)], false],
    ['its address has another source', [load('A', A)], [load('A', A, 'Frame.next')], false],
    ['it is dropped', [load('A', A), load('B', B, '0')], [load('A', A)], false],
    ['its members change places', [load('A', A)], [load('A', words('b', 'a'))], true],
    ['its fixed address moves', [load('A', A, '0')], [load('A', A, '16')], true],
    [
      'it takes the type of another',
      [load('A', A), load('B', B, '0')],
      [load('A', A), load('A', A, '0')],
      true,
    ],
    ['it starts further into its stride', [load('A', A)], [load('A', A, 'Frame.at + 4')], true],
    ['it keeps its offset from another source', [load('A', A, '+ 4')], [load('A', A, 'Frame.at + 4')], false],
    [
      'one member is loaded in its place',
      [load('A', A)],
      [load(undefined, words('value'), 'Frame.at + 4')],
      false,
    ],
    [
      'a word beyond it is loaded in its place',
      [load('A', A)],
      [load(undefined, words('value'), 'Frame.at + 8')],
      true,
    ],
    ['it loses its type', [load('A', A)], [{ buffer: 'data', address: 'Frame.at' }], true],
    ['a new type is loaded', [load('A', A)], [load('A', A), load('B', B, '0')], true],
  ])('when %s', (_, before, after, breaks) => {
    expect(verdict(before, after)).toBe(breaks);
  });
});

it('says that two views changed places, and not that their types were edited', () => {
  const view = (structName, members, index) => ({
    type: 'SRV',
    kind: 'StructuredBuffer',
    size: 4,
    structName,
    members,
    index,
  });
  const withIndices = (first, second) => ({
    a: shader('compute', { heapViews: [view('A', words('a'), first), view('B', words('b'), second)] }),
  });
  const [{ changes }] = compare(withIndices('Root.x', 'Root.y'), withIndices('Root.y', 'Root.x'));
  expect(changes.map(({ cause }) => cause)).toEqual([
    '`heap[Root.x]`: `A` → `B`',
    '`heap[Root.y]`: `B` → `A`',
  ]);
  expect(changes.map(({ subrule }) => subrule)).toEqual([undefined, undefined]);
});

describe('an enum', () => {
  const withEnum = (values, type = 'CBV') => {
    const enumeration = {
      name: 'Mode',
      values: Object.entries(values).map(([name, value]) => ({ name, value })),
    };
    return { a: shader('compute', {}, [cbuffer([{ ...words('mode')[0], enumeration }], { type })]) };
  };

  it('breaks when its values change places, and says so', () => {
    const [file] = compare(withEnum({ Lit: '0', Flat: '1' }), withEnum({ Flat: '0', Lit: '1' }));
    expect(failsGate(file, 'breaking')).toBe(true);
    expect(file.changes[0]).toMatchObject({
      rule: 'enum-value',
      cause: 'enum `Mode`: `Lit` 0 → 1; `Flat` 1 → 0',
    });
  });

  it('may gain a name, unless the shader can write it', () => {
    const values = [{ Lit: '0' }, { Lit: '0', Flat: '1' }];
    expect(failing(...values.map((one) => withEnum(one)))).toEqual([]);
    expect(failing(...values.map((one) => withEnum(one, 'UAV')))).toEqual(['a']);
  });
});

it('breaks when a matrix among the vertex inputs has another order', () => {
  const input = { semantic: 'WORLD', index: 0, type: 'float', register: 0, mask: 15, stream: 0 };
  const withMatrix = (matrix) => ({ a: shader('vertex', { inputs: [{ ...input, matrix }] }) });
  expect(failing(withMatrix('float4x4'), withMatrix('row_major float4x4'))).toEqual(['a']);
  expect(failing(withMatrix(undefined), withMatrix('row_major float4x4'))).toEqual([]);
});
