import type { Region } from '../binary/region.ts';
import { PartReader } from '../container/part-reader.ts';
import { fail } from '../diagnostics/diagnostic.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { checkModule } from '../dxil/check.ts';
import { translateDxil } from './dxil/translate.ts';
import type { Program } from './program.ts';

/** Translates the shader of a container. It takes the copy with debug information, if there is one. */
export function loadProgram(file: Region, options: { withCoverage?: boolean } = {}): Program {
  const { name } = file;
  const parts = new PartReader(file);
  const part = parts.part('ILDB') ?? parts.part('DXIL');
  if (!part) {
    const why = parts.part('SHEX', 'SHDR')
      ? 'dxtool does not run DXBC; compile for shader model 6.0 or later'
      : 'the container has no program';
    fail('run-unsupported', { name }, why);
  }
  const module = readModule(part);
  const problem = checkModule(module).at(0);
  if (problem)
    fail(
      'run-unsupported',
      { name },
      `dxtool does not run a program that is not well formed: ${problem.message}`,
    );
  return translateDxil(name, module, options);
}
