import { expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { dump } from '../../src/dump/dump.ts';

it('compares two folders as two builds', async () => {
  const [first, second] = ['CBV(b0)', 'CBV(b1)'].map((text) => signatureFile(text).bytes);
  const { dxtool } = sandbox({
    'a/same.cso': first,
    'b/same.cso': first,
    'a/x/rs.cso': first,
    'b/x/rs.cso': second,
    'a/old.cso': first,
    'b/new.cso': first,
  });
  const { status, printed } = await dxtool('diff a b');
  expect(status).toBe(1);
  expect(printed).toContain('x/rs.cso\n  interface: root parameter 0: CBV b0, register b0 → b1\n');
  expect(printed).toContain('1 file changed, 1 added, 1 removed, 1 equal');
});

it('finds a container equal to its dump, with CRLF too', async () => {
  const { dxtool } = sandbox({
    'a.cso': fixture('dxil_rays').bytes,
    'a.yaml': dump(fixture('dxil_rays')).replaceAll('\n', '\r\n'),
  });
  expect(await dxtool('diff a.yaml a.cso')).toEqual({ status: 0, printed: '' });
});

it('reports a change below the gate, and succeeds', async () => {
  const { dxtool } = sandbox({
    'a.cso': fixture('dxil_pixel').bytes,
    'b.cso': fixture('dxil_pixel_inserted').bytes,
  });
  const { status, printed } = await dxtool('diff a.cso b.cso --fail-on interface --format json');
  expect(status).toBe(0);
  expect(JSON.parse(printed).files[0].changes[0].class).toBe('code');
  expect((await dxtool('diff a.cso b.cso --fail-on code')).status).toBe(1);
});
