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

/** The result of a step, or nothing if it rejects its input. A crash is passed on. */
export function unlessRejected<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
