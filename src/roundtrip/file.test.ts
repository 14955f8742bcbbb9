import { expect, it } from 'vitest';
import { diagnosticsOf } from '../../dev/testing/errors.ts';
import { fixture, fixtureNames, tokens } from '../../dev/testing/fixtures.ts';
import { fromLatin1 } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { roundTrip } from './file.ts';

it.each(fixtureNames('cso'))('%s survives', (name) =>
  expect(roundTrip(fixture(name))).toMatch(/^\d+ parts?/),
);

it('takes a bare token stream and a listing', () => {
  expect(roundTrip(tokens(0x50, 4, 0x0100003e, 0x010003ff))).toBe('2 instructions, 1 in raw form');
  expect(roundTrip(new Region(fromLatin1('ps_5_0\r\nret\r\n'), 'a.asm'))).toBe('1 instruction');
});

it('goes through the text, and names the first instruction that it changes', () => {
  const move = (bits) => [0x05000036, 0x00100012, 0, 0x00004001, bits];
  const stream = tokens(0x50, 17, ...move(0x3f800000), ...move(0x33d6bf95), ...move(0x33d6bf95));
  expect(renderDiagnostic(diagnosticsOf(() => roundTrip(stream, 'fxc'))[0])).toBe(
    `tokens.bin:0x1c: error: instruction 1 comes back changed [roundtrip-differs]
note: before: mov r0.x, l(1e-7)  (05000036 00100012 00000000 00004001 33d6bf95)
note: after:  mov r0.x, l(0)  (05000036 00100012 00000000 00004001 00000000)
`,
  );
});

it.each(['', '// nothing\n'])('does not pass a file with nothing in it: %j', (text) => {
  expect(diagnosticsOf(() => roundTrip(new Region(fromLatin1(text), 'a')))).toHaveLength(1);
});
