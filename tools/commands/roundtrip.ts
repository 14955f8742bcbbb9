import { isContainer } from '../../src/container/identify.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { SYNTAXES, type ListingSyntax } from '../../src/listing/disassemble.ts';
import { roundTrip } from '../../src/roundtrip/file.ts';
import { defineCommand } from '../cli/command.ts';
import { eachFile } from '../cli/each-file.ts';
import { readContainers } from '../cli/files.ts';
import type { Task } from '../pool/task.ts';

/** Gives a line for each container. A file that starts with one is dumped whole, so that one's trip takes the rest along. */
export const task: Task<{ path: string; syntax: ListingSyntax }, string[]> = {
  name: 'roundtrip',
  run(session, { path, syntax }) {
    const { file: whole, form, containers } = readContainers(session, path);
    const isWhole = form !== 'plain' && isContainer(whole.bytes);
    const inner = containers.filter(({ offset }) => !isWhole || offset !== 0).map(({ file }) => file);
    const files = isWhole ? [whole, ...inner] : inner;
    return files.map(
      (file) =>
        `${printable(file.name === whole.name ? path : file.name)}: ok (${roundTrip(file, syntax)})\n`,
    );
  },
};

export const command = defineCommand({
  summary: 'Takes binaries to text and back, and compares the bytes',
  operands: ['FILE...'],
  options: {
    syntax: {
      choices: SYNTAXES,
      default: 'dxsa',
      help: 'The text form that programs go through; DXIL always takes dxil',
    },
  },
  example: 'lit_ps.cso bindings.cso',
  run(session, paths, { syntax }) {
    return eachFile(
      session,
      task,
      paths.map((path) => ({ path, syntax })),
      (lines) => session.writeOutput(lines.join('')),
    );
  },
});
