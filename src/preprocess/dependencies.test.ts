import { normalize } from 'node:path';
import { execaSync } from 'execa';
import { expect, it } from 'vitest';
import { INCLUDE_FOLDERS, randomGraph, SOURCE } from '../../dev/testing/include-graphs.ts';
import { seededRandom } from '../../dev/testing/random.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { findDependencies } from './dependencies.ts';

function follow(texts, source = 'a', options = {}) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, { name, text }]));
  const { searches, isSure } = findDependencies(files.get(source), {
    host: { read: (path) => files.get(path) },
    doubtfulMacros: ['VERSION'],
    ...options,
  });
  return { found: [...new Set(searches.flatMap(({ found }) => found?.name ?? []))].sort(), isSure };
}

it.each([
  ['in a line comment', '// #include "b"'],
  ['in a line comment that goes on', '// \\\n#include "b"'],
  ['in a block comment', 'int x; /* \n#include "b"\n */'],
  ['after code on its line', 'int x; #include "b"'],
  ['after a comment that follows code', 'int x; /* \n */ #include "b"'],
  ['under a false #if', '#if 1 > 2\n#include "b"\n#endif'],
])('does not follow an include %s', (_, text) => {
  expect(follow({ a: text, b: '' })).toEqual({ found: [], isSure: true });
});

it.each([
  ['after a string that looks like a comment', 'f("/*");\n#include "b"\n// */'],
  ["after a character that looks like a quote's start", `c = '"'; // /*\n#include "b"`],
  ['after a comment on its line', '/* */ #include "b"'],
  ['after a missing one', '#include "gone"\n#include "b"'],
  ['after an #error', '#error no\n#include "b"'],
  ['through a macro', '#define S(x) #x\n#include S(b)'],
  ['in __has_include', '#if __has_include("b")\n#endif'],
  ['with the line ends of old Macs', 'int x;\r#include "b"\r'],
])('follows an include %s', (_, text) => {
  expect(follow({ a: text, b: '', c: '' })).toEqual({ found: ['b'], isSure: true });
});

it.each([
  ['#if VERSION\n#include "b"\n#endif', false],
  ['#if 0\n#elif VERSION\n#else\n#include "b"\n#endif', false],
  ['#define NEW (VERSION > 1)\n#if NEW\n#if 1\n#include "b"\n#endif\n#endif', false],
  ['#if VERSION\n#define NEW\n#endif\n#ifdef NEW\n#include "b"\n#endif', false],
  ['#if VERSION\n#define H "c"\n#else\n#define H "b"\n#endif\n#include H', false],
  ['#pragma pop_macro("X")\n#ifdef X\n#include "b"\n#endif', false],
  ['#include "b"\n/* open', false],
  ['#if VERSION\n#define NEW\n#endif\n#ifdef OTHER\n#include "b"\n#endif', true],
  ['#if VERSION\nint x;\n#endif\n#include "b"', true],
  ['#if 1\n#include "b"\n#elif VERSION\n#endif', true],
])('on %j, being sure is %s', (text, isSure) => {
  expect(follow({ a: text, b: '' }).isSure).toBe(isSure);
});

it("finds the files that the C compiler's preprocessor finds, in generated headers", () => {
  const { folder, write } = sandbox();
  for (let seed = 0; seed < 60; seed++) {
    const graph = randomGraph(seededRandom(seed), { macroNames: true });
    write(graph);
    const flags = [
      '-x',
      'c',
      '-M',
      '-nostdinc',
      '-ffreestanding',
      ...INCLUDE_FOLDERS.map((name) => `-I${name}`),
    ];
    const listed = execaSync('c++', [...flags, SOURCE], { cwd: folder }).stdout.match(/\S+\.hlsli/g) ?? [];
    expect(
      follow(graph, SOURCE, { includeFolders: INCLUDE_FOLDERS, dialect: 'fxc' }),
      `seed ${seed}`,
    ).toEqual({
      found: [...new Set(listed.map(normalize))].sort(),
      isSure: true,
    });
  }
});
