import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { compiled } from '../../dev/cases/compiled.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { BINDLESS, CASES, jobsOfCase } from '../../dev/layouts/cases.ts';
import { buildAll, fromRecording } from '../../dev/layouts/compilers.ts';
import { ROOT } from '../../dev/paths.ts';
import { fixture, fixtureNames } from '../../dev/testing/fixtures.ts';
import { compareFiles } from '../diff/compare.ts';
import { parsePlainYaml } from '../text/plain-yaml.ts';
import { shaderName } from './build.ts';
import { readInterface } from './read.ts';
import { formatBuild, formatInterface, parseInterface, parseInterfaceText } from './text.ts';

const [bindless, ...edited] = buildAll(
  [BINDLESS, ...CASES.slice(0, 16).flatMap(jobsOfCase)],
  fromRecording,
).map(({ shader }) => shader);
const whole = new Map([
  ...fixtureNames('cso').map((name) => [name, readInterface(fixture(name))]),
  ...edited.map((shader, at) => [`edits/${at}`, shader]),
  ['bindless', bindless],
]);
const read = (text) => parseInterfaceText({ name: 'a.yaml', text }).build;
const texts = (build) =>
  Object.fromEntries([...build].map(([name, shader]) => [name, formatInterface(shader)]));

it.each(['yaml', 'json'])('gives back each shader of a build from %s', (format) => {
  expect(texts(read(formatBuild(whole, format)))).toEqual(texts(whole));
});

it('writes what the quick parser reads, whatever the order of the shaders', () => {
  const text = formatBuild(whole);
  expect(parsePlainYaml(text)).toEqual(parse(text));
  expect(formatBuild(new Map([...whole].reverse()))).toBe(text);
});

it('reads a build that another tool has laid out anew', () => {
  const text = formatBuild(new Map([['bindless', bindless]]));
  expect(
    formatBuild(read(stringify(parse(text), { sortMapEntries: true, indentSeq: false, lineWidth: 40 }))),
  ).toBe(text);
});

it('only adds lines for a new shader, also one whose struct has a namesake', () => {
  const build = new Map();
  let before = [];
  for (const [name, shader] of [...whole].reverse().slice(0, 40)) {
    const lines = formatBuild(build.set(name, shader)).split('\n');
    let kept = 0;
    for (const line of lines) if (line === before[kept]) kept++;
    expect(before.slice(kept)).toEqual([]);
    before = lines;
  }
  expect(before.filter((line) => line.startsWith('  M@')).length).toBeGreaterThan(2);
});

it('stores what shaders share once, and reads it as one object', () => {
  const copies = (count) =>
    new Map(Array.from({ length: count }, (_, at) => [`s${at}`, structuredClone(bindless)]));
  const [one, many] = [1, 50].map((count) => parse(formatBuild(copies(count))));
  expect({ ...many, shaders: {} }).toEqual({ ...one, shaders: {} });
  const [first, second] = read(formatBuild(copies(2))).values();
  expect(first.rootSignature).toBe(second.rootSignature);
  expect(first.entries[0].heapViews[0]).toBe(second.entries[0].heapViews[0]);
});

it.each(['__proto__', '10', 'true', 'a: b # c', 'é/"x"', ''])('keeps a shader that is named %j', (name) => {
  expect([...read(formatBuild(new Map([[name, bindless]]))).keys()]).toEqual([name]);
});

it.each([
  ['./shaders\\lit.cso', 'shaders/lit'],
  ['lit.ps.interface.yaml', 'lit.ps'],
  ['v1.2/lit', 'v1.2/lit'],
  ['out/.hidden', 'out/.hidden'],
])('names %s %s', (path, name) => expect(shaderName(path)).toBe(name));

describe('a wrong text', () => {
  const type = (label, inner, copies = 1) =>
    `  ${label}:\n    members:\n${`      - {name: a, type: struct, struct: ${inner}}\n`.repeat(copies)}`;
  const chain = (length, copies) =>
    `types:\n${Array.from({ length }, (_, at) => type(`T${at}`, `T${at + 1}`, copies)).join('')}  T${length}: {members: []}\nshaders: {}`;

  it.each([
    [
      'resources:\n  Frame@1: {type: CBV, kind: CBuffer}\nshaders:\n  a: {resources: [Frame@2]}',
      /not in 'resources'; did you mean 'Frame@1'/,
    ],
    [`types:\n${type('A', 'B')}${type('B', 'A')}shaders: {}`, /contains itself/],
    [chain(40, 2), /holds more than/],
    [chain(120, 1), /nests more than/],
    ['types:\n  Unused: {member: []}\nshaders: {}', /did you mean 'members'/],
    ['types: {}', /needs 'shaders'/],
    ['shaders:\n  a: {}\n  a: {}', /unique/],
    ['shaders: {}\nprofile: ps_6_0', /no field 'profile'/],
  ])('is refused (%#)', (text, message) => expect(() => read(`dxinterface: 2\n${text}\n`)).toThrow(message));

  it('has its mistake placed, also in a root signature', () => {
    const text = formatBuild(new Map([['a', bindless]]));
    for (const [right, wrong] of [
      ['CBV(b0)', 'CBX(b0)'],
      ['stage: vertex', 'stage: vortex'],
    ]) {
      const error = (() => {
        try {
          return read(text.replace(right, wrong));
        } catch (thrown) {
          return thrown;
        }
      })();
      const { file, start } = error.diagnostics[0].place;
      const lineOf = (whole, at) => whole.slice(0, at).split('\n').length;
      expect(lineOf(file.text, start)).toBe(lineOf(text, text.indexOf(right)));
    }
  });

  it("is no shader's interface when it is a build's", () => {
    expect(() => parseInterface({ name: 'a', text: formatBuild(new Map()) })).toThrow(/a whole build's/);
  });
});

describe('what an earlier release wrote', () => {
  const stored = (name) =>
    parseInterfaceText({ name, text: readFileSync(join(ROOT, 'testdata/interfaces', name), 'utf8') });

  it('for one shader still equals it', () => {
    expect(compareFiles('a', stored('v2-interface-bindless.yaml').shader, bindless).changes).toEqual([]);
  });

  it.each(['v2-interface-build.yaml', 'v2-interface-build.json'])(
    'for a build, in %s, still equals its shaders',
    (name) => {
      const { build } = stored(name);
      const shaders = { bindless, rays: readInterface(compiled(SHADERS.rays)) };
      expect([...build.keys()]).toEqual(Object.keys(shaders));
      for (const [key, shader] of build) expect(compareFiles(key, shader, shaders[key]).changes).toEqual([]);
    },
  );

  it('in version 1 is still known as such inside a build', () => {
    const old = stored('v1-interface-layouts.yaml').shader;
    const [again] = read(formatBuild(new Map([['a', old]]))).values();
    expect(compareFiles('a', again, compiled(SHADERS.layoutsDxc)).changes).toEqual([]);
  });
});
