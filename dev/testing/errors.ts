import { InputError, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { formatPlace } from '../../src/diagnostics/render.ts';

/** The diagnostics of a step that must fail. */
export function diagnosticsOf(step: () => unknown): readonly Diagnostic[] {
  try {
    step();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
  throw new Error('the step succeeded');
}

/** "file:line:column code" for each. */
export function placesAndCodes(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ place, code }) => `${formatPlace(place)} ${code}`);
}
