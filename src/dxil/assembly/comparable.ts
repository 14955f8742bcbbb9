import { namedItems, stringOf, type Item } from '../ir/metadata.ts';
import type { BasicBlock, Global, Instruction, MetadataNode, Module } from '../ir/model.ts';
import { isDebugCall } from '../ir/strip-debug.ts';
import { readable } from '../ir/strings.ts';
import type { StructType } from '../ir/types.ts';
import { operationComment } from './comments.ts';
import { ModulePrinter } from './print-module.ts';
import { SyntaxPrinter } from './print-syntax.ts';

/** Named metadata that says how the module was made, or only describes what the instructions show. */
const PROVENANCE =
  /^(llvm\.(ident|dbg\.cu|module\.flags)|dx\.(valver|typeAnnotations|viewIdState|source\.\w+|counters|dbg\.\w+))$/;

/** A module's text without debug information, and without the numbers that one change would shift throughout. */
export interface ComparableModule {
  readonly functions: ReadonlyMap<string, readonly string[]>;
  /** Types, globals, declarations and metadata. */
  readonly declarations: readonly string[];
  readonly compiler: string;
}

/** Writes attributes and metadata where they are used. */
class InlineSyntax extends SyntaxPrinter {
  private readonly open = new Set<MetadataNode>();

  protected nodeReference(node: MetadataNode): string {
    if (node.form) return `!${node.form.keyword}`;
    if (this.open.has(node)) return '!self';
    this.open.add(node);
    const text = this.nested(() => this.nodeBody(node));
    this.open.delete(node);
    return text;
  }
}

/** Numbers the structs, variables and functions that a shader defines, in place of their names. */
class NamelessSyntax extends InlineSyntax {
  override nameOf(item: Global | StructType): string | undefined {
    const isOwn = item.kind === 'function' ? item.blocks.length > 0 : !/^(dx|llvm)\./.test(item.name ?? '');
    return isOwn ? undefined : item.name;
  }
}

class ComparablePrinter extends ModulePrinter {
  protected instruction(instruction: Instruction): string | undefined {
    if (isDebugCall(instruction)) return undefined;
    const statement = this.statement({ ...instruction, location: undefined });
    return this.result(instruction) + statement + operationComment(instruction);
  }

  protected label(block: BasicBlock): string[] {
    return [`${this.syntax.value(block)}:`];
  }
}

function without(node: MetadataNode, ...positions: number[]): MetadataNode {
  return { ...node, operands: node.operands.filter((_, at) => !positions.includes(at)) };
}

function withEach(node: MetadataNode, change: (operand: MetadataNode) => MetadataNode): MetadataNode {
  return {
    ...node,
    operands: node.operands.map((operand: Item) => (operand?.kind === 'node' ? change(operand) : operand)),
  };
}

function isLibrary(module: Module): boolean {
  return stringOf(namedItems(module, 'dx.shaderModel')[0]) === 'lib';
}

/**
 * Leaves out the resources' names and each entry point's list of resources. Unless the module is a library, other
 * parts have the entry point's name and signatures, so those go too.
 */
function essentialMetadata(module: Module): Module['namedMetadata'] {
  const { namedMetadata } = module;
  const essential = (name: string, node: MetadataNode): MetadataNode => {
    if (name === 'dx.entryPoints') return isLibrary(module) ? without(node, 3) : without(node, 1, 2, 3);
    return name === 'dx.resources'
      ? withEach(node, (list) => withEach(list, (resource) => without(resource, 2)))
      : node;
  };
  return new Map(
    [...namedMetadata].flatMap(([name, nodes]) =>
      PROVENANCE.test(name) ? [] : [[name, nodes.map((node) => essential(name, node))]],
    ),
  );
}

/** A library exports its own names, so they are always kept. */
export function comparableModule(whole: Module, ownNames: 'kept' | 'erased' = 'kept'): ComparableModule {
  const module = {
    ...whole,
    namedMetadata: essentialMetadata(whole),
  };
  const isNameless = ownNames === 'erased' && !isLibrary(whole);
  const printer = new ComparablePrinter(
    module,
    isNameless ? new NamelessSyntax(module) : new InlineSyntax(module),
  );
  const types = printer.types().sort();
  const defined = module.functions.filter(({ blocks }) => blocks.length > 0);
  const declared = module.functions.filter(
    ({ blocks, name }) => blocks.length === 0 && !/^(llvm|dx\.op)\./.test(name),
  );
  return {
    functions: new Map(
      defined.map((one, at) => [
        readable((!isNameless && one.name) || String(at)),
        printer.function(one).split('\n'),
      ]),
    ),
    declarations: [
      module.dataLayout,
      module.triple,
      ...types.filter((line) => !line.startsWith('%dx.types.')),
      ...printer.globals(),
      ...declared.flatMap((one) => printer.function(one)),
      ...printer.namedMetadata(),
    ],
    compiler: readable(stringOf(namedItems(whole, 'llvm.ident')[0])),
  };
}
