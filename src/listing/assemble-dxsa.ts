import { equalBytes } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { newContainer, writeSigned, type Part } from '../container/container.ts';
import type { PartReader } from '../container/part-reader.ts';
import { writeFeatures } from '../container/parts/features.ts';
import { FXC_PADDING, writeSignature } from '../container/parts/signature.ts';
import { formatProfile } from '../container/profile.ts';
import { unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { unlistedDeclarations } from '../dxsa/isa/check-signatures.ts';
import { checkProgram } from '../dxsa/isa/check.ts';
import { decodeStatement } from '../dxsa/binary/decode.ts';
import { encodeProgram } from '../dxsa/binary/encode.ts';
import { GLOBAL_FLAGS } from '../dxsa/isa/keywords.ts';
import { looksLikeMlir, parseMlir } from '../dxsa/mlir/parser.ts';
import type { ParsedProgram } from '../dxsa/isa/model.ts';
import { parseListing } from '../dxsa/assembly/parser.ts';
import { replacePrograms } from '../dxsa/binary/programs.ts';
import { signaturesOf } from '../dxsa/isa/signatures.ts';
import { globalFlagsOf } from '../dxsa/isa/usage.ts';
import { neededFeatures } from '../derive/dxsa/features.ts';
import { renewLabels } from '../derive/renew.ts';
import { checkDxsaRules } from '../validate/dxsa/rules.ts';
import type { AssembleOptions } from './assemble-options.ts';
import { programContainers, reportDroppedLevel9, reportStaleLevel9, signaturesIn } from './leftover-parts.ts';
import { readSignatureTables } from './read-signature-tables.ts';

/** Reads assembly or MLIR, whichever the text is. */
export function parsePrograms(file: SourceFile, report?: Report): ParsedProgram[] {
  return looksLikeMlir(file)
    ? parseMlir(file, { report, decode: decodeStatement })
    : parseListing(file, report);
}

export function reportProblems(program: ParsedProgram, report: Report): void {
  for (const { code, message, statement, operand, isWarning } of program.isUnchecked
    ? []
    : checkProgram(program)) {
    report[isWarning ? 'warning' : 'error'](code, program.locate(statement, operand), message);
  }
}

/** The signatures of the result are those of the listing's tables or of the container that was edited. */
function reportBrokenRules(program: ParsedProgram, result: PartReader, report: Report): void {
  // A signature that is damaged is for `verify` to report.
  const signatures = program.isUnchecked ? undefined : unlessRejected(() => signaturesIn(result));
  for (const { statement, message } of signatures ? unlistedDeclarations(program, signatures) : [])
    report.warning('dxsa-not-in-signature', program.locate(statement, 0), message);
  for (const { code, statement, message } of program.isUnchecked ? [] : checkDxsaRules(program, signatures))
    report.warning(code, program.locate(statement), message);
}

/** A container whose programs are not changed keeps its labels, right or wrong. */
function replaceIn(target: Region, programs: readonly ParsedProgram[], report: Report): Uint8Array {
  const bytes = replacePrograms(target, programs);
  if (equalBytes(bytes, target.bytes)) return bytes;
  // A part that is damaged is for `verify` to report.
  return unlessRejected(() => renewLabels(new Region(bytes, target.name), report)) ?? bytes;
}

export function assembleDxsa(
  file: SourceFile,
  { output, unchecked }: AssembleOptions,
  report: Report,
): Uint8Array {
  const programs = parsePrograms(file, report);
  const [program] = programs;
  if (typeof output === 'string' && programs.length > 1) {
    report.fatal(
      'dxsa-program-count',
      { name: file.name },
      `the text has ${programs.length} programs; assemble a library with --into`,
    );
  }
  if (output !== 'raw' && !program.profile) {
    report.fatal(
      'dxsa-unknown-profile',
      { file, start: 0, end: 0 },
      'the program of a container needs a profile, such as ps_5_0',
    );
  }
  const bytes =
    output === 'raw'
      ? encodeProgram(program)
      : output === 'container'
        ? containerOf(file, program, report)
        : replaceIn(output, programs, report);
  // A binary that exists is never refused for what it means.
  const isUnchanged = typeof output !== 'string' && equalBytes(bytes, output.bytes);
  if (!unchecked && !isUnchanged) for (const one of programs) reportProblems(one, report);
  if (output !== 'raw' && !report.hasErrors) {
    const results = programContainers(new Region(bytes, file.name));
    const originals = output === 'container' ? [] : programContainers(output);
    results.forEach((result, at) => {
      if (!unchecked && !isUnchanged) reportBrokenRules(programs[at], result, report);
      reportDroppedLevel9(programs[at], result, report);
      if (at < originals.length) reportStaleLevel9(originals[at], result, report);
    });
  }
  report.throwIfFailed();
  return bytes;
}

/** The parts that Direct3D needs, in FXC's order. Reflection cannot be made from assembly. */
function containerOf(file: SourceFile, program: ParsedProgram, report: Report): Uint8Array {
  const { profile } = program;
  if (!profile) throw new Error('the profile was checked');
  const { stage, major } = profile;
  if (stage === 'library') {
    report.fatal(
      'dxsa-unknown-profile',
      { name: file.name },
      `a ${formatProfile(profile)} function needs its library; assemble it with --into`,
    );
  }
  const { input, output, patchConstant } = {
    ...signaturesOf(program),
    ...readSignatureTables(file, stage, report),
  };
  const all = [...input, ...output, ...patchConstant];
  const features = neededFeatures(program, (kind) => ({ input, output, patchConstant })[kind], true);
  // A Direct3D 10 runtime must not find a program that it would misread.
  const suitsDirect3D10 =
    major === 4 &&
    stage !== 'compute' &&
    (globalFlagsOf(program) & ~(GLOBAL_FLAGS.refactoringAllowed | GLOBAL_FLAGS.skipOptimization)) === 0;
  const hasPrecision =
    all.some(({ minPrecision }) => minPrecision !== 0) || features.includes('minPrecision');
  const signature = (plain: string, withPrecision: string, elements: typeof input): Part => {
    const fourCC = hasPrecision ? withPrecision : plain;
    return { fourCC, data: writeSignature({ elements, padding: FXC_PADDING }, fourCC) };
  };
  const patch = signature('PCSG', 'PSG1', patchConstant);
  const parts = [
    signature('ISGN', 'ISG1', input),
    stage === 'domain' && patch,
    signature(stage === 'geometry' && major === 5 ? 'OSG5' : 'OSGN', 'OSG1', output),
    stage === 'hull' && patch,
    {
      fourCC: suitsDirect3D10 ? 'SHDR' : 'SHEX',
      data: encodeProgram(program),
    },
    features.length > 0 && { fourCC: 'SFI0', data: writeFeatures(features) },
  ];
  return writeSigned(newContainer(parts.filter((part) => part !== false)));
}
