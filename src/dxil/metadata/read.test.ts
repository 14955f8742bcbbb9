import { expect, it } from 'vitest';
import { fixture } from '../../../dev/testing/fixtures.ts';
import { labelled, programText, replacing } from '../../../dev/testing/labels.ts';
import { parseModule } from '../assembly/parse-module.ts';
import { decodeFlags, encodeFlags } from './flags.ts';
import { metadataOf } from './read.ts';

const read = (name, edit = (text) => text) =>
  metadataOf(parseModule({ name, text: edit(programText(labelled(name))) }).module);

it('reads what the source of a library declares', () => {
  expect(read('blur_library')).toMatchObject({
    shaderModel: { prefix: 'lib', major: 6, minor: 3 },
    flags: new Set(['rawAndStructuredBuffers']),
    entryPoints: [{ name: 'main', stage: 'compute', threads: [64, 1, 1] }],
    resources: [
      { class: 'SRV', name: 'near', first: 0, kind: 'TypedBuffer' },
      { class: 'SRV', name: 'far', first: 1 },
      { class: 'SRV', name: 'weights', first: 2, stride: 4 },
      { class: 'UAV', name: 'target', variable: { name: expect.stringContaining('target') } },
    ],
    flaws: [],
  });
});

it.each([
  ['has a second list of resources', ['  !dx.resources$0,\n', '  null,\n'], /the same resources/],
  ['has a tag without a value', ['i64 16, i32 4,', 'i64 16, i32 5, i32 4,'], /pairs of a tag and a value/],
  ['has a short list', ['i32 64, i32 1, i32 1', 'i32 64, i32 1'], /tag 4 \(threads\) must be a list of 3/],
  ['has a list for a number', ['i64 16,', '!{},'], /tag 0 \(flags\) must be a number/],
  ['has an unknown tag', ['!{i32 1, i32 4}', '!{i32 9, i32 4}'], /the unknown tag 9/],
  ['lacks a field of a resource', ['i32 12, i32 0, ', 'i32 12, '], /8 fields, not 9/],
])('notes that a module %s', (_, change, message) => {
  expect(read('blur', replacing(change)).flaws).toMatchObject([{ message: expect.stringMatching(message) }]);
});

it('reads a system value as arbitrary in a signature where it means nothing', () => {
  const edit = replacing(
    ['"POSITION", i8 9, i8 0,', '"SV_ClipDistance", i8 9, i8 6,'],
    ['"SV_Position", i8 9, i8 3,', '"SV_InstanceID", i8 9, i8 2,'],
  );
  const text = edit(programText(fixture('vertex_dxil')));
  const [{ inputs, outputs }] = metadataOf(parseModule({ name: 'edited', text }).module).entryPoints;
  const semantics = (elements) => Object.fromEntries(elements.map(({ name, semantic }) => [name, semantic]));
  expect(semantics(inputs)).toMatchObject({ SV_ClipDistance: 'Arbitrary', SV_InstanceID: 'InstanceID' });
  expect(semantics(outputs)).toMatchObject({ SV_ClipDistance: 'ClipDistance', SV_InstanceID: 'Arbitrary' });
});

it('lets a newer validator have tags of its own', () => {
  const edit = replacing(['!{i32 1, i32 4}', '!{i32 9, i32 4}'], ['!{i32 1, i32 10}', '!{i32 1, i32 11}']);
  expect(read('blur', edit).flaws).toEqual([]);
});

it('keeps the flags that it has no name for', () => {
  const bits = (1n << 63n) | (1n << 33n) | (1n << 19n);
  expect([...decodeFlags(bits)]).toEqual(['waveOps', 'resourcesDoNotAlias', 'bit63']);
  expect(encodeFlags(decodeFlags(bits))).toBe(bits);
});
