import { expect, it } from 'vitest';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { assemble } from '../../src/listing/assemble.ts';

const shader = (text) => assemble({ name: 'a.asm', text }, { output: 'container' }, new Report());
const runfile = (name) => ({ name, location: name });
const FILES = {
  'rs.cso': signatureFile('').bytes,
  'vs.cso': shader('vs_5_0\ndcl_output o0.x\nmov o0.x, l(0)\nret'),
  'ps.cso': shader('ps_5_0\ndcl_input_ps linear v0.xy\nret'),
  spec: JSON.stringify({
    kind: 'root_signature',
    label: '//:fits',
    rootSignature: runfile('rs.cso'),
    locals: [],
    files: ['vs.cso', 'ps.cso'].map(runfile),
    warn: [],
  }),
};

it.each([
  ['whole', {}, ['PASS vs.cso', 'PASS ps.cso']],
  ['in a shard', { TEST_TOTAL_SHARDS: '2' }, ['PASS vs.cso']],
  ['filtered', { TESTBRIDGE_TEST_ONLY: 'together' }, []],
])('finds stages that do not suit each other, when run %s', async (_, selection, others) => {
  const { dxtool } = sandbox({}, { ...selection, RUNFILES_DIR: sandbox(FILES).folder });
  const { status, printed } = await dxtool('run-test spec');
  expect([status, printed.match(/^(PASS|FAIL) [^:\n]*/gm)]).toEqual([
    1,
    [...others, 'FAIL the shaders together'],
  ]);
  expect(printed.match(/\[stage-input-missing\]/g)).toHaveLength(1);
});

it.each([
  [{}, 0, 'PASS the pipeline'],
  [{ state: runfile('state.yaml') }, 1, '[state-topology]'],
  [{ device: runfile('device.yaml') }, 1, '[device-too-weak]'],
  [{ device: runfile('state.yaml') }, 1, '[settings-invalid]'],
  [{ state: runfile('state.yaml'), warn: ['state-topology'] }, 0, 'warning'],
  [{ error: ['binding-unused-parameter'] }, 1, '[binding-unused-parameter]'],
  [{ error: ['binding-unused-paramter'] }, 2, "did you mean 'binding-unused-parameter'"],
])('gives a pipeline test the attributes %j', async (attributes, status, text) => {
  const spec = { ...JSON.parse(FILES.spec), kind: 'pipeline', files: [runfile('vs.cso')], ...attributes };
  const { folder } = sandbox({
    ...FILES,
    'rs.cso': signatureFile('DescriptorTable(CBV(b0, numDescriptors = 15))').bytes,
    'state.yaml': 'PrimitiveTopologyType: PATCH',
    'device.yaml': 'ResourceBindingTier: 2',
    spec: JSON.stringify(spec),
  });
  const result = await sandbox({}, { RUNFILES_DIR: folder }).dxtool('run-test spec');
  expect(result).toEqual({ status, printed: expect.stringContaining(text) });
});
