/** Follows an index or a handle of a front end's module back to its keys. It may give too many, but never too few. */
import { integerOf, integersOf } from '../../dxil/ir/constants.ts';
import type { Module, Operation, Value } from '../../dxil/ir/model.ts';
import { scalarOf } from '../../dxil/ir/types.ts';
import { signedOf, sumThrough, type Sum } from '../bindless/arithmetic.ts';
import { elementKey, HEAP, placeKey, termKey } from '../bindless/keys.ts';
import { isHandle, operationOf } from '../bindless/tracer.ts';
import type { Structs } from '../dxil/structs.ts';
import { declarationsIn } from './declarations.ts';
import {
  argumentFor,
  calleeOf,
  highLevelCall,
  pointeeOf,
  type Bound,
  type Frame,
  type HighLevelCall,
  type Memory,
  type Pointer,
} from './memory.ts';
import { Places } from './places.ts';
import { ReachingStores } from './reaching.ts';

/** These numbers of DXC's have not changed since release 1.8.2505. */
export const INTRINSICS = { resourceFromHeap: 8, nonUniformIndex: 41, load: 231, store: 277 };
export const CBUFFER_SUBSCRIPT = 6;
const MAX_NESTING = 6;
const MAX_KEYS = 256;

/** A part of a value or of memory that is yet to be followed. */
type Lead = {
  /** What is added to it on the way to the index. */
  readonly addend: number | undefined;
} & (
  | (Bound & {
      /** Of a vector or a struct, in bytes. Absent for any part. */
      readonly part: number | undefined;
    })
  | { readonly pointer: Pointer; readonly size: number }
);

interface Found {
  readonly terms: Set<string>;
  readonly buffers: Set<string>;
}

function isStructured(handle: Value): boolean {
  const type = highLevelCall(handle)?.operands.at(2)?.type;
  return type?.kind === 'struct' && (type.name ?? '').includes('StructuredBuffer<');
}

export class Flow {
  private readonly memory: Memory;
  private readonly places: Places;
  private readonly reaching = new ReachingStores();
  private readonly names: ReadonlyMap<Value | undefined, string>;
  private readonly buffers = new Map<Frame, Map<Value, readonly string[]>>();
  private nesting = 0;

  constructor(module: Module, memory: Memory, structs: Structs) {
    this.memory = memory;
    this.places = new Places(module, structs);
    this.names = new Map(declarationsIn(module).map(({ symbol, name }) => [symbol, name]));
  }

  private addPlaces(
    found: Found,
    handle: Bound,
    offset: number | undefined,
    addend: number | undefined,
  ): void {
    const buffers = this.buffersOf(handle);
    for (const buffer of buffers) found.terms.add(termKey(placeKey(buffer, offset), addend));
    if (buffers.length === 0) found.terms.add(termKey('', undefined));
  }

  private inMemory(
    { variable, offset, reach }: Pointer,
    size: number,
    addend: number | undefined,
    found: Found,
  ): Lead[] {
    const { value, frame } = variable.origin;
    const call = highLevelCall(value);
    const handle = call?.operands.at(0);
    if (call && handle && isHandle(handle)) {
      const isExact = reach === 0 && size <= 8 && (call.group === 'subscript' || isStructured(handle));
      const isConstants = call.group === 'subscript' && call.opcode === CBUFFER_SUBSCRIPT;
      const place = isConstants ? this.places.registerOffset(pointeeOf(value), offset) : offset;
      this.addPlaces(found, { value: handle, frame }, isExact ? place : undefined, addend);
      return [];
    }
    const leads: Lead[] = [];
    const isOutside = value.kind === 'parameter' || call !== undefined;
    if (isOutside)
      found.terms.add(
        termKey(this.places.outside(variable.origin, reach === 0 && size <= 8 ? offset : undefined), addend),
      );
    let isUnknown = !isOutside && (value.kind === 'variable' || variable.writes.length === 0);
    for (const write of variable.writes) {
      this.memory.step();
      if (write.offset >= offset + size + reach || offset >= write.offset + write.size) continue;
      const isExact = reach === 0 && !write.isIndexed && write.offset <= offset;
      const part = offset - write.offset;
      if (write.value) leads.push({ ...write.value, part: isExact && size <= 8 ? part : undefined, addend });
      else if (!write.from) isUnknown = true;
      else {
        const { from } = write;
        const start = write.isIndexed ? 0 : Math.max(0, part);
        const further = isExact ? 0 : Math.max(1, write.isIndexed ? write.size : reach);
        leads.push({
          pointer: { ...from, offset: from.offset + start, reach: from.reach + further },
          size,
          addend,
        });
      }
    }
    if (isUnknown) found.terms.add(termKey('', undefined));
    return leads;
  }

  /** A resource that is declared at a register, or an element of an array of them. */
  private declared(pointer: Value, frame: Frame): string[] | undefined {
    const name = this.names.get(this.memory.pointerOf(pointer, frame).variable.origin.value);
    if (name === undefined) return undefined;
    const operation = operationOf(pointer);
    const index =
      operation?.kind === 'getelementptr' && operation.operands.length > 2
        ? operation.operands.at(-1)
        : undefined;
    const { type } = this.memory.pointerOf(pointer, frame).variable.origin.value;
    const isArray = type.kind === 'pointer' && type.pointee.kind === 'array' && type.pointee.length !== 1;
    if (!isArray) return [name];
    const terms = index ? this.termsOf({ value: index, frame }) : [termKey('', undefined)];
    return terms.map((term) => elementKey(name, term));
  }

  private loaded(pointer: Value, lead: Bound & Lead, part: number | undefined, found: Found): Lead[] {
    const { frame, addend, value } = lead;
    const declared = this.declared(pointer, frame);
    for (const key of declared ?? []) found.buffers.add(key);
    if (declared) return [];
    const start = this.memory.pointerOf(pointer, frame);
    const isReused = start.variable.writes.length > 1 && operationOf(pointer)?.kind === 'alloca';
    const stored = isReused ? this.reaching.of(value, pointer, frame.own) : undefined;
    if (stored) return stored.map((one) => ({ value: one, frame, part, addend }));
    const whole = this.memory.sizeOf(value.type);
    const size = part === undefined ? whole : Math.min(whole, this.memory.sizeOf(scalarOf(value.type)), 4);
    return [{ pointer: { ...start, offset: start.offset + (part ?? 0) }, size: Math.max(1, size), addend }];
  }

  private ofCall(
    { group, opcode, operands }: HighLevelCall,
    lead: Bound & Lead,
    part: number | undefined,
    found: Found,
  ): Lead[] | undefined {
    const { frame, addend } = lead;
    const first = operands.at(0);
    if (!first) return undefined;
    if (group === 'op' && opcode === INTRINSICS.resourceFromHeap) {
      for (const term of this.termsOf({ value: first, frame })) found.buffers.add(elementKey(HEAP, term));
      return [];
    }
    if (first.type.kind === 'pointer' && (group === 'createhandle' || group === 'matldst'))
      return this.loaded(first, lead, undefined, found);
    const isSame =
      isHandle(lead.value) ||
      (group === 'cast' && isHandle(first)) ||
      (group === 'op' && opcode === INTRINSICS.nonUniformIndex);
    if (isSame) return [{ value: first, frame, part, addend }];
    if (!isHandle(first)) return undefined;
    this.addPlaces(found, { value: first, frame }, undefined, addend);
    return [];
  }

  /** The operands that one component of a vector operation comes from. */
  private ofVector(operation: Operation, lead: Bound & Lead, part: number | undefined): Lead[] | undefined {
    const { frame, addend } = lead;
    const size = this.memory.sizeOf(scalarOf(lead.value.type)) || 1;
    const to = (value: Value, index: number | undefined): Lead => ({
      value,
      frame,
      part: index === undefined ? undefined : index * size,
      addend,
    });
    const own = part === undefined ? undefined : Math.floor(part / size);
    if (operation.kind === 'extractelement')
      return [to(operation.operands[0], integerOf(operation.operands[1]))];
    if (operation.kind === 'insertelement') {
      const [vector, element, index] = operation.operands;
      const at = integerOf(index);
      if (own === undefined || at === undefined) return [to(vector, own), to(element, 0)];
      return [at === own ? to(element, 0) : to(vector, own)];
    }
    if (operation.kind !== 'shufflevector' || own === undefined) return undefined;
    const [first, second, mask] = operation.operands;
    const [chosen, length] = [
      integersOf(mask).at(own) ?? 0,
      first.type.kind === 'vector' ? first.type.length : 1,
    ];
    return [chosen < length ? to(first, chosen) : to(second, chosen - length)];
  }

  private ofValue(lead: Bound & Lead, part: number | undefined, found: Found): Lead[] {
    const { value, frame, addend } = lead;
    const literal = signedOf(value);
    if (value.kind === 'undef') return [];
    if (literal !== undefined) {
      found.terms.add(termKey('', addend === undefined ? undefined : literal + addend));
      return [];
    }
    const argument = value.kind === 'parameter' ? argumentFor(lead) : undefined;
    if (argument) return [{ ...argument, part, addend }];
    if (value.kind === 'parameter') {
      found.terms.add(termKey(this.places.outside(lead, part), addend));
      return [];
    }
    const callee = frame.callees.get(value);
    if (callee)
      return callee.own.blocks
        .flatMap(({ instructions }) => instructions.at(-1)?.operation ?? [])
        .flatMap(({ kind, operands }) => (kind === 'ret' ? operands : []))
        .map((result) => ({ value: result, frame: callee, part, addend }));
    const operation = operationOf(value);
    const call = highLevelCall(value);
    if (operation?.kind === 'load') return this.loaded(operation.operands[0], lead, part, found);
    const special =
      (call && this.ofCall(call, lead, part, found)) ?? (operation && this.ofVector(operation, lead, part));
    if (special) return special;
    const same = (operand: Value, shift = 0): Lead => ({
      value: operand,
      frame,
      part,
      addend: addend === undefined ? undefined : addend + shift,
    });
    if (operation?.kind === 'phi') return operation.operands.map((operand) => same(operand));
    if (operation?.kind === 'select') return operation.operands.slice(1).map((operand) => same(operand));
    if (operation?.kind === 'binary' && operation.operator.keyword === 'add') {
      const shift = signedOf(operation.operands[1]);
      if (shift !== undefined) return [same(operation.operands[0], shift)];
    }
    // Anything else makes a new number, which the optimiser may be able to work out.
    found.terms.add(termKey('', undefined));
    const operands = call?.operands ?? operation?.operands.slice(0, calleeOf(value) ? -1 : undefined) ?? [];
    return operands
      .filter(({ type }) => type.kind !== 'pointer')
      .map((operand) => ({
        value: operand,
        frame,
        part: operand.type === value.type ? part : undefined,
        addend: undefined,
      }));
  }

  private follow(start: Bound): Found {
    const found = { terms: new Set<string>(), buffers: new Set<string>() };
    const seen = new Map<unknown, Map<unknown, Map<string, number | undefined>>>();
    const leads: Lead[] = [{ ...start, part: 0, addend: 0 }];
    for (let lead = leads.pop(); lead; lead = leads.pop()) {
      this.memory.step();
      const [outer, inner, rest] =
        'pointer' in lead
          ? [lead.pointer.variable, lead.pointer.offset, `${lead.pointer.reach > 0} ${lead.size}`]
          : [lead.frame, lead.value, String(lead.part)];
      const byInner = seen.get(outer) ?? new Map<unknown, Map<string, number | undefined>>();
      const addends = byInner.get(inner) ?? new Map<string, number | undefined>();
      seen.set(outer, byInner.set(inner, addends));
      // What is met again with another addend, as in a loop, is followed once more with none.
      const isAgain = addends.has(rest);
      if (isAgain && (addends.get(rest) === undefined || addends.get(rest) === lead.addend)) continue;
      const addend = isAgain ? undefined : lead.addend;
      addends.set(rest, addend);
      const next =
        'pointer' in lead
          ? this.inMemory(lead.pointer, lead.size, addend, found)
          : this.ofValue({ ...lead, addend }, lead.part, found);
      for (const one of next) leads.push(one);
    }
    return found;
  }

  /** The one value that an argument or a variable holds, as far as there is only one. */
  private passedOn(start: Bound): Bound {
    let bound = start;
    for (let step = 0; step < MAX_KEYS; step++) {
      const { value, frame } = bound;
      const operation = operationOf(value);
      const variable = operation?.kind === 'load' ? operation.operands[0] : undefined;
      const stored =
        variable && operationOf(variable)?.kind === 'alloca'
          ? this.reaching.of(value, variable, frame.own)
          : undefined;
      const argument = value.kind === 'parameter' ? argumentFor(bound) : undefined;
      if (stored?.length === 1) bound = { value: stored[0], frame };
      else if (argument) bound = argument;
      else break;
    }
    return bound;
  }

  /** An address as the source has it. The optimiser's form of it depends on the flags. */
  sumOf({ value, frame }: Bound): Sum {
    return sumThrough(value, frame, (one, own) => {
      const found = this.passedOn({ value: one, frame: own });
      return [found.value, found.frame];
    });
  }

  /** The keys of all that an integer may be. */
  termsOf(index: Bound): string[] {
    if (this.nesting > MAX_NESTING) return [termKey('', undefined)];
    this.nesting++;
    const terms = [...this.follow(index).terms];
    this.nesting--;
    return terms.length > 0 ? terms.slice(0, MAX_KEYS) : [termKey('', undefined)];
  }

  /** The keys of all the buffers that a handle may stand for. */
  buffersOf({ value, frame }: Bound): readonly string[] {
    const known = this.buffers.get(frame) ?? new Map<Value, readonly string[]>();
    this.buffers.set(frame, known);
    if (!known.has(value)) {
      known.set(value, []);
      known.set(value, [...this.follow({ value, frame }).buffers]);
    }
    return known.get(value) ?? [];
  }
}
