/**
 * The text of one translation, and the names in it. `t` is the thread, `d` the dispatch, `mN` a variable's memory, `kN`
 * a link, `vN` the value of the instruction at site N, and `uN` its origin if it may be uninitialised.
 */
import { fail } from '../../diagnostics/diagnostic.ts';
import { quote } from '../../diagnostics/phrases.ts';
import type { Instruction, Module, Value } from '../../dxil/ir/model.ts';
import type { Type } from '../../dxil/ir/types.ts';
import { replace } from '../memory.ts';
import { fromBits, isFloat, widthOf, type ScalarType } from '../numbers.ts';
import { literal, zeroOf, type Combiner, type Operations } from '../operations.ts';
import type { Exchange, Site } from '../thread.ts';
import { nameOf } from './sites.ts';

const SCALARS = new Set(['i1', 'i8', 'i16', 'i32', 'i64', 'f16', 'f32', 'f64']);

export class Emitter {
  readonly name: string;
  readonly module: Module;
  readonly operations: Operations;
  readonly lines: string[] = [];
  readonly locals = new Set<string>();
  readonly links: unknown[] = [];
  readonly sites: ReadonlyMap<Value, number>;
  /** The instructions that have a `uN`. */
  readonly suspects = new Set<Value>();
  /** The floats that arithmetic has made, which are neither boxed nor denormal. */
  readonly computed = new Set<Value>();
  current: Instruction;
  /** The position of the current block. */
  position = 0;
  /** The expression for `Thread.turn` in the current block. */
  turn = '0';
  grain = 4;
  private meetings = 0;
  private readonly describe: (instruction: Instruction) => Site;

  constructor(
    name: string,
    module: Module,
    instructions: readonly Instruction[],
    operations: Operations,
    describe: Emitter['describe'],
  ) {
    this.name = name;
    this.module = module;
    this.operations = operations;
    this.describe = describe;
    this.sites = new Map(instructions.map((instruction, at) => [instruction, at + 1]));
    this.current = instructions[0];
  }

  get site(): number {
    return this.sites.get(this.current) ?? 0;
  }

  get hasMeetings(): boolean {
    return this.meetings > 0;
  }

  refuse(what = `the operation ${quote(nameOf(this.current.operation))}`): never {
    const { description, frames } = this.describe(this.current);
    fail('run-unsupported', frames.at(0) ?? { name: this.name }, `dxtool does not run ${what}`, [
      { message: `the instruction is ${description}` },
    ]);
  }

  typeOf(type: Type): ScalarType {
    const name = 'bits' in type ? `${type.kind[0]}${type.bits}` : type.kind;
    return SCALARS.has(name) ? (name as ScalarType) : this.refuse(`a value whose type is ${quote(name)}`);
  }

  /** The type in a resource. A number of minimum precision takes 32 bits there. */
  storedType(type: ScalarType): ScalarType {
    if (widthOf(type) < 32 && (widthOf(type) < 16 || this.module.dataLayout.includes('f16:32')))
      return isFloat(type) ? 'f32' : 'i32';
    return type;
  }

  convert(from: ScalarType, to: ScalarType, value: string): string {
    return from === to
      ? value
      : this.operations.convert(from, to, this.operations.operand(from, value), from !== 'i1');
  }

  sizeOf(type: ScalarType): number {
    this.grain = Math.min(this.grain, widthOf(type) / 8);
    return widthOf(type) / 8;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  assign(local: string, value: string): string {
    this.locals.add(local);
    this.emit(`${local}=${value};`);
    return local;
  }

  link(target: unknown): string {
    const known = this.links.indexOf(target);
    return `k${known < 0 ? this.links.push(target) - 1 : known}`;
  }

  value(value: Value): string {
    if (value.kind === 'instruction') return `v${this.sites.get(value)}`;
    if (value.kind === 'scalar') return literal(fromBits(this.typeOf(value.type), value.bits));
    if (value.kind === 'undef' || value.kind === 'zero') return zeroOf(this.typeOf(value.type));
    return this.refuse(`an operand of the kind ${quote(value.kind)}`);
  }

  /** A value as arithmetic takes it. */
  operand(value: Value): string {
    const type = this.typeOf(value.type);
    const constant = value.kind === 'scalar' ? Math.abs(Number(fromBits(type, value.bits))) : NaN;
    const isPlain = this.computed.has(value) || constant === 0 || (constant > 1e-37 && constant < 1e38);
    return isPlain ? this.value(value) : this.operations.operand(type, this.value(value));
  }

  origin(...values: readonly Value[]): string {
    const origins = values.flatMap((value) =>
      value.kind === 'undef'
        ? [`${this.site}`]
        : this.suspects.has(value)
          ? [`u${this.sites.get(value)}`]
          : [],
    );
    return origins.length > 0 ? `(${origins.join('||')})` : '0';
  }

  requireInitialized(use: 'output' | 'branch' | 'address', ...values: readonly Value[]): void {
    const origin = this.origin(...values);
    if (origin !== '0') this.emit(`if(${origin})t.rejectUninitialized(${this.site},${origin},'${use}');`);
  }

  combiner(name: string | undefined, type: ScalarType): Combiner {
    return name === 'xchg' ? replace : (this.operations.combiner(name ?? '', type) ?? this.refuse());
  }

  /** Waits for the other lanes, or without `exchange` for the whole group. */
  meet(exchange?: Exchange, position = this.position): void {
    const order = position * 0x1000000 + this.meetings++;
    this.emit(
      `yield ${this.link({ kind: exchange ? 'wave' : 'barrier', order, site: this.site, exchange })};`,
    );
  }
}
