/** Where version 1 of the dump differs: DXIL and RDAT are bytes, with a sealed view beside them. */
import { toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { dxbcChecksum } from '../container/checksum.ts';
import * as dxil from '../container/parts/dxil.ts';
import { readPsv } from '../container/parts/psv0.ts';
import { readSignature, SIGNATURE_PARTS } from '../container/parts/signature.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { formatModule } from '../dxil/assembly/print-listing.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { formatYaml } from '../text/document.ts';
import { PART } from './dxbc-shapes.ts';
import { programShape } from './dxil-shapes.ts';
import { BYTES_FORM, type PartForm } from './form.ts';
import { formOf, isModule, MODULE_PARTS } from './part-forms.ts';
import { runtimeTables } from './runtime-view.ts';
import { hexBytes, lines, record, type Node } from '../text/shape.ts';

function sealOf(text: string): string {
  return `#${toHex(dxbcChecksum(new TextEncoder().encode(text.replace(/\s{2,}|[^\S ]/g, ' ').trim())).subarray(0, 4))}`;
}

/**
 * A view is text that only shows what the bytes beside it hold. Its seal tells whether it was edited, which
 * making it again could not: a later release may well print it better.
 */
function showView(key: string, text: string | undefined): Record<string, string> {
  return text === undefined ? {} : { [key]: text, [`${key}Seal`]: sealOf(text) };
}

function checkView(part: Node, key: string, bytesKey: string): void {
  const view = part.child(key);
  if (view.value === undefined || sealOf(lines.read(view)) === part.child(`${key}Seal`).value) return;
  const message = `'${key}' was edited, but it only shows what '${bytesKey}' holds, in a dump of version 1`;
  part.report.fatal('dump-view-edited', view.span('key'), message, [
    {
      message: `delete '${key}' to pack the bytes as they are, and dump those again: version 2 has text that packs`,
    },
  ]);
}

const DXIL_PROGRAM: PartForm = {
  show(part, fourCC) {
    const { bitcode, ...header } = programShape.show(dxil.readDxilProgram(part)) as Record<string, unknown>;
    // ILDB's listing would repeat the program's, and hold the whole source.
    const listing = fourCC === 'ILDB' ? undefined : unlessRejected(() => formatModule(readModule(part)));
    return { ...header, ...showView('listing', listing), bitcode };
  },
  read(node) {
    checkView(node, 'listing', 'bitcode');
    return dxil.writeDxilProgram(programShape.read(node));
  },
};

const RUNTIME_DATA: PartForm = {
  show: (part) => ({
    ...showView('tables', formatYaml(runtimeTables(part), 1)),
    ...BYTES_FORM.show(part, 'RDAT', undefined),
  }),
  read(node) {
    checkView(node, 'tables', 'bytes');
    return record({ bytes: hexBytes() }, [...PART, 'tables', 'tablesSeal']).read(node).bytes;
  },
};

/** Whether a part's typed form has a field that version 1 did not know. */
function needsVersion2(part: Region, fourCC: string): boolean | undefined {
  if (Object.values(SIGNATURE_PARTS).some((codes) => codes.some((code) => code === fourCC)))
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
