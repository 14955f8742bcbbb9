import { DEFAULT_SETTINGS } from '../../src/run/machine.ts';
import { mismatchOf, printFailure } from '../../src/run/pipeline/results.ts';
import { runPipeline } from '../../src/run/pipeline/run.ts';
import { defineCommand, OPTIONAL_OUTPUT } from '../cli/command.ts';
import { readBinary, readSource, writeResult } from '../cli/files.ts';
import { STATUS, UsageError } from '../cli/status.ts';

function positive(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--${option} takes a whole number above 0`);
  return Number(text);
}

export const command = defineCommand({
  summary: 'Runs a compute shader without a GPU, as a pipeline file says, and checks its results',
  operands: ['PIPELINE', 'SHADER...'],
  options: {
    output: OPTIONAL_OUTPUT,
    quiet: { help: 'Do not print the pipeline with its buffers after the run' },
    'wave-size': {
      choices: ['4', '8', '16', '32', '64', '128'],
      help: "The lanes of a wave; by default what the shader's WaveSize asks for, or else 32",
    },
    'max-steps': {
      value: 'COUNT',
      default: `${DEFAULT_SETTINGS.maxSteps}`,
      help: 'The most instructions that all threads together may run',
    },
    'max-memory': {
      value: 'MIB',
      default: `${DEFAULT_SETTINGS.maxMemory}`,
      help: 'The most memory for buffers, arrays and the records of the checks',
    },
  },
  example: 'scan.yaml scan.cso',
  run(session, [pipeline, ...shaders], options) {
    const settings = {
      waveSize: Number(options['wave-size']) || undefined,
      maxSteps: positive('max-steps', options['max-steps']),
      maxMemory: positive('max-memory', options['max-memory']),
    };
    const source = readSource(session, pipeline, 'a pipeline file');
    const finished = runPipeline(
      source,
      shaders.map((path) => readBinary(session, path)),
      settings,
      { willPrint: !options.quiet },
    );
    session.report(finished.warnings);
    let status: number = STATUS.success;
    for (const expectation of finished.expectations) {
      const mismatch = mismatchOf(expectation);
      if (!mismatch) continue;
      status = STATUS.failure;
      session.report([mismatch]);
      if (!options.quiet) session.writeOutput(printFailure(expectation));
    }
    if (status === STATUS.success && !options.quiet) writeResult(session, options.output, finished.print());
    return status;
  },
});
