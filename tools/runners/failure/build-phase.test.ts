import { expect, it } from 'vitest';
import { sandbox } from '../../../dev/testing/sandbox.ts';

const failedAt = (place) => ({
  ending: { kind: 'exited', status: 1 },
  output: 'too big',
  diagnostics: [],
  place,
});

/** Runs the test of one action, which has a record for each run. */
async function judged(step, ...records) {
  const files = Object.fromEntries(records.map((record, run) => [`${run}.json`, JSON.stringify(record)]));
  const steps = [
    { mnemonic: 'Lint', records: Object.keys(files).map((location) => ({ location })), ...step },
  ];
  const spec = {
    kind: 'failure',
    label: '//:test',
    target: '//:a',
    expected: { message: 'too big' },
    sources: [],
  };
  const { folder } = sandbox({
    ...files,
    spec: JSON.stringify({ ...spec, subject: { phase: 'build', steps } }),
  });
  return sandbox({}, { RUNFILES_DIR: folder }).dxtool('run-test spec');
}

it.each([
  [true, 'sandbox', 'PASS'],
  [true, 'unconfined', 'PASS'],
  [false, 'elsewhere', 'PASS'],
  [true, 'elsewhere', "FAIL //:a: the target runs with 'exec_properties' that this test lacks"],
])(
  'minds exec_properties only on a remote executor (lacks them: %s, ran: %s)',
  async (lacksProperties, place, line) => {
    expect((await judged({ lacksProperties }, failedAt(place))).printed).toContain(line);
  },
);

it.each([
  ['unconfined', 'too big: Read-only file system', 0],
  ['sandbox', 'too big', 0],
  ['sandbox', 'too big: Read-only file system', 1],
  ['elsewhere', 'too big', 1],
])('trusts a second run only if no sandbox can have failed it (%s, %s)', async (place, output, status) => {
  const second = { ...failedAt(place), output };
  expect(await judged({ mayLeaveSandbox: true }, failedAt('sandbox'), second)).toMatchObject({ status });
});
