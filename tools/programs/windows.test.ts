import { expect, it } from 'vitest';
import { windowsCommand } from './windows.ts';

const FILES = new Set([
  'D:\\Win\\System32\\cmd.exe',
  'D:\\Win\\System32\\WindowsPowerShell\\v1.0\\powershell.exe',
  'C:\\work\\tools\\lint.bat',
  'C:\\Program Files\\sdk\\dxc',
  'C:\\Program Files\\sdk\\dxc.cmd',
  'C:\\Program Files\\sdk\\fxc.10.exe',
]);
const PATH = { Path: 'C:\\none;"C:\\Program Files\\sdk";' };
const command = (argv, env = {}, isAction = false) =>
  windowsCommand({ argv, folder: 'C:\\work', env: { SystemRoot: 'D:\\Win', ...env }, isAction }, (path) =>
    FILES.has(path),
  );
const batchLine = (args, isAction) =>
  command(['tools/lint.bat', ...args], {}, isAction).env.DXTOOL_COMMAND_LINE;

it("finds Windows's own programs with no PATH, and gives Node one", () => {
  expect(command(['powershell.exe', 'a b'])).toMatchObject({
    program: 'D:\\Win\\System32\\WindowsPowerShell\\v1.0\\powershell.exe',
    args: ['a b'],
    env: { PATH: '' },
    isVerbatim: false,
  });
});

it('looks along PATH, however that is spelt, and only for a bare name', () => {
  expect(command(['fxc.10'], PATH).program).toBe('C:\\Program Files\\sdk\\fxc.10.exe');
  expect(command(['fxc.10'], PATH).env).not.toHaveProperty('PATH');
  expect(command(['dxc'], PATH).env.DXTOOL_COMMAND_LINE).toBe('"C:\\Program Files\\sdk\\dxc.cmd"');
  expect(command(['./dxc'], PATH)).toBe('no such file or folder');
});

it("hands an action's command to cmd.exe as it stands", () => {
  const args = ['/c', 'copy "a b" c'];
  expect(command(['cmd.exe', ...args], {}, true)).toMatchObject({ args, isVerbatim: true });
});

// Wine's cmd expands a line twice, so this cannot be seen there.
it('keeps the arguments of a batch file out of the line that cmd expands', () => {
  const { program, args } = command(['tools/lint.bat', '%PATH%']);
  expect([program, args.join(' ')]).toEqual([
    'D:\\Win\\System32\\cmd.exe',
    '/d /e:on /v:off /s /c "%DXTOOL_COMMAND_LINE%"',
  ]);
  expect(batchLine(['%PATH%', '!PATH!'])).toBe('"C:\\work\\tools\\lint.bat" "%PATH%" "!PATH!"');
});

it('keeps A=1 one argument of a batch file, except where Bazel would not', () => {
  expect(batchLine(['-T', 'A=1'], false)).toMatch(/ -T "A=1"$/);
  expect(batchLine(['-T', 'A=1'], true)).toMatch(/ -T A=1$/);
});

it('refuses what cmd would cut short', () => {
  expect(command(['tools/lint.bat', 'a\nb'])).toContain('line end');
  expect(command(['tools/lint.bat', 'a'.repeat(8200)])).toContain('a batch file takes 8191');
  expect(batchLine(['a'.repeat(8100)])).toHaveLength(8125);
});
