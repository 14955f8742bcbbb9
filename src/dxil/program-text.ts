/** A DXIL, STAT or ILDB part as lossless text, and back. */
import { equalBytes } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { isDxilProgram, readDxilProgram, writeDxilProgram } from '../container/parts/dxil.ts';
import { fail, Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { formatProgramHeader, type ProgramHeader } from './assembly/directives.ts';
import { parseModule, type ParsedModule } from './assembly/parse-module.ts';
import { formatLossless } from './assembly/print-lossless.ts';
import { readMesaModule } from './bitcode/read-mesa.ts';
import { isBareBitcode, readModule } from './bitcode/read-module.ts';
import { writeBitcode } from './bitcode/write-module.ts';
import { checkModule } from './check.ts';
import type { Module } from './ir/model.ts';
import { metadataOf } from './metadata/read.ts';

/** The minor version of `lib_6_x`, which is for linking and has no DXIL version of its own. */
const OFFLINE = 0xf;
/** Mesa's header has this for every shader model. */
const MESA_DXIL_VERSION = { major: 1, minor: 0 };

/** What the module's writer makes of `!dx.shaderModel`, if a header can hold it. */
function impliedHeader(module: Module): ProgramHeader | undefined {
  const { stage, shaderModel, dxilVersion } = metadataOf(module);
  const { major, minor } = shaderModel;
  const usual =
    minor === OFFLINE && module.namedMetadata.has('dx.version') ? dxilVersion : { major: 1, minor };
  const { major: dxilMajor, minor: dxilMinor } = module.mesa ? MESA_DXIL_VERSION : usual;
  const fits = major >= 6 && Math.max(major, minor) <= 0xf && Math.max(dxilMajor, dxilMinor) <= 0xff;
  return stage && fits ? { stage, major, minor, dxilMajor, dxilMinor } : undefined;
}

export function headerOf(file: SourceFile, parsed: ParsedModule): ProgramHeader {
  return (
    parsed.header ??
    impliedHeader(parsed.module) ??
    fail(
      'dxil-invalid-metadata',
      parsed.locateMetadata('dx.shaderModel') ?? { name: file.name },
      'the module needs a stage and a shader model, as in: !dx.shaderModel = !{!{!"ps", i32 6, i32 0}}',
    )
  );
}

export function writeProgram(header: ProgramHeader, module: Module): Uint8Array {
  return writeDxilProgram({ ...header, bitcode: writeBitcode(module) });
}

/** The code means an element by its place in the signature. Its number only shows where it stood before an edit. */
function displacedElements(module: Module): string[] {
  return metadataOf(module).entryPoints.flatMap(({ function: own, inputs, outputs, patchConstants }) =>
    (own?.blocks.length ? [inputs, outputs, patchConstants] : []).flatMap((elements) => {
      const at = elements.findIndex(({ id }, place) => id !== place);
      if (at < 0) return [];
      const { name, id } = elements[at];
      return `the signature element ${quote(name)} has the number ${id} but stands at place ${at}, and the code means an element by its place; number the elements from 0, and change their uses to match`;
    }),
  );
}

/** What is reported even of text that is not checked. */
export function reportWarnings(parsed: ParsedModule, report: Report): void {
  for (const { code, place, message, notes } of parsed.warnings) report.warning(code, place, message, notes);
  const place = parsed.locateMetadata('dx.entryPoints');
  if (place)
    for (const message of displacedElements(parsed.module)) report.warning('dxil-rebound', place, message);
}

export function reportProblems(parsed: ParsedModule, report: Report): void {
  reportWarnings(parsed, report);
  for (const { code, message, instruction, operand } of parsed.isUnchecked ? [] : checkModule(parsed.module))
    report.error(code, parsed.locate(instruction, operand), message);
}

/** The module, with what its writer needs in order to give the same bitcode. */
function readStored(part: Region, bitcode: Uint8Array): Module {
  const module = readModule(part);
  // LLVM names the kinds of attachment in every module. Mesa's form has them only after an edit has attached something.
  if (module.metadataKinds.length === 0) return readMesaModule(part);
  if (module.useListOrders || equalBytes(writeBitcode(module), bitcode)) return module;
  const mesa = readMesaModule(part);
  // Only the order of its constants shows that a compiler kept use lists and found none out of order.
  return equalBytes(writeBitcode(mesa), bitcode) ? mesa : { ...module, useListOrders: new Map() };
}

/** The part's text, which gives the part back if DXC or Mesa wrote it. */
export function formatProgramText(part: Region): string {
  const program = readDxilProgram(part);
  const module = readStored(part, program.bitcode);
  const [header, implied] = [formatProgramHeader(program), impliedHeader(module)];
  return formatLossless(module, [
    ...(implied && formatProgramHeader(implied) === header ? [] : [header]),
    ...(checkModule(module).length > 0 ? ['.unchecked'] : []),
  ]);
}

/** The part's text, or nothing if that would not give the part back. */
export function exactProgramText(part: Region): string | undefined {
  return unlessRejected(() => {
    const text = formatProgramText(part);
    return equalBytes(assembleProgramText({ name: part.name, text }, new Report()), part.bytes)
      ? text
      : undefined;
  });
}

/** The part, or for bitcode without a program's header the part that would hold it. Nothing for any other file. */
export function asProgram(file: Region): Region | undefined {
  if (isDxilProgram(file)) return file;
  if (!isBareBitcode(file)) return undefined;
  const header =
    impliedHeader(readModule(file, { withBodies: false })) ??
    fail('dxil-invalid-metadata', file.place(), 'the bitcode has no !dx.shaderModel, so it is not DXIL');
  return new Region(writeDxilProgram({ ...header, bitcode: file.bytes }), file.name);
}

/** The part that a text stands for. */
export function assembleProgramText(file: SourceFile, report: Report): Uint8Array {
  const parsed = parseModule(file);
  reportProblems(parsed, report);
  report.throwIfFailed();
  return writeProgram(headerOf(file, parsed), parsed.module);
}
