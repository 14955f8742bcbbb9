/** The parts of a DXIL container whose text leaves out what another part says. */
import { equalBytes, toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { md5 } from '../container/checksum.ts';
import * as dxil from '../container/parts/dxil.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { listingBesideBytes } from '../dxil/raw-program.ts';
import { assembleProgramText, formatProgramText } from '../dxil/program-text.ts';
import { readChanged } from './changes/read.ts';
import { formatChanges } from './changes/write.ts';
import { PART } from './dxbc-shapes.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import { BYTES_FORM, type PartForm } from './form.ts';
import { checkView, showView } from './sealed-view.ts';
import { boolean, hexBytes, lines, optional, record, text, u16 } from '../text/shape.ts';

/** The other parts of the container that is being shown or packed. */
export interface Siblings {
  /** The first part with that code. */
  part(fourCC: string): Region | undefined;
  /** The text of the DXIL part, if the dump has it as text. */
  program(): SourceFile | undefined;
}

/** Only the first part of a kind draws on others, so that a short dump cannot ask for endless work. */
export const NO_SIBLINGS: Siblings = { part: () => undefined, program: () => undefined };

export const MODULE_FORM: PartForm = {
  show: (part) => ({ program: formatProgramText(part) }),
  read(node) {
    record({ program: lines }, PART).read(node);
    return assembleProgramText(embeddedSource(node.child('program')), node.report);
  },
};

/** The fall-back for a module that no text gives back. */
export const RAW_MODULE_FORM: PartForm = {
  show: (part, fourCC, stage) => ({
    ...showView('listing', listingBesideBytes(part)),
    ...BYTES_FORM.show(part, fourCC, stage),
  }),
  read(node) {
    checkView(node, 'listing', 'bytes', "and patch the program with 'disasm' and 'asm --into'");
    return record({ bytes: hexBytes() }, [...PART, 'listing', 'listingSeal']).read(node).bytes;
  },
};

export function changesForm(siblings: Siblings): PartForm {
  return {
    show: (part) => ({ changes: formatChanges(siblings.program()?.text ?? '', formatProgramText(part)) }),
    read(node, fourCC) {
      record({ changes: lines }, PART).read(node);
      const changes = node.child('changes');
      const base =
        siblings.program() ??
        changes.fail("needs a DXIL part with 'program', and can stand only in the first part of its kind");
      return readChanged(base, embeddedSource(changes), fourCC, node.report, assembleProgramText);
    },
  };
}

const hashShape = record<Partial<dxil.ShaderHash>>(
  { includesSource: optional(boolean, false), digest: optional(hexBytes(16), undefined) },
  PART,
);

/** The digest is left out when it is that of its module. */
function hashForm(siblings: Siblings): PartForm {
  const moduleOf = (includesSource: boolean): string => (includesSource ? 'ILDB' : 'DXIL');
  const derive = (includesSource: boolean): Uint8Array | undefined => {
    const part = siblings.part(moduleOf(includesSource));
    return part && unlessRejected(() => md5(dxil.readDxilProgram(part).bitcode));
  };
  return {
    show(part) {
      const { includesSource, digest } = dxil.readShaderHash(part);
      const isDerived = equalBytes(digest, derive(includesSource) ?? new Uint8Array());
      return hashShape.show({ includesSource, digest: isDerived ? undefined : digest }) as object;
    },
    read(node) {
      const { includesSource = false, digest = derive(includesSource) } = hashShape.read(node);
      return dxil.writeShaderHash({
        includesSource,
        digest:
          digest ??
          node.fail(`needs 'digest', because there is no ${moduleOf(includesSource)} program to hash`),
      });
    },
  };
}

const nameShape = record<Partial<dxil.DebugName>>(
  { flags: optional(u16, 0), name: optional(text, undefined) },
  PART,
);

/** The name is left out when it is the one that DXC makes from the hash. */
function debugNameForm(siblings: Siblings): PartForm {
  const derive = (): string | undefined => {
    const part = siblings.part('HASH');
    return part && unlessRejected(() => `${toHex(dxil.readShaderHash(part).digest)}.pdb`);
  };
  return {
    show(part) {
      const { flags, name } = dxil.readDebugName(part);
      return nameShape.show({ flags, name: name === derive() ? undefined : name }) as object;
    },
    read(node) {
      const { flags = 0, name = derive() } = nameShape.read(node);
      return dxil.writeDebugName({
        flags,
        name: name ?? node.fail("needs 'name', because there is no HASH part to make one from"),
      });
    },
  };
}

export function derivedForm(fourCC: string, siblings: Siblings): PartForm | undefined {
  return fourCC === 'HASH' ? hashForm(siblings) : fourCC === 'ILDN' ? debugNameForm(siblings) : undefined;
}
