/** Direct3D takes a checksum as the word that a shader was validated. No command gives that word in silence. */
import { Region } from '../../src/binary/region.ts';
import {
  checksumKind,
  findPart,
  readContainer,
  type ChecksumKind,
  type Container,
} from '../../src/container/container.ts';
import type { Code } from '../../src/diagnostics/catalogue.ts';
import { InputError, Report, unlessRejected, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { Verifier } from '../../src/verify/verify.ts';

const MAX_REASONS = 5;

const EARLIER_STATES: Readonly<Record<Exclude<ChecksumKind, 'valid'>, string>> = {
  unsigned: 'was unsigned',
  stale: 'had a stale checksum',
  debug: "had FXC's checksum for the debug layer",
  bypass: 'had the bypass value for a checksum',
  preview: 'had the preview value for a checksum',
};

function refusalsOf(file: Region, lowered: readonly Code[]): Diagnostic[] {
  const report = new Report(lowered);
  let diagnostics: readonly Diagnostic[] = report.diagnostics;
  try {
    new Verifier({}).add(file, report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    diagnostics = error.diagnostics;
  }
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Warns if `verify`, with those codes lowered, would refuse what a command is about to write. */
export function reportRefusal(result: Region, lowered: readonly Code[], report: Report): void {
  const refusals = refusalsOf(result, lowered);
  if (refusals.length === 0) return;
  const notes = refusals
    .slice(0, MAX_REASONS)
    .map(({ message, code, place }) => ({ message: `${message} [${code}]`, place }));
  const more =
    refusals.length > notes.length ? [{ message: `and ${refusals.length - notes.length} more` }] : [];
  const isSigned = unlessRejected(() => checksumKind(readContainer(result))) === 'valid';
  const message = isSigned
    ? "the output is signed, but 'dxtool verify' refuses it"
    : "'dxtool verify' refuses the output";
  report.warning('container-signed-invalid', result.place(), message, [...notes, ...more]);
}

/** For an edit, which signs as a side effect. The preview value survives it. */
export function reportSignedByEdit(original: Container, result: Region, report: Report): void {
  const kind = checksumKind(original);
  if (kind === 'valid' || kind === 'preview') return;
  report.warning(
    'container-newly-signed',
    result.place(),
    `the container ${EARLIER_STATES[kind]}, and the output is signed`,
  );
}

/** For `sign`. To mend a checksum is its purpose, so it speaks only where a checksum stands for DXC's validator. */
export function reportSignedOnRequest(original: Container, result: Region, report: Report): void {
  const kind = checksumKind(original);
  if (kind === 'preview')
    report.warning(
      'container-newly-signed',
      result.place(),
      'the preview value is replaced by an ordinary checksum, though no released validator has passed this shader',
    );
  else if (kind !== 'valid' && findPart(original, 'DXIL'))
    report.note(
      'container-newly-signed',
      result.place(),
      `the container ${EARLIER_STATES[kind]}, and the output is signed; dxtool checks only some rules of DXC's validator`,
    );
}
