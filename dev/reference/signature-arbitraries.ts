import fc from 'fast-check';
import { PARAMETERS, type Parameter, type ValueType } from '../../src/rootsig/grammar.ts';
import { ROOT_FLAGS } from '../../src/rootsig/keywords.ts';
import type { Clause } from '../../src/rootsig/model.ts';
import type { SignatureCase } from './root-signatures.ts';

type Text = fc.Arbitrary<string>;

const pick = (...texts: string[]): Text => fc.constantFrom(...texts);
const words = (texts: string): Text => pick(...texts.split(' '));
const join = (...pieces: (Text | string)[]): Text =>
  fc
    .tuple(...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)))
    .map((all) => all.join(''));
const mostly = (usual: Text, rare: Text, odds = 30): Text =>
  fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 });
const anyCase = (word: Text): Text => mostly(word, fc.mixedCase(word), 10);

const blank = pick('', '', ' ', '  ');
const edgeInteger = words(
  '0 007 +3 -1 -0 65536 2147483648 4294967279 4294967280 4294967294 4294967295 4294967296 0x10 1.0 1e1',
);
const integer = (max: number): Text => mostly(fc.nat(max).map(String), edgeInteger);
const float = fc.oneof(
  fc.double({ min: -16.5, max: 16.5, noNaN: true }).map(String),
  fc.integer({ min: -1600, max: 1600 }).map((hundredths) => `${(hundredths / 100).toFixed(2)}f`),
  integer(15),
  mostly(
    words('-0.0 .5 2. 1e-45 1e-46 15.99 -16 1E1F 1.000000059604644775390625'),
    words('15.9901 3.4028235e38 1e-400 1.5h . 1e -2147483649'),
    3,
  ),
);

function flags(names: readonly string[]): Text {
  const named = fc.array(anyCase(pick(...names)), { minLength: 1, maxLength: 2 });
  return mostly(
    fc.tuple(named, blank).map(([all, space]) => all.join(`${space}|${space}`)),
    words('0 0 00 1 0|0'),
    8,
  );
}

function value({ kind, keywords }: ValueType): Text {
  const names = Object.keys(keywords);
  if (kind === 'float') return float;
  if (kind === 'flags') return flags(names);
  if (kind === 'keyword') return anyCase(pick(...names));
  return names.length > 0 ? mostly(integer(12), anyCase(pick(...names)), 6) : integer(16);
}

function clause(keyword: string, kind: Clause['kind'], own: fc.Arbitrary<string[]>, hasFlags: boolean): Text {
  const parameter = ({ name, type, default: fallback, since }: Parameter): fc.Arbitrary<string[]> => {
    const text = join(anyCase(pick(name)), blank, '=', blank, value(type)).map((item) => [item]);
    const absence = fallback === undefined ? 0.02 : since && !(hasFlags && since === '1.1') ? 60 : 2;
    return fc.oneof(
      { arbitrary: text, weight: 50 },
      { arbitrary: fc.constant<string[]>([]), weight: 50 * absence },
    );
  };
  const items = fc.tuple(own, ...PARAMETERS[kind].map(parameter)).map((groups) => groups.flat());
  const shuffled = items.chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
  return join(
    anyCase(pick(keyword)),
    blank,
    '(',
    blank,
    shuffled.map((all) => all.join(', ')),
    blank,
    ')',
  );
}

function signature(hasFlags: boolean): Text {
  const bound = (keyword: string, kind: Clause['kind'], letter: string): Text =>
    clause(
      keyword,
      kind,
      join(mostly(pick(letter), words('b t u s B'), 100), integer(120)).map((register) => [register]),
      hasFlags,
    );
  const views = (kind: Clause['kind']): Text =>
    fc.oneof(bound('CBV', kind, 'b'), bound('SRV', kind, 't'), bound('UAV', kind, 'u'));
  const table = (range: Text, minLength = 1): Text =>
    clause('DescriptorTable', 'table', fc.array(range, { minLength, maxLength: 3 }), hasFlags);
  const sampler = bound('Sampler', 'range', 's');
  const parameter = fc.oneof(
    views('descriptor'),
    bound('RootConstants', 'constants', 'b'),
    bound('StaticSampler', 'sampler', 's'),
    mostly(table(views('range')), fc.oneof(table(sampler), table(fc.oneof(sampler, views('range')), 0)), 3),
  );
  const rootFlags = fc.option(join('RootFlags(', flags(Object.keys(ROOT_FLAGS)), ')'), { freq: 2 });
  return fc
    .tuple(fc.array(parameter, { maxLength: 6 }), rootFlags, fc.nat(), mostly(pick(''), pick(',')))
    .map(([clauses, root, at, end]) => {
      return (
        (root === null ? clauses : clauses.toSpliced(at % (clauses.length + 1), 0, root)).join(', ') + end
      );
    });
}

/** Now and then, one character is lost, added or changed. */
function withTypo(text: Text): Text {
  const typo = fc.tuple(
    text,
    fc.nat(),
    fc.nat(1),
    pick('', '', ',', '(', ')', '|', '=', ' ', '\t', 'x', '_', '1', '.', '-', 'f'),
  );
  return mostly(
    text,
    typo.map(([all, at, removed, added]) =>
      [...all].toSpliced(at % (all.length + 1), removed, added).join(''),
    ),
    5,
  );
}

const { expression } = fc.letrec<{ expression: string }>((self) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    words(
      "0 1 2 7 63 010 0x1F 3u 1ull 'a' true N UNDEFINED defined(N) defined(M) TWICE(N) __HLSL_VERSION 9223372036854775807 18446744073709551615u",
    ),
    join('(', self('expression'), ')'),
    join(words('- + ! ~'), ' ', self('expression')),
    join(
      self('expression'),
      ' ',
      words('+ - * / % << >> < > <= >= == != & | ^ && ||'),
      ' ',
      self('expression'),
    ),
    join(self('expression'), ' ? ', self('expression'), ' : ', self('expression')),
  ),
}));

const PRELUDE = `#define N 5
#define TWICE(x) ((x) * 2)
#define QUOTE(...) #__VA_ARGS__
#define TEXT(...) QUOTE(__VA_ARGS__)
#define GLUE(a, b) a ## b
#define SECOND(a, b, ...) b
#define SAME(x) x
#define APPLY(f, x) f(x)
#define NOTHING
`;

/** Ways to write one piece of the text. Each gives its definitions and its use. */
const SPELLINGS: readonly ((piece: string, name: string, condition: string) => [string, string])[] = [
  (piece) => ['', `"${piece}"`],
  (piece) => ['', `/* ) */ "${piece}" NOTHING`],
  (piece, name) => [`#define ${name} "${piece}" // note\n`, name],
  (piece, name) => [`#define ${name} "${piece}"\n`, `GLUE(${name[0]}, ${name.slice(1)})`],
  (piece) => ['', `SECOND((a, b), "${piece}", c, d)`],
  (piece) => ['', `APPLY(SAME, SAME("${piece}"))`],
  (piece, name) => [`#define ${name}() "?"\n#undef ${name}\n#define ${name}(x) x "${piece}"\n`, `${name}()`],
  (piece, name, condition) => [
    `#if ${condition}\n#define ${name} "${piece}"\n#else\n#define ${name} "${piece.toLowerCase()}"\n#endif\n`,
    name,
  ],
  (piece) => ['', /^[^()]*$/.test(piece) ? `TEXT(${piece.replaceAll('5', 'N')})` : `"${piece}"`],
  (piece) => [
    '',
    /^[\w ]*$/.test(piece) ? `TEXT(GLUE(${piece.slice(0, 2)}, ${piece.slice(2)}))` : `"${piece}"`,
  ],
];

function source(text: Text): Text {
  const cut = fc.record({ at: fc.nat(), spelling: fc.constantFrom(...SPELLINGS), condition: expression });
  const separator = mostly(pick(' ', ' \\\n  ', '\\\n\t', ' \\\r\n '), pick(' \\\n'), 40);
  return fc
    .tuple(text, fc.array(cut, { minLength: 1, maxLength: 6 }), separator)
    .map(([all, cuts, between]) => {
      const starts = cuts
        .map(({ at }, index) => (index === 0 ? 0 : at % (all.length + 1)))
        .sort((a, b) => a - b);
      const pieces = cuts.map(({ spelling, condition }, index) =>
        spelling(all.slice(starts[index], starts[index + 1]), `PIECE${index}`, condition),
      );
      return `${PRELUDE}${pieces.map(([definitions]) => definitions).join('')}#define RS ${pieces.map(([, use]) => use).join(between)}\n`;
    });
}

/** Sources for DXC's two versions: about half are right, and the rest are wrong in many ways. */
export const signatureCases: fc.Arbitrary<SignatureCase> = fc.oneof(
  {
    weight: 1,
    arbitrary: fc.record({ version: fc.constant('1.0'), source: source(withTypo(signature(false))) }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ version: fc.constant('1.1'), source: source(withTypo(signature(true))) }),
  },
);
