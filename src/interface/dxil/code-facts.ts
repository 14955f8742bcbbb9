/** Adds to a DXIL interface what takes a walk through the code: bindless uses, imports and hit objects. */
import type { PartReader } from '../../container/part-reader.ts';
import { readModule } from '../../dxil/bitcode/read-module.ts';
import type { FunctionDefinition, Module } from '../../dxil/ir/model.ts';
import { readable } from '../../dxil/ir/strings.ts';
import { unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import type { EntryPoint } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { DebugFinder } from '../bindless/debug-finder.ts';
import { BUFFER_LOADS, BUFFER_STORES, extractionsIn } from '../bindless/operations.ts';
import { Tracer } from '../bindless/tracer.ts';
import { bindlessUses, type TypeFinder } from '../bindless/uses.ts';
import { symbolName } from '../describe.ts';
import { isLibrary, type Element, type Entry, type Layout, type ShaderInterface } from '../model.ts';
import { CallGraph } from './calls.ts';
import { Modules } from './modules.ts';
import { arrayOf, isPlainStruct, Structs } from './structs.ts';

/** The first validator that records which inputs the code reads. */
const USAGE_VALIDATOR = 5;

/** A mangled name starts with a byte that keeps LLVM from changing it. */
export const symbolOf = ({ name }: FunctionDefinition): string => readable(name).replace('\x01', '');

/** Finds each entry of an interface in a module. */
export function functionFinder(
  module: Module,
): (entry: Entry) => { own?: FunctionDefinition; point?: EntryPoint } {
  const { entryPoints, stage } = metadataOf(module);
  if (stage !== 'library') return () => ({ own: entryPoints.at(0)?.function, point: entryPoints.at(0) });
  const exported = module.functions.filter(
    ({ blocks, linkage }) => blocks.length > 0 && linkage.keyword !== 'internal',
  );
  const points = new Map(entryPoints.map((point) => [point.function, point]));
  const bySymbol = new Map(exported.map((own) => [symbolOf(own), own]));
  // An entry point may share its name with a function that has other parameters.
  const byName = new Map(
    [...exported, ...points.keys()].map((own) => [own && symbolName(symbolOf(own)), own]),
  );
  return ({ name, symbol }) => {
    const own = symbol === undefined ? byName.get(name) : bySymbol.get(symbol);
    return { own, point: own && points.get(own) };
  };
}

/** A function takes a struct, or an array of structs, by pointer. */
function parameterLayout(type: Type, structs: Structs): Layout[] {
  const [lengths, element] = type.kind === 'pointer' ? unwrapArrays(type.pointee) : [[], undefined];
  if (!isPlainStruct(element)) return [];
  const layout = structs.record(element);
  if (lengths.length === 0) return [layout];
  const { size = 0, members, structName } = layout;
  const array = arrayOf(lengths);
  const name = members?.at(0)?.name === undefined ? undefined : 'value';
  return [
    {
      size: size * (array.count ?? 1),
      members: [{ name, type: 'struct', ...array, offset: 0, members, structName }],
    },
  ];
}

class CodeFacts {
  private readonly graph = new CallGraph();
  private readonly shader: ShaderInterface;
  private readonly module: Module;
  private readonly structs: Structs;

  constructor(shader: ShaderInterface, module: Module, structs: Structs) {
    this.shader = shader;
    this.module = module;
    this.structs = structs;
  }

  private parameters({ signature }: FunctionDefinition): Layout[] {
    return signature.parameters.flatMap((type) => parameterLayout(type, this.structs));
  }

  private bindless(
    functions: readonly FunctionDefinition[],
    point: EntryPoint | undefined,
    finder: TypeFinder,
  ): Partial<Entry> {
    const { graph, structs, shader } = this;
    const tracer = new Tracer(this.module, structs.dataLayout, shader.resources, point?.inputs ?? []);
    const annotations = graph.callsOf(functions, 'annotateHandle');
    const accesses = graph.callsOf(functions, ...BUFFER_LOADS, ...BUFFER_STORES);
    return bindlessUses(
      { tracer, structs, annotations, accesses, extractions: extractionsIn(functions) },
      finder,
    );
  }

  of(
    entry: Entry,
    own: FunctionDefinition,
    point: EntryPoint | undefined,
    finder: TypeFinder | undefined,
  ): Entry {
    const { graph, structs } = this;
    const functions = graph.reach([own, point?.hull?.patchConstantFunction]);
    const imported = functions
      .filter(({ blocks }) => blocks.length === 0)
      .map((one) => ({ symbol: symbolOf(one), parameters: this.parameters(one) }));
    const attributes = graph
      .structsOf(functions, 'hitObject_Attributes')
      .map((struct) => structs.record(struct));
    return {
      ...entry,
      ...(finder && this.bindless(functions, point, finder)),
      parameters: entry.stage === 'library' ? this.parameters(own) : entry.parameters,
      importedFunctions: imported
        .filter(({ parameters }) => parameters.length > 0)
        .sort((a, b) => (a.symbol < b.symbol ? -1 : 1)),
      hitObjectAttributes: attributes.sort((a, b) => ((a.structName ?? '') < (b.structName ?? '') ? -1 : 1)),
    };
  }
}

/** A signature's mask of the components that an input always reads is empty when the code reads none. */
export function markUnread(inputs: readonly Element[]): Element[] {
  return inputs.map((input) => (input.usage === 0 ? { ...input, isUnread: true } : input));
}

/** `finderFor` knows the types of the function with that symbol. Without it, debug information is asked. */
export function withCodeFacts(
  shader: ShaderInterface,
  parts: PartReader,
  finderFor?: (symbol: string) => TypeFinder,
): ShaderInterface {
  const { program, reflection } = new Modules(parts);
  if (!program || !reflection) return shader;
  const isBindless =
    shader.resources.some(({ kind }) => kind === 'RawBuffer') ||
    program.functions.some(({ name }) => name === 'dx.op.createHandleFromHeap');
  const debugPart = isBindless && !finderFor ? parts.part('ILDB') : undefined;
  const module = debugPart ? parts.once(debugPart, readModule) : program;
  const facts = new CodeFacts(shader, module, new Structs(reflection));
  const [find, debugFinder] = [functionFinder(module), new DebugFinder(module)];
  const { major, minor } = metadataOf(program).validator;
  const knowsUsage = !isLibrary(shader) && (major !== 1 || minor >= USAGE_VALIDATOR);
  const entries = shader.entries.map((entry) => {
    const { own, point } = find(entry);
    if (!own) return entry;
    const found = facts.of(
      entry,
      own,
      point,
      isBindless ? (finderFor?.(symbolOf(own)) ?? debugFinder) : undefined,
    );
    return knowsUsage ? { ...found, inputs: markUnread(found.inputs) } : found;
  });
  return { ...shader, entries };
}
