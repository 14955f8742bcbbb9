/** The cases of `dx_run_test` and `hlsl_test`. */
import { plural } from '../../src/diagnostics/phrases.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { loadProgram } from '../../src/run/load.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/run/machine.ts';
import { mismatchOf } from '../../src/run/pipeline/results.ts';
import { runPipeline } from '../../src/run/pipeline/run.ts';
import { caseNames, runCase } from '../../src/run/unit-test.ts';
import { InputError } from '../../src/diagnostics/diagnostic.ts';
import type { TestCase } from './harness.ts';
import type { Runfile, Runfiles } from './runfiles.ts';

/** 0 is the default. */
interface Limits {
  readonly wave_size: number;
  /** In millions, since an attribute holds only 32 bits. */
  readonly max_million_steps: number;
  readonly max_memory: number;
}

export interface RunSpec extends Limits {
  readonly kind: 'run';
  readonly pipeline: Runfile;
  readonly shaders: readonly Runfile[];
}

export interface UnitTestSpec extends Limits {
  readonly kind: 'hlsl';
  readonly shader: Runfile;
}

function settingsOf(limits: Limits): Settings {
  return {
    waveSize: limits.wave_size || undefined,
    maxSteps: limits.max_million_steps * 1e6 || DEFAULT_SETTINGS.maxSteps,
    maxMemory: limits.max_memory || DEFAULT_SETTINGS.maxMemory,
  };
}

/** What stops a test before its cases are known is a failed case too, so that it reaches the JUnit file. */
function casesOr(name: string, find: () => TestCase[]): TestCase[] {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [
      { name, isAlwaysRun: true, run: () => ({ failure: error.message, diagnostics: error.diagnostics }) },
    ];
  }
}

/** One for each of the file's `Results`. */
export function pipelineRunCases(spec: RunSpec, runfiles: Runfiles): TestCase[] {
  return casesOr(spec.pipeline.name, () => {
    const { name, bytes } = runfiles.read(spec.pipeline);
    const shaders = spec.shaders.map((shader) => runfiles.read(shader));
    const { expectations, warnings } = runPipeline(decodeSource(name, bytes), shaders, settingsOf(spec));
    const unsaid = [...warnings];
    return expectations.map((expectation) => ({
      name: expectation.name,
      run() {
        const mismatch = mismatchOf(expectation);
        return {
          failure: mismatch?.message,
          diagnostics: [...unsaid.splice(0), ...(mismatch ? [mismatch] : [])],
        };
      },
    }));
  });
}

export function unitTestCases(spec: UnitTestSpec, runfiles: Runfiles): TestCase[] {
  return casesOr(spec.shader.name, () => {
    const [program, settings] = [loadProgram(runfiles.read(spec.shader)), settingsOf(spec)];
    return caseNames(program, settings).map((name, index) => ({
      name,
      run() {
        const { assertions, failed, failures } = runCase(program, index, settings);
        if (assertions === 0) return { failure: 'no assertion ran' };
        const summary = plural(assertions, 'assertion');
        return failed ? { failure: `${failed} of ${summary} failed`, diagnostics: failures } : { summary };
      },
    }));
  });
}
