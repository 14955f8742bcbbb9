/** Follows an index or a handle of the compiled code back to the data that it is made from. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import type { DataLayout } from '../../dxil/data-layout.ts';
import { integerOf, integersOf } from '../../dxil/ir/constants.ts';
import {
  instructionsOf,
  type Instruction,
  type Module,
  type Operation,
  type Value,
} from '../../dxil/ir/model.ts';
import { memberOf } from '../../dxil/ir/types.ts';
import { walk } from '../../dxil/ir/walk.ts';
import type { Element } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { operationName } from '../dxil/calls.ts';
import { heapViewOf } from '../dxil/resources.ts';
import { describeRegisters, describeView } from '../describe.ts';
import type { ShaderResource, View } from '../model.ts';
import { bitsOf, describeBits, signedOf, sumOf } from './arithmetic.ts';
import { elementKey, HEAP, placeKey, termKey } from './keys.ts';
import { addressOf, BUFFER_LOADS, spacingOf } from './operations.ts';

/** What a handle stands for. A tracer makes each once. */
export interface Buffer {
  readonly key: string;
  readonly view: View;
  /** Absent for a view from a heap. */
  readonly resource?: ShaderResource;
  /** Its index in the heap, or in an array of resources. */
  readonly index?: Term;
  /** How many buffers lie on the way to it. */
  readonly depth: number;
}

/** A value that comes from outside the shader. */
export type Source =
  /** Where the offset is indexed, `offset` is that of the first element. */
  | {
      readonly kind: 'buffer';
      readonly key: string;
      readonly buffer: Buffer;
      readonly offset: number;
      readonly isIndexed: boolean;
    }
  /** An input, a payload or a record is `data`. What the pipeline makes is `system`. */
  | { readonly kind: 'data' | 'system'; readonly key: string; readonly text: string };

/** One source, plus a constant. With no source it is that constant, or with neither a value that the shader makes up. */
export interface Term {
  readonly key: string;
  readonly source?: Source;
  readonly addend?: number;
  /** What is taken of a source that packs several values: " >> 16". */
  readonly bits?: string;
}

const MAX_DEPTH = 6;
const MAX_HANDLE_STEPS = 200;
const RECORD_POINTERS: Readonly<Record<string, string | undefined>> = {
  getNodeRecordPtr: 'record',
  getMeshPayload: 'payload',
};

export const operationOf = (value: Value | undefined): Operation | undefined =>
  value?.kind === 'instruction' || value?.kind === 'expression' ? value.operation : undefined;

export const isHandle = ({ type }: Value): boolean =>
  type.kind === 'struct' && type.name === 'dx.types.Handle';

export function resourceLabel(resource: ShaderResource): string {
  return resource.name ?? describeRegisters({ ...resource, count: 1 });
}

/** The variable, parameter or call that a pointer points into. */
function rootOf(pointer: Value): Value {
  let root = pointer;
  for (let step = 0; step < MAX_HANDLE_STEPS; step++) {
    const operation = operationOf(root);
    if (operation?.kind !== 'getelementptr' && operation?.kind !== 'cast') break;
    [root] = operation.operands;
  }
  return root;
}

/** The values that a phi or a select chooses between. */
function choicesOf(value: Value): Value[] {
  const [seen, choices] = [new Set<Value>(), [] as Value[]];
  walk(value, {
    enter(one) {
      if (seen.has(one) || one.kind === 'undef') return undefined;
      seen.add(one);
      const operation = operationOf(one);
      if (operation?.kind === 'phi') return operation.operands;
      if (operation?.kind === 'select') return operation.operands.slice(1);
      choices.push(one);
      return undefined;
    },
  });
  return choices;
}

/** The call whose result a value is a part of, and which part. From model 6.9 that result may hold a vector. */
function takenFrom(value: Value): [call: Value, component: number] {
  const operation = operationOf(value);
  if (operation?.kind === 'extractvalue') return [operation.operands[0], operation.path[0]];
  const vector = operation?.kind === 'extractelement' ? operationOf(operation.operands[0]) : undefined;
  if (vector?.kind !== 'extractvalue') return [value, 0];
  return [vector.operands[0], integerOf(operation?.operands.at(1)) ?? 0];
}

/** Serves one entry point. */
export class Tracer {
  private readonly module: Module;
  private readonly dataLayout: DataLayout;
  private readonly resources: readonly ShaderResource[];
  private readonly inputs: readonly Element[];
  private readonly buffers = new Map<string, Buffer>();
  private readonly byHandle = new Map<Value, readonly Buffer[]>();
  private readonly byValue = new Map<Value, readonly Source[]>();
  private stored: Map<Value, Value[]> | undefined;
  private nesting = 0;

  constructor(
    module: Module,
    dataLayout: DataLayout,
    resources: readonly ShaderResource[],
    inputs: readonly Element[],
  ) {
    this.module = module;
    this.dataLayout = dataLayout;
    this.resources = resources;
    this.inputs = inputs;
  }

  private buffer(view: View, resource: ShaderResource | undefined, index: Term | undefined): Buffer {
    const array = resource ? resourceLabel(resource) : HEAP;
    const key = index ? elementKey(array, index.key) : array;
    const source = index?.source;
    const origin = source?.kind === 'buffer' ? `${source.offset} ${source.buffer.view.size}` : source?.text;
    const identity = `${key} ${origin} ${index?.bits} ${view.type} ${describeView(view)} ${view.size} ${resource?.register}`;
    const depth = source?.kind === 'buffer' ? source.buffer.depth + 1 : 0;
    const found = this.buffers.get(identity) ?? { key, view, resource, index, depth };
    this.buffers.set(identity, found);
    return found;
  }

  /** `first` is what `index` is for the first element. */
  private elements(resource: ShaderResource | undefined, index: Value | undefined, first: number): Buffer[] {
    if (!resource) return [];
    if (resource.count === 1 || !index) return [this.buffer(resource, resource, undefined)];
    return this.termsOf(index, -first).map((term) => this.buffer(resource, resource, term));
  }

  private resourceAt(resourceClass: number, space: number, register: number): ShaderResource | undefined {
    const type = RESOURCE_CLASSES.at(resourceClass);
    return this.resources.find(
      (one) => one.type === type && one.space === space && one.register === register,
    );
  }

  private ofLibrary(loaded: Value | undefined): Buffer[] {
    const pointer = operationOf(loaded)?.operands.at(0);
    if (!pointer) return [];
    const root = rootOf(pointer);
    const declared = metadataOf(this.module).resources.find(
      ({ symbol }) => symbol && rootOf(symbol) === root,
    );
    const alike = this.resources.filter(
      ({ type, name }) => type === declared?.class && name === declared.name,
    );
    const resource = alike.find(({ register }) => register === declared?.first) ?? alike.at(0);
    const operation = operationOf(pointer);
    return this.elements(
      resource,
      operation?.kind === 'getelementptr' ? operation.operands.at(-1) : undefined,
      0,
    );
  }

  private created(call: Value, view: View | undefined): Buffer[] {
    const [, first, second, third] = (operationOf(call)?.operands ?? []) as readonly (Value | undefined)[];
    if (!first) return [];
    switch (operationName(call)) {
      case 'createHandleFromHeap':
        return view ? this.termsOf(first).map((term) => this.buffer(view, undefined, term)) : [];
      case 'createHandleFromBinding': {
        const [register = 0, , space = 0, resourceClass = 0] = integersOf(first);
        return this.elements(this.resourceAt(resourceClass, space, register), second, register);
      }
      case 'createHandle': {
        const resourceClass = integerOf(first) ?? 0;
        const declared = metadataOf(this.module).resources.find(
          (one) => one.class === RESOURCE_CLASSES[resourceClass] && one.id === integerOf(second),
        );
        return declared
          ? this.elements(
              this.resourceAt(resourceClass, declared.space, declared.first),
              third,
              declared.first,
            )
          : [];
      }
      case 'createHandleForLib':
        return this.ofLibrary(first);
      default:
        return [];
    }
  }

  /** A list in memory can lead from one buffer to the next for ever, so a handle is unknown while it is being traced. */
  buffersOf(handle: Value | undefined): readonly Buffer[] {
    if (!handle || this.nesting > MAX_HANDLE_STEPS) return [];
    const known = this.byHandle.get(handle);
    if (known) return known;
    this.byHandle.set(handle, []);
    this.nesting++;
    const found = choicesOf(handle).flatMap((choice) => {
      if (operationName(choice) !== 'annotateHandle') return this.created(choice, undefined);
      const [, inner, properties] = (operationOf(choice)?.operands ?? []) as readonly (Value | undefined)[];
      if (!inner || !properties) return [];
      const view = heapViewOf(integersOf(properties));
      return choicesOf(inner).flatMap((one) =>
        operationName(one) === 'annotateHandle' ? this.buffersOf(one) : this.created(one, view),
      );
    });
    this.nesting--;
    this.byHandle.set(handle, [...new Set(found)]);
    return this.byHandle.get(handle) ?? [];
  }

  /** `component` is the part of the call's result that is taken. */
  private read(call: Instruction, handle: Value, component: number): Source[] {
    const spacing = spacingOf(call, (type) => this.dataLayout.measure(type).size);
    const isLoad = BUFFER_LOADS.includes(operationName(call) ?? '');
    return this.buffersOf(handle)
      .filter(({ depth }) => depth < MAX_DEPTH)
      .map((buffer) => {
        const { kind } = buffer.view;
        const hasOffsets = isLoad && kind !== 'TypedBuffer';
        const { constant, factors } = hasOffsets
          ? addressOf(call, buffer.view)
          : { constant: 0, factors: [1] };
        const offset = constant + (hasOffsets ? component * spacing : 0);
        const isIndexed = factors.length > 0;
        const key = placeKey(buffer.key, isIndexed || kind === 'RawBuffer' ? undefined : offset);
        return { kind: 'buffer', key, buffer, offset, isIndexed };
      });
  }

  private input(operands: readonly Value[]): Source {
    const [id, row = 0, column = 0] = operands.slice(1, 4).map(integerOf);
    const element = this.inputs.find((one) => one.id === id);
    if (!element) return { kind: 'system', key: '', text: 'input' };
    const name = element.name.toUpperCase() + (element.indices.at(row) || '');
    return {
      kind: element.semanticKind === 0 ? 'data' : 'system',
      key: placeKey(`input ${name}`, column),
      text: `input ${name}${column > 0 ? `.${'xyzw'[column & 3]}` : ''}`,
    };
  }

  private offsetOf(pointer: Value): number {
    let offset = 0;
    let operation = operationOf(pointer);
    for (let step = 0; operation?.kind === 'getelementptr' && step < MAX_HANDLE_STEPS; step++) {
      const [base, , ...indices] = operation.operands;
      let type = base.type.kind === 'pointer' ? base.type.pointee : base.type;
      for (const index of indices.map((one) => integerOf(one) ?? 0)) {
        const inner = memberOf(type, index) ?? type;
        offset +=
          this.dataLayout.measure(type).offsets.at(index) ?? index * this.dataLayout.measure(inner).size;
        type = inner;
      }
      operation = operationOf(base);
    }
    return offset;
  }

  /** All that the module stores in a variable. */
  private storedIn(root: Value): readonly Value[] {
    if (!this.stored) {
      this.stored = new Map();
      for (const { operation } of this.module.functions.flatMap(instructionsOf)) {
        if (operation.kind !== 'store') continue;
        const [value, pointer] = operation.operands;
        const known = this.stored.get(rootOf(pointer));
        if (known) known.push(value);
        else this.stored.set(rootOf(pointer), [value]);
      }
    }
    return this.stored.get(root) ?? [];
  }

  private parameterName(value: Value): string {
    const owner = this.module.functions.find(({ parameters }) => parameters.some((one) => one === value));
    return `parameter ${owner?.parameters.findIndex((one) => one === value)}`;
  }

  /** Either adds what a value is read from to `found`, or returns the values that it is computed from. */
  private step(value: Value, found: Source[]): readonly Value[] {
    if (value.kind === 'parameter') {
      const text = this.parameterName(value);
      found.push({ kind: 'data', key: placeKey(text, undefined), text });
    }
    if (value.kind !== 'instruction') return [];
    const { operation } = value;
    if (operation.kind === 'select') return operation.operands.slice(1);
    if (operation.kind === 'load') {
      const [pointer] = operation.operands;
      const root = rootOf(pointer);
      const name =
        root.kind === 'parameter' ? this.parameterName(root) : RECORD_POINTERS[operationName(root) ?? ''];
      if (name === undefined) return this.storedIn(root);
      const key = placeKey(name, this.offsetOf(pointer));
      found.push({ kind: 'data', key, text: key });
      return [];
    }
    const [call, component] = takenFrom(value);
    const name = operationName(call);
    if (name === undefined || call.kind !== 'instruction') return operation.operands;
    const operands: readonly Value[] = call.operation.operands.slice(0, -1);
    const handle = operands.find(isHandle);
    // The state of a ray query is behind a number, which is no source of what the query gives.
    const isMade =
      name.startsWith('rayQuery') || operands.every(({ kind }) => kind === 'scalar' || kind === 'undef');
    if (handle) found.push(...this.read(call, handle, component));
    else if (name === 'loadInput') found.push(this.input(operands));
    else if (isMade) found.push({ kind: 'system', key: '', text: `${name}()` });
    else return operands;
    return [];
  }

  sourcesOf(value: Value): readonly Source[] {
    const known = this.byValue.get(value);
    if (known) return known;
    const [seen, found] = [new Set<Value>(), [] as Source[]];
    walk(value, {
      enter: (one) => {
        if (seen.has(one)) return undefined;
        seen.add(one);
        return this.step(one, found);
      },
    });
    this.byValue.set(value, found);
    return found;
  }

  /** What the pipeline makes counts only where nothing of the application's is in the index. */
  termsOf(index: Value, base = 0): Term[] {
    const terms = choicesOf(index).flatMap((choice): Term[] => {
      const literal = signedOf(choice);
      if (literal !== undefined) return [{ key: termKey('', literal + base), addend: literal + base }];
      const addend = sumOf(choice).constant + base;
      const all = this.sourcesOf(choice);
      const sources = all.some(({ kind }) => kind !== 'system')
        ? all.filter(({ kind }) => kind !== 'system')
        : all;
      return sources.map((source) => ({
        key: termKey(source.key, source.key ? addend : undefined),
        bits: sources.length === 1 ? describeBits(bitsOf(choice)) : '',
        source,
        addend,
      }));
    });
    // A literal beside other choices is what a variable starts as, such as -1 for "no texture".
    const traced = terms.filter(({ source }) => source);
    if (traced.length > 0) return traced;
    return terms.length > 0 ? terms : [{ key: termKey('', undefined) }];
  }
}
