import type { Region } from '../binary/region.ts';
import { isModule, PARTS, SIGNATURE_PARTS, TOKEN_PARTS, type PartCodec } from '../container/part-table.ts';
import { FEATURE_SPELLINGS } from '../container/parts/features.ts';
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
import { lines, listOf, oneOf, record, type Shape } from '../text/shape.ts';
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

function shaped<T>(shape: Shape<T>, codec: PartCodec<T>): PartForm {
  return typed(shape, codec.read, codec.write);
}

const FEATURES = typed(
  record({ features: listOf(oneOf(FEATURE_SPELLINGS)) }, PART),
  (part) => ({ features: PARTS.SFI0.read(part) }),
  ({ features }) => PARTS.SFI0.write(features),
);
const SIGNATURE = shaped(signatureShape, PARTS.ISGN);

/** How the parts of the table look as text. A part that is not here is dumped as bytes. */
const FORMS = new Map<string, PartForm>([
  ...Object.values(SIGNATURE_PARTS)
    .flat()
    .map((fourCC) => [fourCC, SIGNATURE] as const),
  ...TOKEN_PARTS.map((fourCC) => [fourCC, PROGRAM] as const),
  ...Object.entries({
    RTS0: ROOT_SIGNATURE_FORM,
    RDEF: shaped(reflectionShape, PARTS.RDEF),
    IFCE: shaped(classLinkageShape, PARTS.IFCE),
    SFI0: FEATURES,
    HASH: shaped(hashShape, PARTS.HASH),
    PSV0: shaped(psvShape, PARTS.PSV0),
    ILDN: shaped(debugNameShape, PARTS.ILDN),
    VERS: shaped(versionShape, PARTS.VERS),
    RDAT: RUNTIME_FORM,
    SRCI: SOURCE_INFO_FORM,
    PDBI: PDB_INFO_FORM,
    STAT: shaped(statisticsShape, PARTS.STAT),
  } satisfies Partial<Record<keyof typeof PARTS, PartForm>>),
]);

/** The form of a part that stands by itself. A DXIL module has none here. */
export function formOf(fourCC: string): PartForm | undefined {
  return FORMS.get(fourCC);
}

/** The typed fields of a part, if it has a typed form and can be read. */
export function typedFields(part: Region, fourCC: string, stage: Stage | undefined): object | undefined {
  return isModule(part, fourCC) ? undefined : unlessRejected(() => formOf(fourCC)?.show(part, fourCC, stage));
}
