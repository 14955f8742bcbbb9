import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';

const HEADER = layout('library header', {
  version: 'u32',
  creator: 'u32',
  flags: 'u32',
  count: 'u32',
  offset: 'u32',
});
const FUNCTION = layout('library function', { unused: 'u32', name: 'u32' });
const PARAMETERS = layout('parameter header', { count: 'u32', offset: 'u32' });
const PARAMETER = layout('function parameter', {
  name: 'u32',
  semantic: 'u32',
  type: 'u32',
  class: 'u32',
  rows: 'u32',
  columns: 'u32',
  interpolation: 'u32',
  direction: 'u32',
  inRegister: 'u32',
  inComponent: 'u32',
  outRegister: 'u32',
  outComponent: 'u32',
});

/** LIBH: the table of contents of an FXC library. */
export interface LibraryHeader {
  readonly creator: string;
  readonly flags: number;
  readonly functions: readonly string[];
}

export type FunctionParameter = Readonly<
  Omit<ReturnType<typeof PARAMETER.read>, 'name' | 'semantic'> & { name: string; semantic: string }
>;

export function readLibraryHeader(part: Region): LibraryHeader {
  const { creator, flags, count, offset } = HEADER.read(part, 0);
  const functions = FUNCTION.readArray(part, offset, count, HEADER.offsets.count).map(({ name }) =>
    part.string(name, offset),
  );
  return { creator: part.string(creator, HEADER.offsets.creator), flags, functions };
}

/** LFS0. The first parameter is the function itself, with its result. */
export function readFunctionParameters(part: Region): FunctionParameter[] {
  const { count, offset } = PARAMETERS.read(part, 0);
  const text = (at: number): string => (at === 0 ? '' : part.string(at, offset));
  return PARAMETER.readArray(part, offset, count, 0).map((fields) => ({
    ...fields,
    name: text(fields.name),
    semantic: text(fields.semantic),
  }));
}
