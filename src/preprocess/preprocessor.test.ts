import { describe, expect, it } from 'vitest';
import { diagnosticsOf, placesAndCodes } from '../../dev/testing/errors.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { preprocess } from './preprocessor.ts';

function expand(text, { files = {}, ...options } = {}) {
  const sources = new Map(
    Object.entries({ ...files, 'src/main.hlsl': text }).map(([name, content]) => [
      name,
      { name, text: content },
    ]),
  );
  const report = new Report();
  const { tokens } = preprocess(
    sources.get('src/main.hlsl'),
    { ...options, host: { read: (path) => sources.get(path) } },
    report,
  );
  report.throwIfFailed();
  return tokens.map((token) => token.text).join(' ');
}

const errors = (text, options?) => placesAndCodes(diagnosticsOf(() => expand(text, options)));

describe('macros', () => {
  it.each([
    ['stops at a macro inside itself', '#define A a B\n#define B b A\nA B', 'a b A b a B'],
    ['finds arguments after the end of an expansion', '#define F(x) [x]\n#define G F\nG(1) G', '[ 1 ] F'],
    ['reads arguments over several lines', '#define F(a, b) b a\nF((1,\n2),\n3)', '3 ( 1 , 2 )'],
    ['never expands a name that was held back', '#define I(x) x\n#define A A x\nI(I(A))', 'A x'],
    ['pastes empty arguments', '#define P(a, b, c) a##b##c\nP(1,,3) P(,,3) P(,,) P(,2,)', '13 3 2'],
    ['rescans what it pasted', '#define AB 1\n#define P(a, b) a##b\nP(A, B)', '1'],
    [
      'escapes strings that it makes a string of',
      '#define S(x) #x\nS( a  "b\\n" +c )',
      String.raw`"a \"b\\n\" +c"`,
    ],
    [
      'drops the comma before no arguments',
      '#define F(a, ...) f(a, ##__VA_ARGS__)\nF(1) F(1, 2)',
      'f ( 1 ) f ( 1 , 2 )',
    ],
    ['counts lines from #line', '__LINE__\n#line 40\n__LINE__ __COUNTER__ __COUNTER__', '1 40 0 1'],
  ])('%s', (_, text, expected) => expect(expand(text)).toBe(expected));

  it("expands the operands of # and ## only in FXC's way", () => {
    const text = '#define N 6\n#define S(x) #x\n#define P(x) b##x\nS(N) P(N) __HLSL_VERSION';
    expect(expand(text)).toBe('"N" bN 2021');
    expect(expand(text, { dialect: 'fxc' })).toBe('"6" b6 __HLSL_VERSION');
  });

  it('takes definitions from the command line, and no directive hidden in one', () => {
    expect(expand('A B C(2) D', { defines: ['A', 'B=x=y', 'C(n)=n+n', 'D=\n#error'] })).toBe(
      '1 x = y 2 + 2 # error',
    );
  });
});

describe('includes', () => {
  it('look beside the includer, beside the files further out, then in the folders', () => {
    const files = {
      'src/sub/a.h': '#include "near.h"\n#include "outer.h"\n#include "far.h"\n#include <near.h>',
      'src/sub/near.h': 'near',
      'src/outer.h': 'outer',
      'inc/near.h': 'angled',
      'inc/far.h': 'far',
    };
    expect(expand('#include "sub\\a.h"', { files, includeFolders: ['inc'] })).toBe('near outer far angled');
  });

  it('honour #pragma once under any spelling of the path', () => {
    const files = { 'src/a.h': '#pragma once\nonce' };
    expect(expand('#include "a.h"\n#define H "../src/./a.h"\n#include H', { files })).toBe('once');
  });

  it('can be asked about', () => {
    expect(
      expand('#if __has_include("a.h") && !__has_include(<b.h>)\nyes\n#endif', { files: { 'src/a.h': '' } }),
    ).toBe('yes');
  });

  it('cannot close a conditional of their includer', () => {
    expect(errors('#if 1\n#include "a.h"', { files: { 'src/a.h': '#endif' } })).toEqual([
      'src/a.h:1:2 pp-unbalanced-conditional',
      'src/main.hlsl:1:2 pp-unbalanced-conditional',
    ]);
  });
});

describe('input that would never end', () => {
  const doubling = (count, line) => Array.from({ length: count }, (_, index) => line(index));

  it.each([
    ['macros that double', [...doubling(60, (n) => `#define M${n} M${n + 1} M${n + 1}`), 'M0'].join('\n')],
    [
      'a string that doubles',
      `#define S_(x) #x\n#define S(x) S_(x)\n${'S('.repeat(60)}"\\\\"${')'.repeat(60)}`,
    ],
    ['calls that nest', `#define I(x) x\n${'I('.repeat(300)}${')'.repeat(300)}`],
    ['parentheses that nest', `#if ${'('.repeat(50_000)}\n#endif`],
  ])('stops at a limit: %s', (_, text) => expect(errors(text).at(-1)).toMatch(/limit-exceeded$/));

  it('stops at a limit: includes that double', () => {
    const files = Object.fromEntries(
      doubling(40, (n) => [`src/${n}.h`, n < 39 ? `#include "${n + 1}.h"\n`.repeat(2) : '']),
    );
    expect(errors('#include "0.h"', { files })[0]).toMatch(/limit-exceeded$/);
  });
});
