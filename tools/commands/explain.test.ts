import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { vkd3dCompiler } from '../../dev/testing/peers.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { CATALOGUE, CODES } from '../../src/diagnostics/catalogue.ts';

const bytesOf = (file) => (typeof file === 'string' ? file : Buffer.from(file.hex.replace(/\s/g, ''), 'hex'));

it.each(CODES)('the example of %s gives that code', async (code) => {
  const { files, commands } = CATALOGUE[code].example;
  const { dxtool } = sandbox(
    Object.fromEntries(Object.entries(files).map(([name, file]) => [name, bytesOf(file)])),
    commands.at(-1).includes('vkd3d') ? { PATH: dirname(vkd3dCompiler()) } : {},
  );
  for (const command of commands.slice(0, -1)) expect(await dxtool(command)).toMatchObject({ status: 0 });
  const { status, printed } = await dxtool(commands.at(-1));
  const [, severity] = new RegExp(`(error|warning|note): .*\\[${code}\\]$`, 'm').exec(printed) ?? [];
  expect({ severity, printed }).toMatchObject({
    severity: /This is a (warning|note)/.exec(CATALOGUE[code].cause)?.[1] ?? 'error',
  });
  expect(status).toBe(severity === 'error' ? 1 : 0);
});

it('shows the cause, the example and the fix', async () => {
  const { printed } = await sandbox().dxtool('explain rootsig-overlap');
  expect(printed).toMatch(/^rootsig-overlap: Two clauses[^]*SRV\(t3\)[^]*\$ dxtool rootsig[^]*Fix: Move/);
});

it('suggests a code for one that is misspelt', async () => {
  expect(await sandbox().dxtool('explain rootsig-overlp')).toMatchObject({
    status: 2,
    printed: expect.stringContaining("'rootsig-overlap'"),
  });
});
