import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { formatPlainYaml, parsePlainYaml } from './plain-yaml.ts';

const AWKWARD = [
  'true',
  'No',
  'null',
  '~',
  '1e3',
  '0x10',
  '.5',
  '-',
  'a: b',
  'a #b',
  '@a',
  'a, b',
  '[',
  ' a',
  'a ',
  '',
  '\x7f',
  '\u2028',
  'a\n',
  'a\n\nb\n',
  ' a\n',
  'a\n\n',
  '# a\n- b\n',
  'a\n  b\n',
  'a\n \n',
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.stringMatching(/^[a-z@. -]{1,8}$/),
);
const scalar = fc.oneof(text, fc.integer(), fc.boolean());
const key = text.filter((one) => one !== '__proto__');
const { map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(scalar, { maxLength: 3 }),
    fc.array(tie('map'), { maxLength: 3 }),
    tie('map'),
  ),
  map: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
}));

it('writes what the yaml package reads back', () => {
  fc.assert(
    fc.property(map, (value) => void expect(parse(formatPlainYaml(value))).toEqual(value)),
    { seed: 1, numRuns: 300 },
  );
});

it('reads an edited text as the yaml package does, or leaves it to that package', () => {
  let read = 0;
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', ' ', '\n', '  ', '- ', ': ', '#', '"', '|', '\t', ', ', '\n\n'),
  );
  const check = (value, [place, removed, added]) => {
    const whole = formatPlainYaml(value);
    const at = place % whole.length;
    const edited = whole.slice(0, at) + added + whole.slice(at + removed);
    const ours = parsePlainYaml(edited);
    if (ours === undefined) return;
    read++;
    expect(ours).toEqual(parse(edited, { stringKeys: true }));
  };
  fc.assert(fc.property(map, edit, check), { seed: 1, numRuns: 1500 });
  expect(read).toBeGreaterThan(200);
});

it('declines a key that stands twice', () => {
  expect(parsePlainYaml('a: 1\nb: 2\n')).toEqual({ a: 1, b: 2 });
  expect(parsePlainYaml('a: 1\na: 2\n')).toBeUndefined();
});
