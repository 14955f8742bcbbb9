import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { memorySession } from '../cli/memory-session.ts';
import { runCases } from './harness.ts';

const RED = { name: 'lit.cso', run: () => ({ failure: 'it differs' }) };

async function run(cases, env) {
  const { folder, read } = sandbox();
  const session = memorySession(folder, { XML_OUTPUT_FILE: join(folder, 'test.xml'), ...env });
  const status = await runCases({ ...session, report: () => undefined }, '//:suite', cases);
  return { status, log: session.printed(), xml: read('test.xml').toString() };
}

it.each([[{}], [{ TEST_TOTAL_SHARDS: '2', TEST_SHARD_INDEX: '1' }]])(
  'passes when the filter selects no case, and says so (%o)',
  async (shard) => {
    const { status, log, xml } = await run([RED], { TESTBRIDGE_TEST_ONLY: 'Parser<1>', ...shard });
    expect(status).toBe(0);
    expect(log).toBe(
      "SKIP --test_filter: no case was selected, since none has 'Parser<1>' in its name\n  there is lit.cso\n0 passed, 0 failed\n",
    );
    expect(xml).toMatch(
      /failures="0" errors="0" skipped="1"[^]*<skipped message="no case was selected.*&lt;1&gt;/,
    );
  },
);

it.each(['lit', '//:suite', 'suite', 'sui'])('runs a case that the filter %s selects', async (filter) => {
  expect(await run([RED], { TESTBRIDGE_TEST_ONLY: filter })).toMatchObject({ status: 1 });
});

it.each([[{}], [{ TESTBRIDGE_TEST_ONLY: 'lit' }]])('fails a test that has no case (%o)', async (env) => {
  expect(await run([], env)).toMatchObject({ status: 1, xml: expect.stringContaining('nothing to check') });
});
