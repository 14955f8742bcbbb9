/** Finds the type of a use in the compiled code among the uses in the front end's module. */
import { integersOf } from '../../dxil/ir/constants.ts';
import { instructionsOf, type Module, type Value } from '../../dxil/ir/model.ts';
import { I32 } from '../../dxil/ir/types.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import type { Sum } from '../bindless/arithmetic.ts';
import { HEAP, mayBeEqual, withKey, withoutAddend } from '../bindless/keys.ts';
import { isHandle, type Buffer } from '../bindless/tracer.ts';
import type { RawRun, RawType, TypeFinder } from '../bindless/uses.ts';
import { symbolOf } from '../dxil/code-facts.ts';
import { heapViewOf } from '../dxil/resources.ts';
import { isPlainStruct } from '../dxil/structs.ts';
import { isReflected, type Layout, type View } from '../model.ts';
import { CBUFFER_SUBSCRIPT, Flow, INTRINSICS } from './flow.ts';
import { highLevelCall, Memory, pointeeOf, type Bound } from './memory.ts';
import type { FrontEndTypes } from './types.ts';

/** Load2, Load3 and Load4, and then Store2, Store3 and Store4. */
const PLAIN_ACCESSES = { loads: [253, 254, 255], stores: [278, 279, 280] };
const MATRIX_CASTS = { toRowMajor: 6, toColumnMajor: 7 };

/** What an operation on a buffer says about it by itself. */
interface Operand {
  readonly view: View;
  /** Absent for a raw access that has no type of its own. */
  readonly layout: Layout | undefined;
  readonly isStore: boolean;
}

interface Use extends Operand {
  readonly root: string;
  readonly keys: readonly string[];
  /** The keys of a raw access's address. */
  readonly address: readonly string[];
  readonly sum?: Sum;
}

const isSameView = (a: View, b: View): boolean => a.type === b.type && a.kind === b.kind && a.size === b.size;

/** The front end computes with row-major matrices. These are the others, which it converts to or from. */
function columnMajorValues(value: Value): readonly Value[] {
  const call = highLevelCall(value);
  if (call?.group !== 'cast') return [];
  if (call.opcode === MATRIX_CASTS.toRowMajor) return call.operands;
  return call.opcode === MATRIX_CASTS.toColumnMajor ? [value] : [];
}

/** The address, if it is a literal. */
function startOf({ address, sum }: Use): number | undefined {
  if (sum?.factors.length === 0 && sum.constant >= 0) return sum.constant;
  return address.length === 1 && /^#\d+$/.test(address[0]) ? Number(address[0].slice(1)) : undefined;
}

/** Whether the code of a run may have come from a use. */
function mayExplain(use: Use, run: RawRun): boolean {
  const start = startOf(use);
  if (start !== undefined)
    return (
      run.isConstant &&
      run.touches.some(({ offset }) => start <= offset && offset < start + (use.layout?.size ?? 16))
    );
  const places = use.address.map(withoutAddend);
  return run.sources.every(
    ({ kind, key }) => kind !== 'buffer' || places.some((place) => mayBeEqual(place, key)),
  );
}

export class FrontEndFinder {
  private readonly module: Module;
  private readonly types: FrontEndTypes;
  private readonly operands = new Map<Value, Operand>();
  private readonly columnMajor: ReadonlySet<Value>;
  private traced: { calls: readonly Bound[]; flow: Flow } | undefined;
  private readonly uses = new Map<string, readonly Use[]>();

  constructor(module: Module, types: FrontEndTypes) {
    this.module = module;
    this.types = types;
    const instructions = module.functions.flatMap(instructionsOf);
    this.columnMajor = new Set(instructions.flatMap(columnMajorValues));
    for (const call of instructions) {
      const operand = this.operandOf(call);
      if (operand) this.operands.set(call, operand);
    }
  }

  /** `Load<uint>` is the plain `Load`, a word with no type of its own. */
  private rawLayout(value: Value): Layout | undefined {
    if (value.type === I32) return undefined;
    const layout = this.types.layoutOf(pointeeOf(value), 'natural');
    if (value.type.kind !== 'struct' || isPlainStruct(value.type) || this.columnMajor.has(value))
      return layout;
    return {
      ...layout,
      members: layout.members?.map((matrix) => ({ ...matrix, type: `row_major ${matrix.type}` })),
    };
  }

  private operandOf(value: Value): Operand | undefined {
    const call = highLevelCall(value);
    const [handle, , stored] = (call?.operands ?? []) as readonly (Value | undefined)[];
    const annotation = handle && isHandle(handle) ? highLevelCall(handle) : undefined;
    if (!call || annotation?.group !== 'annotatehandle' || annotation.operands.length < 3) return undefined;
    const [, properties, { type }] = annotation.operands;
    const view = heapViewOf(integersOf(properties));
    const { group, opcode = -1 } = call;
    if (view.kind === 'StructuredBuffer')
      return type.kind === 'struct'
        ? { view, layout: this.types.elementOf(type), isStore: false }
        : undefined;
    // A lifetime marker makes a subscript that gives bytes.
    if (group === 'subscript' && opcode === CBUFFER_SUBSCRIPT && pointeeOf(value).kind === 'struct')
      return { view, layout: this.types.layoutOf(pointeeOf(value), 'registers'), isStore: false };
    if (view.kind !== 'RawBuffer' || group !== 'op') return undefined;
    if (opcode === INTRINSICS.load) return { view, layout: this.rawLayout(value), isStore: false };
    if (opcode === INTRINSICS.store && stored) return { view, layout: this.rawLayout(stored), isStore: true };
    const isStore = PLAIN_ACCESSES.stores.includes(opcode);
    return isStore || PLAIN_ACCESSES.loads.includes(opcode)
      ? { view, layout: undefined, isStore }
      : undefined;
  }

  /** Following the data is the slow part, so it waits until a view is met that several types may have. */
  private usesOf(view: View): readonly Use[] {
    const name = `${view.type} ${view.kind} ${view.size}`;
    const known = this.uses.get(name);
    if (known) return known;
    if (!this.traced) {
      const memory = new Memory(this.module, this.types.structs.dataLayout);
      this.traced = { calls: memory.handleCalls, flow: new Flow(this.module, memory, this.types.structs) };
    }
    const { calls, flow } = this.traced;
    const uses = calls.flatMap(({ value, frame }): Use[] => {
      const operand = this.operands.get(value);
      if (!operand || !isSameView(operand.view, view)) return [];
      const [handle, address] = highLevelCall(value)?.operands ?? [];
      const isRaw = view.kind === 'RawBuffer' && address !== undefined;
      const keys = flow.buffersOf({ value: handle, frame });
      return [
        {
          ...operand,
          root: symbolOf(frame.root),
          keys,
          address: isRaw ? flow.termsOf({ value: address, frame }) : [],
          sum: isRaw ? flow.sumOf({ value: address, frame }) : undefined,
        },
      ];
    });
    this.uses.set(name, uses);
    return uses;
  }

  /** A library's entry points may use one buffer in different ways. */
  private usesBy(symbol: string, view: View): readonly Use[] {
    const uses = this.usesOf(view);
    const own = uses.filter(({ root }) => root === symbol);
    return own.length > 0 && uses.some(({ root }) => root !== symbol) && this.isLibrary ? own : uses;
  }

  private get isLibrary(): boolean {
    return metadataOf(this.module).stage === 'library';
  }

  private ofHeap(symbol: string, { view, key }: Buffer): Layout[] {
    const layoutsOf = (operands: readonly Operand[]): Layout[] => [
      ...new Set(operands.flatMap(({ layout }) => (layout && isReflected(layout) ? layout : []))),
    ];
    const possible = layoutsOf([...this.operands.values()].filter((one) => isSameView(one.view, view)));
    if (possible.length <= 1) return possible;
    const uses = this.usesBy(symbol, view);
    const fromHeap = uses.filter(
      ({ keys }) => keys.length === 0 || keys.some((one) => one.startsWith(`${HEAP}[`)),
    );
    const matching = withKey(fromHeap, key);
    return layoutsOf(matching.length > 0 ? matching : fromHeap);
  }

  private ofRaw(symbol: string, run: RawRun, others: readonly RawRun[]): ReturnType<TypeFinder['ofRaw']> {
    const { view, key } = run.buffer;
    const raw = { type: view.type, kind: view.kind };
    const isAlike = (one: Operand): boolean => one.isStore === run.isStore && isSameView(one.view, raw);
    if (![...this.operands.values()].some((one) => isAlike(one) && one.layout))
      return { types: [], isComplete: false };
    const uses = this.usesBy(symbol, raw).filter(isAlike);
    const runs = others.filter(({ isStore }) => isStore === run.isStore);
    const isPlaced = (use: Use): boolean => runs.some(({ buffer }) => withKey([use], buffer.key).length > 0);
    // A buffer that no use explains may be that of any use which explains no buffer.
    const matching = withKey(uses, key);
    const ofBuffer = matching.length > 0 ? matching : uses.filter((use) => !isPlaced(use));
    const siblings = runs.filter(({ buffer }) => buffer === run.buffer);
    const isStray = (use: Use): boolean =>
      startOf(use) === undefined && !siblings.some((one) => mayExplain(use, one));
    const found = ofBuffer.filter((use) => mayExplain(use, run) || isStray(use));
    const types = found.flatMap((use): RawType[] =>
      use.layout ? [{ layout: use.layout, start: startOf(use), sum: use.sum }] : [],
    );
    return { types, isComplete: found.length > 0 && types.length === found.length };
  }

  /** For the entry point or the export with this symbol. */
  forEntry(symbol: string): TypeFinder {
    return {
      ofHeap: (buffer) => this.ofHeap(symbol, buffer),
      ofRaw: (run, others) => this.ofRaw(symbol, run, others),
    };
  }
}
