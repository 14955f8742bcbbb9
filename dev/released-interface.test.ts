import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CODES } from '../src/diagnostics/catalogue.ts';
import * as library from '../src/index.ts';
import { COMMANDS } from '../tools/commands/index.ts';
import { ROOT } from './paths.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

async function commands() {
  const names = [];
  for (const [name, load] of Object.entries(COMMANDS)) {
    names.push(name);
    for (const [long, { short, choices = [] }] of Object.entries((await load()).command.options)) {
      const spellings = [
        `--${long}`,
        ...(short ? [`-${short}`] : []),
        ...choices.map((choice) => `--${long}=${choice}`),
      ];
      names.push(...spellings.map((spelling) => `${name} ${spelling}`));
    }
  }
  return names;
}

/** Another test keeps that page true to what Bazel sees. */
function rules() {
  return read('docs/rules.md')
    .split(/^## /m)
    .slice(1)
    .flatMap((section) => {
      const [name] = section.split('\n');
      return [name, ...[...section.matchAll(/^\| `(\w+)`/gm)].map(([, attribute]) => `${name} ${attribute}`)];
    });
}

it('keeps every name that was released, and lists every new one', async () => {
  const kinds = { code: CODES, command: await commands(), export: Object.keys(library), rule: rules() };
  const current = Object.entries(kinds).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`));
  const released = read('testdata/released-interface.txt').split('\n').filter(Boolean);
  expect(
    released.filter((name) => !current.includes(name)),
    'these must keep working',
  ).toEqual([]);
  expect(
    current.filter((name) => !released.includes(name)),
    'add these to the list',
  ).toEqual([]);
});
