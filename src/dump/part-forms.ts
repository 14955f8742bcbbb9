import type { Region } from '../binary/region.ts';
import * as dxil from '../container/parts/dxil.ts';
import { FEATURE_SPELLINGS, readFeatures, writeFeatures } from '../container/parts/features.ts';
import { readClassLinkage, writeClassLinkage } from '../container/parts/interfaces.ts';
import { readPsv, writePsv } from '../container/parts/psv0.ts';
import { readReflection, writeReflection } from '../container/parts/rdef.ts';
import { readSignature, SIGNATURE_PARTS, writeSignature } from '../container/parts/signature.ts';
import { readStatistics, writeStatistics } from '../container/parts/statistics.ts';
import type { Stage } from '../container/profile.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { streamProgram } from '../dxsa/binary/decode.ts';
import { encodeProgram } from '../dxsa/binary/encode.ts';
import { parseListing } from '../dxsa/assembly/parser.ts';
import { formatProgram } from '../dxsa/assembly/printer.ts';
import { reportProblems } from '../listing/assemble-dxsa.ts';
import { classLinkageShape, PART, reflectionShape, signatureShape, statisticsShape } from './dxbc-shapes.ts';
import { debugNameShape, hashShape, psvShape, versionShape } from './dxil-shapes.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import { typed, type PartForm } from './form.ts';
import { ROOT_SIGNATURE_FORM } from './root-signature-form.ts';
import { RUNTIME_FORM } from './runtime-form.ts';
import { lines, listOf, oneOf, record } from '../text/shape.ts';
import { PDB_INFO_FORM, SOURCE_INFO_FORM } from './source-forms.ts';

const PROGRAM: PartForm = {
  show: (part) => ({ program: formatProgram(streamProgram(part)) }),
  read(node) {
    record({ program: lines }, PART).read(node);
    const text = node.child('program');
    const programs = parseListing(embeddedSource(text), node.report);
    if (programs.length > 1 || !programs[0].profile)
      text.fail('must be one program that starts with its profile');
    reportProblems(programs[0], node.report);
    return encodeProgram(programs[0]);
  },
};

const SIGNATURE = typed(signatureShape, readSignature, writeSignature);
const STATISTICS = typed(statisticsShape, readStatistics, writeStatistics);

const FORMS = new Map<string, PartForm>([
  ...Object.values(SIGNATURE_PARTS).flatMap((fourCCs) =>
    fourCCs.map((fourCC) => [fourCC, SIGNATURE] as const),
  ),
  ['SHDR', PROGRAM],
  ['SHEX', PROGRAM],
  ['RTS0', ROOT_SIGNATURE_FORM],
  ['RDEF', typed(reflectionShape, readReflection, writeReflection)],
  ['IFCE', typed(classLinkageShape, readClassLinkage, writeClassLinkage)],
  [
    'SFI0',
    typed(
      record({ features: listOf(oneOf(FEATURE_SPELLINGS)) }, PART),
      (part) => ({ features: readFeatures(part) }),
      ({ features }) => writeFeatures(features),
    ),
  ],
  ['HASH', typed(hashShape, dxil.readShaderHash, dxil.writeShaderHash)],
  ['PSV0', typed(psvShape, (part, _, stage) => readPsv(part, stage), writePsv)],
  ['ILDN', typed(debugNameShape, dxil.readDebugName, dxil.writeDebugName)],
  ['VERS', typed(versionShape, dxil.readCompilerVersion, dxil.writeCompilerVersion)],
  ['RDAT', RUNTIME_FORM],
  ['SRCI', SOURCE_INFO_FORM],
  ['PDBI', PDB_INFO_FORM],
  ['STAT', STATISTICS],
]);

export const MODULE_PARTS: readonly string[] = ['DXIL', 'ILDB', 'STAT'];

/** In a DXIL container, STAT is a module that holds the reflection. */
export function isModule(part: Region, fourCC: string): boolean {
  return MODULE_PARTS.includes(fourCC) && (fourCC !== 'STAT' || dxil.isDxilProgram(part));
}

/** The form of a part that stands by itself. A DXIL module has none here. */
export function formOf(fourCC: string): PartForm | undefined {
  return FORMS.get(fourCC);
}

/** The typed fields of a part, if it has a typed form and can be read. */
export function typedFields(part: Region, fourCC: string, stage: Stage | undefined): object | undefined {
  return isModule(part, fourCC) ? undefined : unlessRejected(() => formOf(fourCC)?.show(part, fourCC, stage));
}
