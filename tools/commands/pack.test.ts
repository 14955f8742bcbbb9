import { expect, it } from 'vitest';
import { BLUR_EDITS, labelled, MOVE_IN_LIBRARY, programText, replacing } from '../../dev/testing/labels.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { dump, pack } from '../../src/dump/dump.ts';

/** A shader, and an edit of it both as a dump and as assembly. */
function edited(name, edit) {
  const file = labelled(name);
  return sandbox({
    'old.cso': Buffer.from(file.bytes),
    'new.yaml': edit(dump(file)),
    'new.txt': edit(programText(file)),
  });
}

const STALE = [
  ['a thread-group size', 'blur', BLUR_EDITS.threads, /64 × 1 × 1, but the program has 32 × 1 × 1/],
  ['a register', 'blur', BLUR_EDITS.moved, /u0 .* but the program has u5/],
  ["a library's register", 'blur_library', MOVE_IN_LIBRARY, /u0 .* but the program has 'target' at u5/],
];

it('packs an unedited dump in silence', async () => {
  const { dxtool, read } = edited('blur', (text) => text);
  for (const flags of ['', ' --derive']) {
    expect(await dxtool(`pack new.yaml${flags} -o new.cso`)).toEqual({ status: 0, printed: '' });
    expect(read('new.cso')).toEqual(read('old.cso'));
  }
});

it.each(STALE)(
  'packs %s as it is written and warns, and verify and diff stop it',
  async (_, name, edit, both) => {
    const { dxtool, read } = edited(name, edit);
    const { status, printed } = await dxtool('pack new.yaml -o new.cso');
    expect(status).toBe(0);
    expect(printed).toMatch(both);
    expect(printed).toMatch(/warning: .*\[label-mismatch\]\nnote: 'dxtool pack --derive'/);
    expect(new Uint8Array(read('new.cso'))).toEqual(
      pack({ name: 'a', text: String(read('new.yaml')) }, new Report()),
    );
    expect(await dxtool('verify new.cso')).toMatchObject({ status: 1, printed: expect.stringMatching(both) });
    expect(await dxtool('verify new.cso --warn label-mismatch')).toMatchObject({ status: 0 });
    expect(await dxtool('diff old.cso new.cso --fail-on interface')).toMatchObject({ status: 1 });
  },
);

it.each([...STALE, ['a feature', 'blur', BLUR_EDITS.waves]])(
  'makes a valid shader with %s that is new',
  async (_, name, edit) => {
    const { dxtool } = edited(name, edit);
    for (const command of ['pack new.yaml --derive', 'asm new.txt --into old.cso']) {
      expect(await dxtool(`${command} -o new.cso`)).toMatchObject({
        status: 0,
        printed: expect.not.stringContaining('warning'),
      });
      expect(await dxtool('verify new.cso')).toMatchObject({ status: 0 });
      expect(await dxtool('diff old.cso new.cso --fail-on interface')).toMatchObject({
        status: 1,
        printed: expect.not.stringContaining('removed'),
      });
    }
  },
);

it.each([
  [
    'a register that the root signature lacks',
    'blur',
    (text) => BLUR_EDITS.moved(text).replace(/i32 0, i32 5(?=, i(1 |32 1, i32 10))/g, 'i32 0, i32 9'),
    'binding-not-covered',
  ],
  [
    'a handle that nothing declares',
    'blur_6_6',
    replacing(['ResBind zeroinitializer, i32 0', 'ResBind { i32 5, i32 5, i32 0, i8 0 }, i32 5']),
    'dxil-undeclared-binding',
  ],
])('never signs %s in silence', async (_, name, edit, code) => {
  const { dxtool } = edited(name, edit);
  for (const command of [
    'pack new.yaml',
    'pack new.yaml --derive',
    'asm new.txt --into old.cso',
    'asm new.txt --into old.cso --unchecked',
  ]) {
    const { status, printed } = await dxtool(`${command} -o new.cso`);
    expect({ status, printed }, command).toEqual({
      status: 0,
      printed: expect.stringMatching(new RegExp(`warning: [^]*\\[${code}\\]`)),
    });
  }
});

it('says when asm signs what DXC would have left unsigned', async () => {
  const { dxtool, read, write } = edited('blur', replacing(['= mul i32', '= sub i32']));
  const isSaid = async (command) =>
    (await dxtool(`${command} -o new.cso`)).printed.includes('[container-newly-signed]');
  write({
    'unsigned.cso': read('old.cso').fill(0, 4, 20),
    'preview.txt': String(read('new.txt')).replace('!"cs", i32 6, i32 0', '!"cs", i32 6, i32 10'),
  });
  expect(await isSaid('asm new.txt --into unsigned.cso')).toBe(true);
  expect(await isSaid('asm new.txt --into old.cso')).toBe(false);
  expect(await isSaid('asm preview.txt')).toBe(true);
  expect(await isSaid('asm new.txt')).toBe(false);
});
