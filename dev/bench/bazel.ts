/** Many targets, beside as many actions in a worker that does nothing. */
import { join } from 'node:path';
import { execaSync } from 'execa';
import { locateBazel } from '../bazel/locate.ts';
import { ROOT } from '../paths.ts';
import { writeFiles } from '../testing/write-files.ts';
import { rootSignature } from './inputs.ts';
import { medians, printRow } from './measure.ts';

const TARGETS = 1000;
const PACKAGES = {
  ours: { file: '@rules_dxcontainer//rules:defs.bzl', rule: 'hlsl_root_signature' },
  idle: { file: ':idle.bzl', rule: 'idle' },
};

const IDLE_WORKER = `const { readFileSync, writeFileSync } = require('fs');
require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { arguments: [output], requestId } = JSON.parse(line);
  writeFileSync(output, '');
  console.log(JSON.stringify({ requestId }));
});`;

const IDLE_RULE = `def _impl(ctx):
    output = ctx.actions.declare_file(ctx.label.name)
    args = ctx.actions.args().use_param_file("@%s", use_always = True).set_param_file_format("multiline").add(output)
    ctx.actions.run(
        executable = ${JSON.stringify(process.execPath)},
        arguments = [ctx.file._worker.path, args],
        inputs = [ctx.file.src],
        tools = [ctx.file._worker],
        outputs = [output],
        execution_requirements = {"requires-worker-protocol": "json", "supports-multiplex-workers": "1", "supports-workers": "1"},
    )
    return [DefaultInfo(files = depset([output]))]

idle = rule(_impl, attrs = {"src": attr.label(allow_single_file = True), "_worker": attr.label(default = "worker.js", allow_single_file = True)})`;

export async function benchBazel(scratch: string): Promise<void> {
  const folder = join(scratch, 'workspace');
  const buildFile = (name: keyof typeof PACKAGES, tag: number): string => {
    const { file, rule } = PACKAGES[name];
    return `load("${file}", "${rule}")\n[${rule}(name = "t%d" % index, src = "rs.hlsl", tags = ["${tag}"]) for index in range(${TARGETS})]`;
  };
  writeFiles(folder, {
    'MODULE.bazel': `bazel_dep(name = "rules_dxcontainer")\nlocal_path_override(module_name = "rules_dxcontainer", path = ${JSON.stringify(ROOT)})`,
    'idle/idle.bzl': IDLE_RULE,
    'idle/worker.js': IDLE_WORKER,
  });
  const program = locateBazel();
  const bazel = (...args: string[]): unknown =>
    execaSync(program, [`--output_base=${join(scratch, 'output')}`, ...args], { cwd: folder });
  let variant = 0;
  const builds = (withAnalysis: boolean): (() => void)[] =>
    (['ours', 'idle'] as const).map((name) => () => {
      writeFiles(folder, { [`${name}/rs.hlsl`]: rootSignature(++variant) });
      if (withAnalysis) writeFiles(folder, { [`${name}/BUILD`]: buildFile(name, variant) });
      bazel('build', `//${name}:all`);
    });
  try {
    await medians(8, ...builds(true));
    for (const withAnalysis of [true, false]) {
      const [ours, idle] = await medians(11, ...builds(withAnalysis));
      const work = withAnalysis
        ? 'Bazel, 1,000 `hlsl_root_signature` targets'
        : 'The same, when they are analysed already';
      printRow(work, ours, 'an idle worker', idle, 1.5);
    }
  } finally {
    bazel('clean', '--expunge');
  }
}
