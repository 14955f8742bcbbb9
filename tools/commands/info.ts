import { unreadNotes } from '../../src/container/find.ts';
import { summarize, summarizeContents } from '../../src/interface/summary.ts';
import { defineCommand } from '../cli/command.ts';
import { reportRejection } from '../cli/each-file.ts';
import { readContainers, requirePickUsed } from '../cli/files.ts';

export const command = defineCommand({
  summary: 'Shows the profile, checksum, parts and interface of each container in a file, in short',
  operands: ['FILE'],
  options: {},
  example: 'lit_ps.cso',
  run(session, [path]) {
    const contents = readContainers(session, path);
    requirePickUsed(session);
    const overview = summarizeContents(contents);
    session.writeOutput(overview);
    for (const { file } of contents.containers) {
      try {
        session.writeOutput((overview ? '\n' : '') + summarize(file));
      } catch (error) {
        reportRejection(session, error);
      }
    }
    session.report(unreadNotes(contents));
  },
});
