import { expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

async function header(args) {
  const { dxtool } = sandbox({
    'fxc.cso': compiled(SHADERS.visibilityFxc).bytes,
    'dxc.cso': compiled(SHADERS.visibilityDxc).bytes,
  });
  await dxtool('edit dxc.cso --strip reflection --strip root_signature -o small.cso');
  return dxtool(`header ${args} -o -`);
}

it('leaves out the bytes when asked, and keeps the rest', async () => {
  const { printed } = await header('dxc.cso --no-bytes');
  expect(printed).not.toContain('bytes');
  expect(printed).toContain('struct Material {');
});

it('takes the bytes from a stripped container, and names and layouts from its twin', async () => {
  const array = (text) => /bytes\[\] = \{[^}]*\}/.exec(text)[0];
  const [alone, twinned] = [await header('small.cso'), await header('small.cso --unstripped dxc.cso')];
  expect(alone.printed).toContain('b0 has no struct, because its reflection was stripped');
  expect(alone.printed).toContain('constexpr unsigned t1 = 1;');
  expect(array(twinned.printed)).toBe(array(alone.printed));
  expect(twinned.printed).toMatch(/namespace small_ \{[^]*Material = 1;[^]*struct Material/);
});

it('names an array after the entry point that DXIL records, or that is given', async () => {
  const { printed } = await header(
    'dxc.cso fxc.cso --array-name g_{entry_point} --entry-point - --entry-point Lit',
  );
  expect(printed.match(/\w+(?=\[\] = \{\n {2}68,88,66,67)/g)).toEqual(['g_main', 'g_Lit']);
});

it.each([
  ['dxc.cso fxc.cso --array-name g_shader', 1, "would both be 'g_shader'"],
  ['fxc.cso --array-name {entry_point}', 1, 'does not record an entry point'],
  ['dxc.cso --array-name g_{file}', 2, '{name} and {entry_point}'],
  ['dxc.cso --array-name g --no-bytes', 2, '--no-bytes leaves them out'],
  ['dxc.cso --entry-point main', 2, 'needs an --array-name'],
  ['dxc.cso dxc.cso --table', 1, "both have the name 'dxc'"],
  [
    'dxc.cso small.cso --table --family dxc:lit --family small:lit --macro dxc:A --macro dxc:B=2 --macro small:B=2 --macro small:A=1',
    1,
    "both have the family 'lit', the macros A=1 B=2 and the same shader model",
  ],
  ['dxc.cso --match Materal=game::Material', 1, "named 'Materal'; did you mean 'Material'?"],
  ['dxc.cso --match fxc:Material=Material', 1, "named 'fxc:Material'"],
  ['small.cso --match Material=Material', 1, 'some layouts of small.cso cannot be seen'],
  [
    'fxc.cso small.cso --match Material=Material --error header-match-unchecked',
    1,
    'small.cso cannot be seen',
  ],
  ['dxc.cso --match Material', 2, 'takes NAME=TYPE'],
  ['dxc.cso --match Material=int;}', 2, 'cannot be the name of a C++ type'],
  ['dxc.cso --table --no-bytes', 2, '--no-bytes leaves them out'],
  ['dxc.cso --macro dxc:A=1', 2, 'need --table'],
  ['dxc.cso --table --macro A=1', 2, 'takes SHADER:NAME'],
  ['dxc.cso --table --family dcx:lit', 2, "did you mean 'dxc'"],
  ['small.cso fxc.cso --unstripped dxc.cso', 2, 'once for each file'],
])('refuses %s', async (args, status, cause) => {
  expect(await header(args)).toMatchObject({ status, printed: expect.stringContaining(cause) });
});
