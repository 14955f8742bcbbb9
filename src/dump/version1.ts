/** Where version 1 of the dump differs: DXIL and RDAT are bytes, with a sealed view beside them. */
import type { Region } from '../binary/region.ts';
import { isModule, MODULE_PARTS, partRow } from '../container/part-table.ts';
import * as dxil from '../container/parts/dxil.ts';
import { readPsv } from '../container/parts/psv0.ts';
import { readSignature } from '../container/parts/signature.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { listingBesideBytes } from '../dxil/raw-program.ts';
import { formatYaml } from '../text/document.ts';
import { PART } from './dxbc-shapes.ts';
import { programShape } from './dxil-shapes.ts';
import { BYTES_FORM, type PartForm } from './form.ts';
import { formOf } from './part-forms.ts';
import { runtimeTables } from './runtime-view.ts';
import { checkView, showView } from './sealed-view.ts';
import { hexBytes, record } from '../text/shape.ts';

const ADVICE = 'and dump those again: version 2 has text that packs';

const DXIL_PROGRAM: PartForm = {
  show(part, fourCC) {
    const { bitcode, ...header } = programShape.show(dxil.readDxilProgram(part)) as Record<string, unknown>;
    // ILDB's listing would repeat the program's, and hold the whole source.
    const listing = fourCC === 'ILDB' ? undefined : listingBesideBytes(part);
    return { ...header, ...showView('listing', listing), bitcode };
  },
  read(node) {
    checkView(node, 'listing', 'bitcode', ADVICE);
    return dxil.writeDxilProgram(programShape.read(node));
  },
};

const RUNTIME_DATA: PartForm = {
  show: (part) => ({
    ...showView('tables', formatYaml(runtimeTables(part), 1)),
    ...BYTES_FORM.show(part, 'RDAT', undefined),
  }),
  read(node) {
    checkView(node, 'tables', 'bytes', ADVICE);
    return record({ bytes: hexBytes() }, [...PART, 'tables', 'tablesSeal']).read(node).bytes;
  },
};

/** Whether a part's typed form has a field that version 1 did not know. */
function needsVersion2(part: Region, fourCC: string): boolean | undefined {
  if (partRow(fourCC)?.signature)
    return unlessRejected(() =>
      readSignature(part, fourCC).elements.some(({ nameAt }) => nameAt !== undefined),
    );
  if (fourCC === 'PSV0') return unlessRejected(() => readPsv(part).indexTable !== undefined);
  return fourCC === 'SRCI' || fourCC === 'PDBI';
}

export function version1Form(part: Region, fourCC: string): PartForm | undefined {
  if (isModule(part, fourCC)) return DXIL_PROGRAM;
  if (fourCC === 'RDAT') return RUNTIME_DATA;
  return needsVersion2(part, fourCC) ? undefined : formOf(fourCC);
}

/** The form of a part with these keys, if only version 1 has it. */
export function sealedForm(fourCC: string, keys: readonly string[]): PartForm | undefined {
  if (MODULE_PARTS.includes(fourCC) && keys.includes('bitcode')) return DXIL_PROGRAM;
  return fourCC === 'RDAT' && keys.includes('tablesSeal') ? RUNTIME_DATA : undefined;
}
