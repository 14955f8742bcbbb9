import { describe, expect, it } from 'vitest';
import { fixture } from '../../../dev/testing/fixtures.ts';
import { definedBy, editLine, numberLines, reboundLines } from '../../../dev/testing/line-edits.ts';
import { mesaFixture } from '../../../dev/testing/mesa.ts';
import { seededRandom } from '../../../dev/testing/random.ts';
import { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { InputError, Report } from '../../diagnostics/diagnostic.ts';
import { dump, pack } from '../../dump/dump.ts';
import { assemble } from '../../listing/assemble.ts';
import { assembleProgramText, formatProgramText } from '../program-text.ts';

/** What a reader says of a text. An error ends it. */
function said(read, text) {
  const report = new Report();
  try {
    read({ name: 'a.ll', text }, report);
    return report.diagnostics;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}

const rebindings = (text, read = assembleProgramText) =>
  said(read, text).filter(({ code }) => code === 'dxil-rebound');
const lineOf = ({ place: { file, start } }) =>
  file.text.split('\n')[file.text.slice(0, start).split('\n').length - 1].trim();

function printed(body) {
  const text = `@g = global [64 x i32] undef\ndefine void @f() {\n${body}\nret void\n}\n!dx.shaderModel = !{!{!"cs", i32 6, i32 0}}`;
  return formatProgramText(new Region(assembleProgramText({ name: 'a.ll', text }, new Report()), 'a.bin'));
}

describe('with three pointers of one name', () => {
  const text = printed(
    [10, 20, 30]
      .map(
        (at) =>
          `%${at} = getelementptr [64 x i32], [64 x i32]* @g, i32 0, i32 ${at}\nstore i32 ${at + 1}, i32* %${at}`,
      )
      .join('\n'),
  );
  const [second] = /^.*i32 20\n/m.exec(text);
  const [store] = /^.*store i32 21.*\n/m.exec(text);
  const deleted = text.replace(second, '');

  it.each([
    ['a deleted definition', deleted, 'store i32 21'],
    ['a pasted definition', text.replace('  store i32 11', `${second}$&`), 'store i32 11'],
    ['a moved definition', deleted.replace('  store i32 11', `${second}$&`), '.reused'],
    ['a moved use', text.replace(store, '').replace('  ret', `${store}$&`), '.reused'],
  ])('warns of %s', (_, edited, line) => {
    expect(rebindings(edited).map(lineOf)).toEqual([expect.stringContaining(line)]);
  });

  it.each([
    ['no edit', text],
    ['another constant', text.replace('i32 20', 'i32 5')],
    ['a deleted use', text.replace(store, '')],
    ['a repeated use', text.replace(store, '$&$&')],
    [
      'a value with a name of its own',
      text.replace(
        store,
        '%mine = getelementptr i32, i32* %getelementptr$$0, i32 1\nstore i32 21, i32* %mine\n',
      ),
    ],
    ['text from before the counts', deleted.replace(/^ *\.(reused|count_temporaries).*\n/gm, '')],
  ])('says nothing of %s', (_, edited) => {
    expect(said(assembleProgramText, edited)).toEqual([]);
  });

  it('names the line that accepts the edit', () => {
    const [line] = /\.reused[^']*/.exec(rebindings(deleted)[0].notes.at(-1).message);
    expect(
      said(
        assembleProgramText,
        deleted.replace(/\.reused.*/, () => line),
      ),
    ).toEqual([]);
  });

  it('warns with --unchecked too', () => {
    const unchecked = (file, report) => assemble(file, { output: 'raw', unchecked: true }, report);
    expect(rebindings(deleted, unchecked)).toHaveLength(1);
  });
});

it('warns of a step that is deleted from a chain, or repeated in it', () => {
  const text = printed(
    `%0 = add i32 1, 1\n${[1, 2, 3].map((at) => `%${at} = add i32 %${at - 1}, ${at}0`).join('\n')}`,
  );
  expect(text).toContain('%add$0 = add i32 %add$0, 20');
  expect(rebindings(text.replace(/^.*, 20\n/m, ''))).toHaveLength(1);
  expect(rebindings(text.replace(/^.*, 20\n/m, '$&$&'))).toHaveLength(1);
});

it('warns at the second definition of a name that had one', () => {
  const text = printed('%0 = add i32 1, 2\n%1 = mul i32 %0, 3').replace(
    /^.* = mul/m,
    '%add$$0 = add i32 8, 9\n$&',
  );
  expect(rebindings(text).map(lineOf)).toEqual(['%add$0 = add i32 8, 9']);
});

it('warns once for a dump, though ILDB and STAT take over the text', () => {
  const text = dump(fixture('dxil_pixel_debug'));
  expect(said(pack, text)).toEqual([]);
  expect(rebindings(text.replace(/^ *%fmul\$0 = .*\n/m, '$&$&'), pack)).toHaveLength(1);
});

describe.each([
  ['dxil_pixel', fixture],
  ['dxil_compute', fixture],
  ['dxil_rays', fixture],
  ['lit', mesaFixture],
])('generated edits of %s', (name, load) => {
  const file = load(name);
  const asm = (source, report) => assemble(source, { output: file }, report);

  it.each([
    ['asm', asm, formatProgramText(new PartReader(file).part('DXIL')), 60],
    ['pack', pack, dump(file), 15],
  ])(
    'rebind nothing in silence in %s, and raise no alarm unless they touch a definition',
    (_, read, text, count) => {
      const lines = numberLines(text);
      const random = seededRandom(count);
      let rebinding = 0;
      for (let at = 0; at < count; at++) {
        const edit = ['delete', 'paste', 'repeat'][at % 3];
        const { edited, line } = editLine(lines, edit, random);
        const diagnostics = said(read, edited.map((one) => one.text).join('\n'));
        const isWarned = diagnostics.some(({ code }) => code === 'dxil-rebound');
        if (!definedBy(line)) expect(isWarned, `${edit} ${line.text}`).toBe(false);
        if (reboundLines(lines, edited).length === 0) continue;
        rebinding++;
        expect(
          isWarned || diagnostics.some(({ severity }) => severity === 'error'),
          `${edit} ${line.text}`,
        ).toBe(true);
      }
      expect(rebinding).toBeGreaterThan(count / 5);
    },
  );
});
