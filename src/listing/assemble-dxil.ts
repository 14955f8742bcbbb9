/** DXIL text to a container, or into one. */
import { equalBytes } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import {
  findPart,
  newContainer,
  writeEdited,
  writeSigned,
  type Container,
  type Part,
} from '../container/container.ts';
import { removeParts, setPart, setRootSignature } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { readDxilProgram } from '../container/parts/dxil.ts';
import { formatProfile, STAGES, type Stage } from '../container/profile.ts';
import { fail, unlessRejected, type Place, type Report } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import type { ProgramHeader } from '../dxil/assembly/directives.ts';
import { checkModule } from '../dxil/check.ts';
import { parseModule, type ParsedModule } from '../dxil/assembly/parse-module.ts';
import { formatModule } from '../dxil/assembly/print-listing.ts';
import { parseRawProgram } from '../dxil/raw-program.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import type { Module } from '../dxil/ir/model.ts';
import { hasDebugInformation, stripDebugInformation } from '../dxil/ir/strip-debug.ts';
import { isForValidator, metadataOf } from '../dxil/metadata/read.ts';
import { derivedParts, hashPart, obstacleIn } from '../derive/dxil/parts.ts';
import { describeFlagChange, repooled, withUsedFlags } from '../derive/dxil/set-flags.ts';
import { reportStaleReflection } from '../derive/reflection.ts';
import { withDxilLabels } from '../derive/renew.ts';
import { validateModule } from '../validate/validate.ts';
import { headerOf, reportWarnings, writeProgram } from '../dxil/program-text.ts';
import type { AssembleOptions } from './assemble-options.ts';

const ROOT_SIGNATURE = 'dx.rootSignature';
/** The first validator that knows the HASH part. */
const HASH_VALIDATOR = 5;

export function looksLikeDxil({ text }: SourceFile): boolean {
  return /^[ \t\xa0]*(target[ \t\xa0]+(triple|datalayout)\b|(define|declare)[ \t\xa0][^\r\n@]*@|!dx\.\w+[ \t\xa0]*=|\.bytes\b)/m.test(
    text,
  );
}

function isLibrary(stage: Stage): boolean {
  return STAGES.some(({ name, prefix }) => name === stage && prefix === 'lib');
}

interface Program {
  readonly header: ProgramHeader;
  readonly module: Module;
  /** The part that holds all of the module, if that has been written. */
  readonly whole?: Uint8Array;
}

function withoutRootSignature(module: Module): Module {
  if (!metadataOf(module).rootSignature) return module;
  return {
    ...module,
    namedMetadata: new Map([...module.namedMetadata].filter(([name]) => name !== ROOT_SIGNATURE)),
  };
}

/** The parts that hold a module. DXC keeps its root signature and its debug information out of the DXIL part. */
function programParts({ header, module, whole }: Program): {
  rootSignature?: Uint8Array;
  debug?: Part;
  program: Part;
} {
  const { rootSignature } = metadataOf(module);
  const rest = withoutRootSignature(module);
  const data = (rest === module && whole) || writeProgram(header, rest);
  if (!hasDebugInformation(rest)) return { rootSignature, program: { fourCC: 'DXIL', data } };
  const program = { fourCC: 'DXIL', data: writeProgram(header, stripDebugInformation(rest)) };
  return { rootSignature, debug: { fourCC: 'ILDB', data }, program };
}

function placeOf(file: SourceFile, parsed: ParsedModule, metadataName: string): Place {
  return parsed.locateMetadata(metadataName) ?? { name: file.name };
}

function containerOf(file: SourceFile, parsed: ParsedModule, header: ProgramHeader): Container {
  const { module } = parsed;
  if (isLibrary(header.stage))
    fail(
      'dxil-needs-container',
      placeOf(file, parsed, 'dx.shaderModel'),
      `a library (${formatProfile(header)}) needs its compiled container; assemble it with --into`,
    );
  const obstacle = obstacleIn(module);
  if (obstacle) fail('dxil-invalid-metadata', placeOf(file, parsed, obstacle.name), obstacle.message);
  const metadata = metadataOf(module);
  if (metadata.flags.has('linearAlgebra'))
    fail(
      'dxil-needs-container',
      placeOf(file, parsed, 'dx.entryPoints'),
      "PSV0's tables of matrix operations are not derived, so this shader needs its compiled container; assemble it with --into",
    );
  const derived = derivedParts(module);
  const { rootSignature, debug, program } = programParts({ header, module });
  return newContainer([
    ...derived,
    ...(rootSignature ? [{ fourCC: 'RTS0', data: rootSignature }] : []),
    ...(debug ? [debug] : []),
    ...(isForValidator(metadata, HASH_VALIDATOR) ? [hashPart(program.data)] : []),
    program,
  ]);
}

function withProgram(container: Container, program: Part): Container {
  const replaced = setPart(container, program);
  return findPart(container, 'HASH') ? setPart(replaced, hashPart(program.data)) : replaced;
}

/** The target with the labels of a new module. */
function relabelled(target: PartReader, module: Module, report: Report): Container {
  const obstacle = obstacleIn(module);
  if (!obstacle) return withDxilLabels(target, module, true, report);
  report.warning(
    'dxil-stale-part',
    target.file.place(),
    `the parts that describe the program are kept as they were, because ${obstacle.message}`,
  );
  return target.container;
}

function replaceProgram(target: PartReader, edited: Program, report: Report): Container {
  const before = target.profile();
  if (before && before.stage !== edited.header.stage)
    report.warning(
      'dxil-stale-part',
      target.file.place(),
      `the container is of a ${formatProfile(before)} program, and the text of a ${formatProfile(edited.header)} one; the reflection and the root signature are those of the old program`,
    );
  const labelled = relabelled(target, edited.module, report);
  const { rootSignature, debug, program } = programParts(edited);
  let container = withProgram(labelled, program);
  if (rootSignature) container = setRootSignature(container, rootSignature);
  if (debug) return setPart(container, debug);
  if (findPart(container, 'ILDB'))
    report.warning(
      'dxil-stale-part',
      target.file.place(),
      'ILDB has the old program with its debug information, and is dropped',
    );
  return removeParts(container, ['ILDB']);
}

/** DXC's listing leaves out how a module was stored, so only the text can tell that nothing was edited. */
function isListingOf(parts: PartReader, { text }: SourceFile): boolean {
  const listed = parts.part('ILDB') ?? parts.part('DXIL');
  // The lossless text numbers no metadata.
  if (!listed || !/^[ \t\xa0]*!\d+[ \t\xa0]*=/m.test(text)) return false;
  const listing = unlessRejected(() => formatModule(readModule(listed)));
  if (listing === undefined) return false;
  const linesOf = (all: string): string[] =>
    all
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .filter(Boolean);
  const [typed, expected] = [linesOf(text), linesOf(listing)];
  const tables = typed.length - expected.length;
  return (
    tables >= 0 &&
    typed.every((line, at) => (at < tables ? line.startsWith(';') : line === expected[at - tables]))
  );
}

function programIn(parts: PartReader, target: Region): Region {
  return (
    parts.part('DXIL') ??
    fail('container-missing-part', target.place(), 'the container has no DXIL program to replace')
  );
}

function assembleRaw(
  file: SourceFile,
  data: Uint8Array,
  output: AssembleOptions['output'],
  report: Report,
): Uint8Array {
  readDxilProgram(new Region(data, file.name));
  if (output === 'raw') return data;
  if (output === 'container')
    fail(
      'dxil-needs-container',
      { name: file.name },
      'a program that is given as bytes needs its container; assemble it with --into',
    );
  const parts = new PartReader(output);
  if (equalBytes(programIn(parts, output).bytes, data)) return output.bytes;
  const module = unlessRejected(() => readModule(new Region(data, file.name)));
  const container = module ? relabelled(parts, module, report) : parts.container;
  return writeEdited(withProgram(container, { fourCC: 'DXIL', data }));
}

function refuseIllFormed(parsed: ParsedModule, report: Report): void {
  for (const { code, message, instruction, operand } of checkModule(parsed.module))
    report.error(code, parsed.locate(instruction, operand), message);
  report.throwIfFailed();
}

/** The rules are for what the DXIL part holds. This strips the module's debug information, so write the module first. */
function warnOfBrokenRules(file: SourceFile, parsed: ParsedModule, module: Module, report: Report): void {
  const rest = withoutRootSignature(module);
  const finished = hasDebugInformation(rest) ? stripDebugInformation(rest) : rest;
  for (const { code, message, instruction, operand, metadata } of validateModule(finished)) {
    const place = instruction
      ? parsed.locate(instruction, operand)
      : placeOf(file, parsed, metadata ?? 'dx.entryPoints');
    report.warning(code, place, message);
  }
}

function assembleInto(
  file: SourceFile,
  parsed: ParsedModule,
  target: PartReader,
  isChecked: boolean,
  report: Report,
): Uint8Array {
  const header = headerOf(file, parsed);
  const old = programIn(target, target.file);
  const whole = writeProgram(header, parsed.module);
  if (equalBytes(whole, old.bytes)) return target.file.bytes;
  const keepsFlags = !isChecked || obstacleIn(parsed.module);
  const module = keepsFlags ? parsed.module : withUsedFlags(parsed.module);
  if (isChecked) refuseIllFormed(parsed, report);
  let edited: Program = { header, module, whole };
  if (module !== parsed.module) {
    const change = describeFlagChange(parsed.module, module);
    report.note('label-flags-renewed', placeOf(file, parsed, 'dx.entryPoints'), change);
    edited = { header, module: repooled(header, module) };
  }
  const container = replaceProgram(target, edited, report);
  if (isChecked) warnOfBrokenRules(file, parsed, module, report);
  reportStaleReflection(target, report, module);
  report.throwIfFailed();
  return writeEdited(container);
}

export function assembleDxil(
  file: SourceFile,
  { output, unchecked }: AssembleOptions,
  report: Report,
): Uint8Array {
  const raw = parseRawProgram(file);
  if (raw) return assembleRaw(file, raw, output, report);
  // A binary that exists is never refused for what it means, and keeps its hash and its checksum.
  if (typeof output !== 'string' && isListingOf(new PartReader(output), file)) return output.bytes;
  const parsed = parseModule(file);
  reportWarnings(parsed, report);
  const isChecked = !unchecked && !parsed.isUnchecked;
  if (typeof output !== 'string')
    return assembleInto(file, parsed, new PartReader(output), isChecked, report);
  const header = headerOf(file, parsed);
  if (isChecked) refuseIllFormed(parsed, report);
  const bytes =
    output === 'raw' ? writeProgram(header, parsed.module) : writeSigned(containerOf(file, parsed, header));
  if (isChecked) warnOfBrokenRules(file, parsed, parsed.module, report);
  report.throwIfFailed();
  return bytes;
}
