/** Warns where a file that is not declared would have changed the shader, had the compiler seen it. */
import { resolve } from 'node:path';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import type { Dependencies } from '../../src/preprocess/dependencies.ts';
import { trace } from '../../src/preprocess/token.ts';
import { isFile } from '../cli/include-host.ts';

/** A sandbox hides such files, so the warning may be absent there. The shader is the same either way. */
export function hiddenFileWarnings(
  { searches }: Dependencies,
  folder: string,
  declared: readonly string[],
): Diagnostic[] {
  const inAnyCase = new Map(declared.map((path) => [path.toLowerCase(), path]));
  const asked = new Set<string>();
  return searches.flatMap(({ header, candidates, found }) => {
    const passed = candidates
      .slice(0, found && candidates.indexOf(found.name))
      .filter((path) => !asked.has(path));
    for (const path of passed) asked.add(path);
    const hidden = passed.find((path) => inAnyCase.has(path.toLowerCase()) || isFile(resolve(folder, path)));
    if (hidden === undefined) return [];
    const spelling = inAnyCase.get(hidden.toLowerCase());
    const cause = spelling
      ? `${quote(spelling)} is spelt in another letter case`
      : `${quote(hidden)} exists, but is not declared`;
    const message = `${cause}, so the compiler ${found ? `takes ${quote(found.name)}` : 'does not find it'}`;
    return {
      severity: 'warning',
      code: 'hlsl-hidden-header',
      message,
      place: trace(header.token).span,
      notes: [],
    };
  });
}
