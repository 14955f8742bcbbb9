import { ASSEMBLY_CODES } from './catalogue/assembly.ts';
import { MLIR_CODES } from './catalogue/mlir.ts';
import { DUMP_CODES } from './catalogue/dumps.ts';
import { DXIL_CODES } from './catalogue/dxil.ts';
import { VERIFY_CODES } from './catalogue/verify.ts';
import { COMPILER_CODES } from './catalogue/compilers.ts';
import type { Entry } from './catalogue/entry.ts';
import { FILE_CODES } from './catalogue/files.ts';
import { PREPROCESSOR_CODES } from './catalogue/preprocessor.ts';
import { ROOT_SIGNATURE_CODES } from './catalogue/root-signatures.ts';
import { LABEL_CODES } from './catalogue/labels.ts';
import { PROGRAM_CODES } from './catalogue/programs.ts';
import { INTERFACE_CODES } from './catalogue/interfaces.ts';
import { APPLICATION_CODES } from './catalogue/application.ts';

import { RUNNING_CODES } from './catalogue/running.ts';

const ENTRIES = {
  ...FILE_CODES,
  ...PREPROCESSOR_CODES,
  ...ROOT_SIGNATURE_CODES,
  ...ASSEMBLY_CODES,
  ...MLIR_CODES,
  ...DXIL_CODES,
  ...DUMP_CODES,
  ...VERIFY_CODES,
  ...COMPILER_CODES,
  ...RUNNING_CODES,
  ...APPLICATION_CODES,
  ...INTERFACE_CODES,
  ...PROGRAM_CODES,
  ...LABEL_CODES,
};

/** Codes are a public interface: one may be added, but never renamed or removed. */
export type Code = keyof typeof ENTRIES;

/** Feeds `dxtool explain` and the diagnostics page. A test runs every example. */
export const CATALOGUE: Readonly<Record<Code, Entry>> = ENTRIES;
export const CODES = (Object.keys(ENTRIES) as Code[]).sort();

export function isCode(text: string): text is Code {
  return Object.hasOwn(ENTRIES, text);
}
