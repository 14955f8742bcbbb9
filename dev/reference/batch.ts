import { existsSync } from 'node:fs';
import { execaSync } from 'execa';
import { REFERENCE } from '../paths.ts';

export interface Answer {
  readonly succeeded: boolean;
  readonly messages: string;
}

const CHUNK_SIZE = 500;
/** Long enough for the first run, which sets Wine up. */
const TIMEOUT = 300_000;

/** Runs `fxc ...` and `dxc ...` command lines in a folder. One that crashes or hangs the compiler has no answer. */
export function askReference(
  commands: readonly string[],
  cwd: string,
  chunkSize = CHUNK_SIZE,
): (Answer | undefined)[] {
  if (!existsSync(REFERENCE))
    throw new Error(`there is no reference compiler at ${REFERENCE}; set DX_REFERENCE`);
  const answers: (Answer | undefined)[] = [];
  while (answers.length < commands.length) {
    const chunk = commands.slice(answers.length, answers.length + chunkSize);
    const { stdout } = execaSync(REFERENCE, ['batch'], {
      cwd,
      input: `${chunk.join('\n')}\n`,
      reject: false,
      timeout: TIMEOUT,
    });
    const lines = stdout.split('\n').filter((line) => /^[01]\t/.test(line));
    answers.push(
      ...lines.map((line) => ({ succeeded: line.startsWith('0'), messages: line.slice(2).trim() })),
    );
    if (lines.length < chunk.length) answers.push(undefined);
  }
  return answers;
}

/** Runs commands that must all succeed, in one process. */
export function requireReference(commands: readonly string[], cwd: string): void {
  askReference(commands, cwd, commands.length).forEach((answer, index) => {
    if (!answer?.succeeded) throw new Error(`${commands[index]}: ${answer?.messages ?? 'crashed'}`);
  });
}
