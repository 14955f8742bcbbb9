import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { askReference, type Answer } from '../reference/batch.ts';

const CRASH: Answer = { succeeded: false, messages: 'the validator crashed' };

/** What DXC's validator says of each container. It signs none that it crashes on, so that is a refusal too. */
export function askValidator(containers: readonly Uint8Array[], folder: string): Answer[] {
  const names = containers.map((_, at) => `judged-${at}.cso`);
  names.forEach((name, at) => writeFileSync(join(folder, name), containers[at]));
  const commands = names.map((name) => `dxv ${name}`);
  // An earlier container may have damaged the process, so one that seems to crash it is tried again by itself.
  const answers = askReference(commands, folder).map(
    (answer, at) => answer ?? askReference([commands[at]], folder)[0] ?? CRASH,
  );
  for (const name of names) rmSync(join(folder, name));
  return answers;
}
