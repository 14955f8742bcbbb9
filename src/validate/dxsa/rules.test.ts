import { expect, it } from 'vitest';
import { corpusShaders, fixture, fixtureNames, hasCorpus } from '../../../dev/testing/fixtures.ts';
import { patched, replacing } from '../../../dev/testing/labels.ts';
import { PartReader } from '../../container/part-reader.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { parseListing } from '../../dxsa/assembly/parser.ts';
import { decodeProgram } from '../../dxsa/binary/decode.ts';
import { signaturesIn } from '../../listing/leftover-parts.ts';
import { checkDxsaRules } from './rules.ts';

const messagesOf = (text) =>
  checkDxsaRules(parseListing({ name: 'a.asm', text: `${text.replaceAll('; ', '\n')}\nret` })[0]).map(
    ({ message }) => message,
  );
const TEXTURE = 'dcl_resource_texture2d (float,float,float,float)';

// Each program has a gap, with a value that FXC allows and the nearest one that it does not.
it.each([
  ['cs_5_0; dcl_thread_group ?, 32, 1', 32, 33, /33 × 32 × 1/],
  ['cs_5_0; dcl_thread_group 1, 1, ?', 64, 65, /at most 64 in z/],
  ['cs_5_0; dcl_thread_group ?, 1, 1', 1, 0, /0 × 1 × 1/],
  ['cs_4_0; dcl_thread_group ?, 1, 1', 768, 769, /768 threads/],
  ['cs_5_0; ?', 'dcl_thread_group 1, 1, 1', 'nop', /needs dcl_thread_group/],
  [
    'cs_5_0; dcl_thread_group 1, 1, 1; dcl_tgsm_raw g0, 4; dcl_tgsm_structured g1, 4, ?',
    8191,
    8192,
    /32772 bytes/,
  ],
  [`ps_5_0; ${TEXTURE} t0; ${TEXTURE} t?`, 1, 0, /overlaps/],
  [`ps_5_1; ${TEXTURE} T0[4:7], space=0; ${TEXTURE} T1[?:9], space=0`, 8, 7, /overlaps .* t4 to t7/],
  [`ps_5_1; ${TEXTURE} T0[4:7], space=0; ${TEXTURE} T1[4:7], space=?`, 1, 0, /overlaps/],
  [`ps_5_1; ${TEXTURE} T0[4:7], space=0; resinfo r0.x, l(0), T0[?].xyzw`, 7, 8, /uses t8/],
  [`ps_5_0; ${TEXTURE} t?`, 127, 128, /beyond the 128/],
  ['ps_5_0; dcl_constantbuffer cb0[2], immediateIndexed; mov r0.x, cb0[?].x', 1, 2, /constant 2 of cb0/],
  [
    'ps_5_1; dcl_constantbuffer CB0[3:3][2], immediateIndexed, space=0; mov r0.x, CB0[3][?].x',
    1,
    2,
    /constant 2 of cb3/,
  ],
  ['ps_5_0; dcl_constantbuffer cb0[?], immediateIndexed', 4096, 4097, /limit is 4096/],
  ['gs_5_0; dcl_maxout ?', 1024, 1025, /1025 output vertices/],
  ['gs_5_0; dcl_input v[3][0].x; dcl_inputprimitive ?', 'triangle', 'line', /a line has 2/],
  ['hs_5_0; hs_decls; dcl_output_control_point_count ?', 32, 33, /33 output control points/],
  [
    'hs_5_0; dcl_tessellator_domain domain_?; dcl_output_siv o0.x, finalTriInsideTessFactor',
    'tri',
    'quad',
    /domain_quad/,
  ],
  ['?_5_0; dcl_output_siv o0.xyzw, position', 'vs', 'ps', /cannot output position/],
])('in "%s", lets %s pass and stops %s', (text, allowed, refused, message) => {
  const filled = (value) => text.replace('?', value);
  expect(messagesOf(filled(allowed))).toEqual([]);
  expect(messagesOf(filled(refused))).toEqual([expect.stringMatching(message)]);
});

it('warns in the assembler of a system value that the signature does not have', () => {
  const report = new Report();
  patched(
    fixture('geometry_50'),
    replacing([/(dcl_output_siv o\d\.\w+), position/, '$1, clip_distance']),
    report,
  );
  expect(report.diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'warning', code: 'dxsa-stage-declaration' }),
  );
});

it('finds nothing in what FXC compiled', () => {
  for (const file of [...fixtureNames('asm').map(fixture), ...(hasCorpus ? corpusShaders() : [])]) {
    const parts = new PartReader(file);
    if (parts.tokens())
      expect(checkDxsaRules(decodeProgram(parts.tokens()), signaturesIn(parts)), file.name).toEqual([]);
  }
});
