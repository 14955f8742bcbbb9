import { Region } from '../../src/binary/region.ts';
import {
  findPart,
  newContainer,
  readContainer,
  writeContainer,
  writeEdited,
  type Container,
  type Part,
} from '../../src/container/container.ts';
import { removeParts, setPart, setRootSignature, strip } from '../../src/container/edit.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { partRow, STRIP_KINDS } from '../../src/container/part-table.ts';
import { fail, Report } from '../../src/diagnostics/diagnostic.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import { reportStaleLevel9 } from '../../src/listing/leftover-parts.ts';
import { rootSignaturePart } from '../../src/rootsig/container.ts';
import { decodeRts0 } from '../../src/rootsig/rts0.ts';
import { LOWERABLE_CHECKS, verifyAttached } from '../../src/verify/verify.ts';
import type { Values } from './command.ts';
import { readBinary, readRaw } from './files.ts';
import type { CommandSession } from './session.ts';
import { ERROR_OPTION, severitiesOf } from './severities.ts';
import { reportRefusal, reportSignedByEdit } from './signing.ts';
import { UsageError } from './status.ts';

/** Shared by `edit` and `build`, and listed in the order they take effect. */
export const EDIT_OPTIONS = {
  strip: { choices: STRIP_KINDS, repeatable: true, help: "Remove what the compilers' -Qstrip flags remove" },
  remove: { value: 'FOURCC', repeatable: true, help: 'Remove a part' },
  'root-signature': { value: 'RS', help: 'Attach this compiled root signature' },
  set: { value: 'FOURCC=FILE', repeatable: true, help: "Add or replace a part with the file's bytes" },
  verify: { help: "Check the shader's bindings against the root signature that it ends with" },
  warn: {
    value: 'CODE',
    choices: LOWERABLE_CHECKS,
    repeatable: true,
    help: 'Report this error of --verify as a warning',
  },
  error: ERROR_OPTION,
} as const;

/** A session in which `--error` also reaches the warnings about the input file, and ends the command before it writes. */
export function withRaisedErrors(
  session: CommandSession,
  options: Values<typeof EDIT_OPTIONS>,
): CommandSession {
  const { error } = severitiesOf(options);
  return {
    ...session,
    report(diagnostics) {
      const report = new Report([], error);
      for (const { severity, code, place, message, notes } of diagnostics)
        report[severity](code, place, message, notes);
      report.throwIfFailed();
      session.report(report.diagnostics);
    },
  };
}

export function requireFourCC(text: string): string {
  if (!/^[ -~]{4}$/.test(text))
    throw new UsageError(`${quote(text)} is not a four-character code such as PRIV`);
  return text;
}

export function requirePart(file: Pick<Region, 'name'>, container: Container, fourCC: string): Part {
  const present = container.parts.map((part) => part.fourCC).join(', ') || 'none';
  return (
    findPart(container, fourCC) ??
    fail(
      'container-missing-part',
      { name: file.name },
      `the container has no part ${fourCC}; it has ${present}`,
    )
  );
}

function asksForEdits({ strip, remove, set, ...options }: Values<typeof EDIT_OPTIONS>): boolean {
  return strip.length + remove.length + set.length > 0 || options['root-signature'] !== undefined;
}

function edited(
  session: CommandSession,
  name: string,
  original: Container,
  options: Values<typeof EDIT_OPTIONS>,
): Uint8Array {
  const { remove, set, 'root-signature': rootSignature } = options;
  if (!asksForEdits(options)) return writeContainer(original);
  const additions = set.map((assignment) => {
    if (!/^.{4}=./.test(assignment))
      throw new UsageError(`--set takes FOURCC=FILE, not ${quote(assignment)}`);
    return { fourCC: requireFourCC(assignment.slice(0, 4)), path: assignment.slice(5) };
  });
  for (const fourCC of remove) requirePart({ name }, original, requireFourCC(fourCC));

  let container = removeParts(options.strip.reduce(strip, original), remove);
  if (rootSignature !== undefined) {
    const part = rootSignaturePart(readBinary(session, rootSignature));
    decodeRts0(part);
    container = setRootSignature(container, part.bytes);
  }
  for (const { fourCC, path } of additions)
    container = setPart(container, { fourCC, data: readRaw(session, path).bytes });
  return writeEdited(container);
}

/** Makes the edits and signs. With none asked for, the container is written as it is. */
export function applyEdits(
  session: CommandSession,
  name: string,
  original: Container,
  options: Values<typeof EDIT_OPTIONS>,
  isMadeFromText = false,
): Uint8Array {
  const bytes = edited(session, name, original, options);
  const result = new Region(bytes, name);
  const { warn, error } = severitiesOf(options);
  const report = new Report(warn, error);
  reportStaleLevel9(new PartReader(result, original), new PartReader(result), report);
  if (options.verify) {
    // Reflection that was just stripped still gives the resources their names.
    const reflection = original.parts.filter(({ fourCC }) => partRow(fourCC)?.strippedAs === 'reflection');
    const parts = [...readContainer(result).parts, ...reflection];
    verifyAttached(new PartReader(result, newContainer(parts)), report);
    report.throwIfFailed();
  }
  if (asksForEdits(options) && original.parts.length > 0) reportSignedByEdit(original, result, report);
  if (asksForEdits(options) || isMadeFromText) reportRefusal(result, warn, report);
  report.throwIfFailed();
  session.report(report.diagnostics);
  return bytes;
}
