import type { Region } from '../../binary/region.ts';
import { readDxilProgram } from '../../container/parts/dxil.ts';
import { COMDAT_SELECTIONS, LINKAGES, STORAGE_CLASSES, THREAD_MODELS, VISIBILITIES } from '../ir/keywords.ts';
import {
  isConstant,
  NO_ATTACHMENTS,
  SORTED,
  type Comdat,
  type FunctionDefinition,
  type GlobalVariable,
  type Module,
} from '../ir/model.ts';
import { BLOCKS, MAGIC, MODULE, RELATIVE_IDS, VARIABLE_FLAGS } from './codes.ts';
import { readAttributeGroups, readAttributeLists, type Groups } from './read-attributes.ts';
import { readBitstream, type Block } from './read-bitstream.ts';
import { readConstants } from './read-constants.ts';
import { Context } from './read-context.ts';
import { readFunction } from './read-function.ts';
import { readMetadata } from './read-metadata.ts';
import { readSymbols, readUseLists } from './read-symbols.ts';
import { readTypes } from './read-types.ts';

class ModuleReader {
  private readonly context: Context;
  private readonly sections: string[] = [];
  private readonly comdats: Comdat[] = [];
  private readonly groups: Groups = new Map();
  /** The id of each variable's initializer, which comes later. */
  private readonly initializers = new Map<GlobalVariable, number>();
  private readonly bodies: FunctionDefinition[] = [];
  private bodiesRead = 0;
  private readonly module = {
    dataLayout: '',
    triple: '',
    globals: [] as GlobalVariable[],
    functions: [] as FunctionDefinition[],
    symbolOrder: SORTED,
  };

  constructor(context: Context) {
    this.context = context;
  }

  private section(): string {
    const id = this.context.number();
    return id === 0 ? '' : (this.sections[id - 1] ?? this.context.fail('a section is missing'));
  }

  private comdat(): Comdat | undefined {
    const id = this.context.optional();
    return id === 0 ? undefined : (this.comdats[id - 1] ?? this.context.fail('a comdat is missing'));
  }

  private variable(): void {
    const { context } = this;
    const [stated, flags, initializer] = [context.type(), context.number(), context.number()];
    const type =
      flags & VARIABLE_FLAGS.explicitType
        ? context.typePool.pointer(stated, flags >>> VARIABLE_FLAGS.addressSpaceShift)
        : stated;
    if (type.kind !== 'pointer') return context.fail('a variable has no address');
    const variable: GlobalVariable = {
      kind: 'variable',
      name: '',
      type,
      isConstant: (flags & VARIABLE_FLAGS.constant) !== 0,
      initializer: undefined,
      linkage: context.keyword(LINKAGES),
      alignment: context.alignment(),
      section: this.section(),
      visibility: context.keyword(VISIBILITIES, context.optional()),
      threadModel: context.keyword(THREAD_MODELS, context.optional()),
      hasUnnamedAddress: context.optional() !== 0,
      isExternallyInitialized: context.optional() !== 0,
      storageClass: context.keyword(STORAGE_CLASSES, context.optional()),
      comdat: this.comdat(),
    };
    if (initializer > 0) this.initializers.set(variable, initializer - 1);
    this.module.globals.push(variable);
    context.values.push(variable);
  }

  private function(): void {
    const { context } = this;
    const stated = context.type();
    const signature = stated.kind === 'pointer' ? stated.pointee : stated;
    if (signature.kind !== 'function') return context.fail('a function has the type of something else');
    const [convention, isDeclaration] = [context.number(), context.boolean()];
    const [linkage, attributes] = [context.keyword(LINKAGES), context.attributeList()];
    const [alignment, section] = [context.alignment(), this.section()];
    // The fields that are passed over are for a garbage collector and for data before the code.
    const [visibility, , unnamedAddress, , storageClass] = Array.from({ length: 5 }, () =>
      context.optional(),
    );
    const definition: FunctionDefinition = {
      kind: 'function',
      name: '',
      type: context.typePool.pointer(signature),
      signature,
      convention,
      linkage,
      attributes,
      alignment,
      section,
      visibility: context.keyword(VISIBILITIES, visibility),
      hasUnnamedAddress: unnamedAddress !== 0,
      storageClass: context.keyword(STORAGE_CLASSES, storageClass),
      comdat: this.comdat(),
      parameters: [],
      blocks: [],
      attachments: NO_ATTACHMENTS,
      symbolOrder: SORTED,
    };
    context.trace?.typeOwners.set(context.record.fields[0], definition);
    if (!isDeclaration) this.bodies.push(definition);
    this.module.functions.push(definition);
    context.values.push(definition);
  }

  private record(code: number): void {
    const { context, module } = this;
    if (code === MODULE.version && context.number() !== RELATIVE_IDS)
      context.fail('it is not from LLVM 3.7, which DXIL is based on');
    else if (code === MODULE.triple) module.triple = context.text();
    else if (code === MODULE.dataLayout) module.dataLayout = context.text();
    else if (code === MODULE.section) this.sections.push(context.text());
    else if (code === MODULE.variable) this.variable();
    else if (code === MODULE.function) this.function();
    else if (code === MODULE.comdat)
      this.comdats.push({
        selection: context.keyword(COMDAT_SELECTIONS),
        name: context.text(context.number()),
      });
    else if (code !== MODULE.version) context.unknown('module record', code);
  }

  private block(block: Block): void {
    const { context } = this;
    if (block.id === BLOCKS.types) readTypes(context, block);
    else if (block.id === BLOCKS.attributeGroups) readAttributeGroups(context, block, this.groups);
    else if (block.id === BLOCKS.attributes) readAttributeLists(context, block, this.groups);
    else if (block.id === BLOCKS.constants) readConstants(context, block);
    else if (block.id === BLOCKS.metadata) readMetadata(context, block);
    else if (block.id === BLOCKS.symbols) this.module.symbolOrder = readSymbols(context, block);
    else if (block.id === BLOCKS.useLists) readUseLists(context, block);
    else if (block.id === BLOCKS.function)
      readFunction(
        context,
        block,
        this.bodies[this.bodiesRead++] ?? context.fail('a body belongs to no function', block),
      );
    if (context.awaited.size > 0) context.fail('a value is never defined', block);
  }

  read(root: Block, withBodies: boolean): Module {
    const { context } = this;
    const fail = (message: string): never => context.fail(message, root);
    if (root.id === BLOCKS.identification) fail('it is from an LLVM newer than 3.7, which DXIL is based on');
    if (root.id !== BLOCKS.module) fail('it holds no module');
    for (const entry of root.entries) {
      if (entry.kind === 'record') this.record(context.open(entry));
      else if (withBodies || entry.id !== BLOCKS.function) this.block(entry);
      else break;
    }
    if (withBodies && this.bodiesRead < this.bodies.length) fail('a function is never defined');
    for (const [variable, id] of this.initializers) {
      const value = context.values.at(id);
      variable.initializer =
        value && isConstant(value) && value.type === variable.type.pointee
          ? value
          : fail("a variable's initializer is missing or has another type");
    }
    const { namedMetadata, metadataKinds, useListOrders } = context;
    return {
      ...this.module,
      namedMetadata,
      metadataKinds,
      useListOrders: useListOrders.size > 0 ? useListOrders : undefined,
      fail,
    };
  }
}

export function isBareBitcode(file: Region): boolean {
  return file.size >= 4 && file.u32(0) === MAGIC;
}

/**
 * Reads the module of a DXIL, ILDB or STAT part, or of bare bitcode.
 * Without bodies, which come last and are most of it, every function looks like a declaration.
 * Without sources, the files that debug information holds are empty, and no instruction has a location.
 */
export function readModule(part: Region, { withBodies = true, withSources = true } = {}): Module {
  const context = new Context(part);
  context.withSources = withSources;
  return readModuleInto(context, part, withBodies);
}

/** As `readModule`, for a caller that wants the tables too, which stay in `context`. */
export function readModuleInto(context: Context, part: Region, withBodies: boolean): Module {
  const bitcode = isBareBitcode(part) ? part.bytes : readDxilProgram(part).bitcode;
  return new ModuleReader(context).read(
    readBitstream(part, bitcode.byteOffset - part.bytes.byteOffset, bitcode.length, context.withSources),
    withBodies,
  );
}
