import { describe, expect, it } from 'vitest';
import { SAVED_AS } from '../../dev/testing/encodings.ts';
import { wordsOf } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

/** Each has the instruction `ret`, and the place where it is written. */
const FORMS = [
  ['a.asm', '// Größe — ×\nps_5_0\n/* ö */\tret\n', '3:9'],
  [
    'a.mlir',
    '// Größe — ×\nmodule attributes {dxsa.profile = "ps_5_0"} {\n\tdxsa.instruction "ret"\n}\n',
    '3:19',
  ],
  [
    'a.yaml',
    '# Größe — ×\ndxcontainer: 1\nparts:\n  - part: SHEX\n    program: |\n      ps_5_0\n      /* ö */\tret\n',
    '7:15',
  ],
];

describe.each(Object.entries(SAVED_AS))('saved as %s', (_, save) => {
  it.each(FORMS)('%s gives the same program', async (name, text) => {
    const { dxtool, read } = sandbox({ [name]: save(text) });
    expect(await dxtool(`build ${name} -o a.cso`)).toEqual({ status: 0, printed: '' });
    await dxtool('extract a.cso SHEX -o a.bin');
    expect(wordsOf(read('a.bin'))).toEqual([0x50, 3, 0x0100003e]);
  });

  it.each(FORMS)('%s has the same caret', async (name, text, place) => {
    const { dxtool } = sandbox({ [name]: save(text.replace('ret', 'rte')) });
    expect((await dxtool(`build ${name} -o a.cso`)).printed).toContain(`${name}:${place}: error: 'rte'`);
  });
});
