import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import hashes from '../../testdata/stored/sha256.json';
import { Report } from '../diagnostics/diagnostic.ts';
import { assemble } from '../listing/assemble.ts';
import { looksLikeDump, pack } from './dump.ts';

it.each(Object.entries(hashes))(
  '%s, as an earlier release wrote it, still gives the bytes it was made from',
  (name, hash) => {
    const file = {
      name,
      text: readFileSync(new URL(`../../testdata/stored/${name}`, import.meta.url), 'utf8'),
    };
    const bytes = looksLikeDump(file)
      ? pack(file, new Report())
      : assemble(file, { output: 'raw' }, new Report());
    expect(createHash('sha256').update(bytes).digest('hex')).toBe(hash);
  },
);
