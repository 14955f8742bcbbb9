import { describe, expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { memorySession } from './memory-session.ts';
import { run } from './run.ts';

const { bytes } = fixture('vertex_50');
const FILES = { 'old/a.cso': bytes, 'old/b.cso': bytes, 'new/a.cso': bytes, 'new/b.cso': bytes };

describe.each([
  'verify old/a.cso old/b.cso',
  'roundtrip old/a.cso old/b.cso',
  'header old/a.cso old/b.cso -o a.h',
  'diff old new',
])('%s', (line) => {
  async function printed(isTerminal) {
    const session = { ...memorySession(sandbox(FILES).folder, {}), isTerminal: () => isTerminal };
    expect(await run(line.split(' '), session)).toBe(0);
    return session.printed();
  }

  it('shows its progress on a terminal, and clears it', async () => {
    expect(await printed(true)).toContain(`[2/2] ${line.startsWith('diff') ? '' : 'old/'}b.cso\r\x1b[K`);
  });

  it('shows none elsewhere', async () => expect(await printed(false)).not.toContain('[2/2]'));
});

it('names every bad file of a header, and leaves the old header', async () => {
  const { dxtool, read } = sandbox({ 'good.cso': bytes, 'text.cso': 'text', 'a.h': 'old' });
  const { status, printed } = await dxtool('header text.cso good.cso absent.cso -o a.h');
  expect([status, printed.match(/^\S+: error/gm), String(read('a.h'))]).toEqual([
    1,
    ['text.cso: error', 'absent.cso: error'],
    'old',
  ]);
});
