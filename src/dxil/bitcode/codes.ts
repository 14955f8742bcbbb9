/** The numbers of LLVM 3.7's blocks and records, and the layouts of fields that hold several things. */
import { ORDERINGS, type Keyword } from '../ir/keywords.ts';
import type { Atomicity, Operation } from '../ir/model.ts';

export const MAGIC = 0xdec04342;
/** The ids that every block has, before those of its abbreviations. */
export const ENTRIES = {
  endBlock: 0,
  enterBlock: 1,
  defineAbbreviation: 2,
  unabbreviated: 3,
  abbreviated: 4,
};
/** The encodings, by their numbers in an abbreviation's definition. A literal has no number. */
export const ENCODINGS = [undefined, 'fixed', 'vbr', 'array', 'char6', 'blob'] as const;
export const CHAR6 = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._';

/** One field of an abbreviation. `value` is the literal, or the width. */
export interface Encoding {
  readonly form: 'literal' | NonNullable<(typeof ENCODINGS)[number]>;
  readonly value: number;
}

export const BLOCKS = {
  info: 0,
  module: 8,
  attributes: 9,
  attributeGroups: 10,
  constants: 11,
  function: 12,
  identification: 13,
  symbols: 14,
  metadata: 15,
  attachments: 16,
  types: 17,
  useLists: 18,
};

export const SET_BLOCK_ID = 1;

export const MODULE = {
  version: 1,
  triple: 2,
  dataLayout: 3,
  section: 5,
  variable: 7,
  function: 8,
  comdat: 12,
};
/** The version of LLVM 3.7, in which operands are numbered backwards. */
export const RELATIVE_IDS = 1;
export const VARIABLE_FLAGS = { constant: 1, explicitType: 2, addressSpaceShift: 2 };

export const ATTRIBUTE = { list: 2, group: 3 };
export const ATTRIBUTE_FORMS = { plain: 0, withNumber: 1, string: 3, stringWithValue: 4 };

export const TYPE = {
  count: 1,
  opaque: 6,
  integer: 7,
  pointer: 8,
  array: 11,
  vector: 12,
  literalStruct: 18,
  name: 19,
  namedStruct: 20,
  function: 21,
};

export const CONSTANT = {
  setType: 1,
  zero: 2,
  undef: 3,
  integer: 4,
  wideInteger: 5,
  float: 6,
  aggregate: 7,
  string: 8,
  cString: 9,
  binary: 10,
  cast: 11,
  getelementptr: 12,
  select: 13,
  extractelement: 14,
  insertelement: 15,
  shufflevector: 16,
  compare: 17,
  resizingShuffle: 19,
  inBoundsGetelementptr: 20,
  data: 22,
};

/** The records of debug information are in `DEBUG_FORMS`. */
export const METADATA_RECORD = {
  string: 1,
  value: 2,
  tuple: 3,
  name: 4,
  distinctTuple: 5,
  kind: 6,
  namedNode: 10,
  attachment: 11,
};

/** The records of a symbol table and of a block of use lists. */
export const ABOUT = { value: 1, block: 2 };

export const FUNCTION = { blockCount: 1, sameLocation: 33, location: 35 };

/** These are the instructions that DXIL allows. */
export const INSTRUCTION = {
  binary: 2,
  cast: 3,
  extractelement: 6,
  insertelement: 7,
  shufflevector: 8,
  ret: 10,
  br: 11,
  switch: 12,
  unreachable: 15,
  phi: 16,
  alloca: 19,
  load: 20,
  extractvalue: 26,
  insertvalue: 27,
  compare: 28,
  select: 29,
  call: 34,
  fence: 36,
  /** Mesa writes this one. It gives only the value that was read, so it is a `cmpxchg` and an `extractvalue`. */
  oldCmpxchg: 37,
  atomicrmw: 38,
  atomicLoad: 41,
  getelementptr: 43,
  store: 44,
  atomicStore: 45,
  cmpxchg: 46,
} satisfies Record<Operation['kind'] | 'atomicLoad' | 'atomicStore' | 'oldCmpxchg', number>;
export const CALL_FLAGS = { tail: 0x4001, explicitType: 1 << 15, conventionShift: 1, conventionMask: 0x3ff };
export const ALLOCA_FLAGS = { alignment: 0x1f, explicitType: 1 << 6 };

/** How many bits the integers take that Godot patches in place: five chunks of eight. */
export const PADDED_BITS = 40;

/** What an old `cmpxchg` does when it fails: the ordering that it has on success, without the release. */
export function failureOrderingOf({ ordering }: Atomicity): Keyword {
  const weaker = new Map([
    ['release', 'monotonic'],
    ['acq_rel', 'acquire'],
  ]).get(ordering.keyword);
  return ORDERINGS.withKeyword(weaker ?? '') ?? ordering;
}

/** An alignment is stored as its logarithm plus one, and 0 is none. */
export function encodeAlignment(bytes: number): number {
  return 32 - Math.clz32(bytes);
}

/** The sign goes into the lowest bit. Minus zero stands for the least 64-bit number. */
export function encodeSigned(value: bigint): bigint {
  return BigInt.asUintN(64, value < 0n ? (-value << 1n) | 1n : value << 1n);
}

export function decodeSigned(field: bigint): bigint {
  return field === 1n ? -(1n << 63n) : field & 1n ? -(field >> 1n) : field >> 1n;
}
