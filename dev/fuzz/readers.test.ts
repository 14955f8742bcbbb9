import { expect, it } from 'vitest';
import { READERS, runMutant } from './readers.ts';

it.each(Object.keys(READERS))('the %s reader answers damaged input with a result or a diagnostic', (name) => {
  const reader = READERS[name]();
  for (let seed = 0; seed < 500; seed++) expect(() => runMutant(reader, seed), `seed ${seed}`).not.toThrow();
});
