import type { Region } from '../../binary/region.ts';
import { NO_ATTRIBUTES, type AttributeList } from '../ir/attributes.ts';
import { ConstantPool } from '../ir/constants.ts';
import {
  FLOAT_OPERATORS,
  FLOAT_PREDICATES,
  INTEGER_OPERATORS,
  INTEGER_PREDICATES,
  type Keyword,
  type KeywordTable,
  type Operator,
} from '../ir/keywords.ts';
import { MetadataPool } from '../ir/metadata.ts';
import {
  MAX_ALIGNMENT,
  newInstruction,
  type FunctionDefinition,
  type Instruction,
  type Metadata,
  type MetadataNode,
  type Value,
} from '../ir/model.ts';
import { isData, scalarOf, TypePool, type Type } from '../ir/types.ts';
import { Typing } from '../ir/typing.ts';
import type { BitRecord, Block } from './read-bitstream.ts';

/** As many characters as may safely be the arguments of one call. */
const SHORT_TEXT = 4096;
const isByte = (field: number): boolean => field <= 0xff;

/** What a reader can note of how values were stored. The module does not tell, since equal constants are one. */
export interface Trace {
  /** The record of each constant. */
  readonly constants: BitRecord[];
  /** The number of each value that a constant, metadata or an instruction mentions. */
  readonly mentions: number[];
  /** The function that each number of a signature or of a pointer to one was stated for. */
  readonly typeOwners: Map<number, FunctionDefinition>;
  /** The lists that were stored with an attribute twice. */
  readonly doubled: Set<AttributeList>;
  /** As `MesaLayout` has them. */
  readonly storedNames: Map<string, string>;
}

/** The tables of the module that is being read, and a cursor over the fields of its current record. */
export class Context {
  readonly typePool = new TypePool();
  readonly constantPool = new ConstantPool();
  readonly metadataPool = new MetadataPool();
  readonly typing = new Typing(this.typePool, () => this.fail('an operand has the wrong type'));
  readonly types: Type[] = [];
  readonly values: Value[] = [];
  /** The instructions that have been used and are yet to be defined, by the numbers of their values. */
  readonly awaited = new Map<number, Instruction>();
  readonly metadata: Metadata[] = [];
  readonly attributes: AttributeList[] = [NO_ATTRIBUTES];
  readonly namedMetadata = new Map<string, MetadataNode[]>();
  readonly metadataKinds: string[] = [];
  readonly useListOrders = new Map<Value, readonly number[]>();
  record: BitRecord = { kind: 'record', code: 0, fields: [], wide: undefined, offset: 0, size: 0 };
  readonly trace: Trace | undefined;
  /** Whether to read the source files in debug information, and the place of each instruction in them. */
  withSources = true;
  private readonly part: Region;
  private position = 0;

  constructor(part: Region, trace?: Trace) {
    this.part = part;
    this.trace = trace;
  }

  /** Moves to a record, and returns its code. */
  open(record: BitRecord): number {
    this.record = record;
    this.position = 0;
    return record.code;
  }

  /** Reads from another record, and then goes on with the current one. */
  within<T>(other: BitRecord, read: (code: number) => T): T {
    const { record, position } = this;
    const result = read(this.open(other));
    this.record = record;
    this.position = position;
    return result;
  }

  fail(message: string, { offset }: Pick<Block, 'offset'> = this.record): never {
    this.part.fail('dxil-invalid-bitcode', offset, `cannot read the bitcode: ${message}`);
  }

  unknown(what: string, code: number): never {
    this.fail(`${what} ${code} is not one that DXIL has; it is damaged, or from a newer LLVM`);
  }

  get left(): number {
    return this.record.fields.length - this.position;
  }

  number(): number {
    return this.record.fields[this.position++] ?? this.fail('a record has too few fields');
  }

  boolean(): boolean {
    return this.number() !== 0;
  }

  /** A field that may be left out. */
  optional(): number {
    return this.left > 0 ? this.number() : 0;
  }

  exact(): bigint {
    const value = this.number();
    return this.record.wide?.get(this.position - 1) ?? BigInt(value);
  }

  /** Reads items until the record ends. */
  rest<T>(read: () => T): T[] {
    const items: T[] = [];
    while (this.left > 0) items.push(read());
    return items;
  }

  /** The fields that are left. Unlike an array that has grown, this one has no room to spare. */
  numbers(): number[] {
    const { fields } = this.record;
    const numbers = fields.slice(this.position);
    this.position = fields.length;
    return numbers;
  }

  text(length = this.left): string {
    const { fields } = this.record;
    if (this.position === 0 && length === fields.length && length <= SHORT_TEXT && fields.every(isByte)) {
      this.position = length;
      return String.fromCharCode(...fields);
    }
    // Debug information holds whole source files, and adding one character at a time would make an object of each.
    const chunks: string[] = [];
    for (let left = length; left > 0; left -= SHORT_TEXT) {
      const codes = Array<number>(Math.min(left, SHORT_TEXT));
      for (let at = 0; at < codes.length; at++) codes[at] = this.number() & 0xff;
      chunks.push(String.fromCharCode(...codes));
    }
    return chunks.join('');
  }

  /** Returns a function that makes the names of one table differ, as LLVM does: it adds the next number to a repeat. */
  namer(sigil: '%' | '@'): (stored: string) => string {
    const taken = new Set<string>();
    let count = 0;
    return (stored) => {
      let name = stored;
      while (name !== '' && taken.has(name))
        name = sigil === '%' ? `${stored}.${count++}` : `${stored}${++count}`;
      taken.add(name);
      if (name !== stored) this.trace?.storedNames.set(sigil + name, stored);
      return name;
    };
  }

  keyword<Row extends Keyword>(table: KeywordTable<Row>, code = this.number()): Row {
    return table.withCode(code) ?? this.unknown(table.noun, code);
  }

  /** The operator or the predicate that a code stands for, with operands of this type. */
  operator(kind: 'binary' | 'compare', type: Type, code = this.number()): Operator {
    const isFloat = scalarOf(type).kind === 'float';
    if (kind === 'binary') return this.keyword(isFloat ? FLOAT_OPERATORS : INTEGER_OPERATORS, code);
    return this.keyword(isFloat ? FLOAT_PREDICATES : INTEGER_PREDICATES, code);
  }

  /** In bytes. */
  alignment(field = this.number()): number {
    const bytes = field === 0 ? 0 : 2 ** (field - 1);
    return bytes <= MAX_ALIGNMENT ? bytes : this.fail('an alignment is too large');
  }

  type(): Type {
    const id = this.number();
    return this.types[id] ?? this.fail(`there is no type ${id}`);
  }

  pointee(type: Type): Type {
    return type.kind === 'pointer' ? type.pointee : this.fail('an operand is no pointer');
  }

  /** A value that is defined, or else a later instruction, which must have this type. */
  value(id: number, type: Type): Value {
    this.trace?.mentions.push(id);
    let found = this.values[id] ?? this.awaited.get(id);
    if (found) return found;
    if (!isData(type)) this.fail('an operand has the wrong type');
    this.awaited.set(id, (found = newInstruction(type)));
    return found;
  }

  attributeList(): AttributeList {
    return this.attributes[this.number()] ?? this.fail('a record refers to attributes that are not there');
  }

  metadataAt(id: number): Metadata {
    return this.metadata[id] ?? this.fail('metadata refers to a node that is never defined');
  }

  /** A metadata id that is one more than the index, so that 0 is null. */
  metadataOrNull(): Metadata | undefined {
    const id = this.number();
    return id === 0 ? undefined : this.metadataAt(id - 1);
  }

  node(): MetadataNode {
    const found = this.metadataAt(this.number());
    return found.kind === 'node' ? found : this.fail('a string or a value stands where a node must');
  }
}
