import type { Comdat, FunctionDefinition, Global, GlobalVariable, Module } from '../ir/model.ts';
import { BLOCKS, encodeAlignment, MODULE, RELATIVE_IDS, VARIABLE_FLAGS } from './codes.ts';
import { LlvmNumbering } from './llvm-numbering.ts';
import { hasAttachments, MesaNumbering } from './mesa-numbering.ts';
import { Sequence, type Numbering } from './numbering.ts';
import { placeUseLists } from './use-lists.ts';
import { writeAttributes } from './write-attributes.ts';
import { bytesOf, fixed, literal, vbr, widthFor, type Abbreviation } from './write-bitstream.ts';
import { writeConstants } from './write-constants.ts';
import { Context } from './write-context.ts';
import { writeFunction } from './write-function.ts';
import { writeMesaConstants } from './write-mesa-constants.ts';
import { writeMetadataKinds, writeModuleMetadata } from './write-metadata.ts';
import { writeSymbols, writeUseLists } from './write-symbols.ts';
import { writeTypes } from './write-types.ts';

class ModuleWriter {
  private readonly module: Module;
  private readonly context: Context;
  private readonly globals: readonly Global[];
  private readonly comdats = new Sequence<Comdat>();
  private readonly sections = new Sequence<string>();

  constructor(module: Module, numbering: Numbering) {
    this.module = module;
    this.context = new Context(numbering);
    this.globals = [...module.globals, ...module.functions];
    for (const { comdat, section } of this.globals) {
      if (comdat) this.comdats.add(comdat);
      if (section) this.sections.add(section);
    }
  }

  private sectionId({ section }: Global): number {
    return section ? this.sections.idOf(section) + 1 : 0;
  }

  private comdatId({ comdat }: Global): number {
    return comdat ? this.comdats.idOf(comdat) + 1 : 0;
  }

  private variableAbbreviation(): Abbreviation {
    const { context } = this;
    const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
    const upTo = (limit: number): Abbreviation[number] => (limit === 0 ? literal(0) : fixed(widthFor(limit)));
    const type = largest(this.module.globals.map((variable) => context.pointeeId(variable)));
    const alignment = largest(this.globals.map((global) => global.alignment));
    return context.stream.define(
      literal(MODULE.variable),
      fixed(widthFor(context.isMesa ? type || 1 : type)),
      vbr(6),
      vbr(6),
      fixed(5),
      // Mesa makes room for the alignment itself, though it stores the logarithm.
      upTo(context.isMesa ? alignment || 1 : encodeAlignment(alignment)),
      upTo(this.sections.items.length),
    );
  }

  private variable(variable: GlobalVariable, abbreviation: Abbreviation): void {
    const { context } = this;
    const { type, isConstant, initializer } = variable;
    const flags = VARIABLE_FLAGS.explicitType | (isConstant ? VARIABLE_FLAGS.constant : 0);
    const usual = [
      context.pointeeId(variable),
      (type.addressSpace << VARIABLE_FLAGS.addressSpaceShift) | flags,
      initializer ? context.valueId(initializer) + 1 : 0,
      variable.linkage.code,
      encodeAlignment(variable.alignment),
      this.sectionId(variable),
    ];
    const rare = [
      variable.visibility.code,
      variable.threadModel.code,
      Number(variable.hasUnnamedAddress),
      Number(variable.isExternallyInitialized),
      variable.storageClass.code,
      this.comdatId(variable),
    ];
    if (rare.some(Boolean)) context.stream.record(MODULE.variable, [...usual, ...rare]);
    else context.stream.record(MODULE.variable, usual, abbreviation);
  }

  private function(definition: FunctionDefinition): void {
    const { context } = this;
    // DXIL has none of these.
    const [collector, prologue, prefix, personality] = [0, 0, 0, 0];
    context.stream.record(MODULE.function, [
      context.numbering.signatureId(definition.signature, definition),
      definition.convention,
      Number(definition.blocks.length === 0),
      definition.linkage.code,
      context.numbering.attributesId(context.numbering.attributesOf(definition)),
      encodeAlignment(definition.alignment),
      this.sectionId(definition),
      definition.visibility.code,
      collector,
      Number(definition.hasUnnamedAddress),
      prologue,
      definition.storageClass.code,
      this.comdatId(definition),
      prefix,
      personality,
    ]);
  }

  private declarations(): void {
    const { stream } = this.context;
    const { triple, dataLayout, globals, functions } = this.module;
    for (const { selection, name } of this.comdats.items)
      stream.record(MODULE.comdat, [selection.code, name.length, ...bytesOf(name)]);
    if (triple) stream.record(MODULE.triple, bytesOf(triple));
    if (dataLayout) stream.record(MODULE.dataLayout, bytesOf(dataLayout));
    for (const section of this.sections.items) stream.record(MODULE.section, bytesOf(section));
    if (globals.length > 0 || this.context.isMesa) {
      const abbreviation = this.variableAbbreviation();
      for (const variable of globals) this.variable(variable, abbreviation);
    }
    for (const definition of functions) this.function(definition);
  }

  private llvmTables(): void {
    const { context, module } = this;
    writeConstants(context, context.numbering.constants, 'module');
    writeModuleMetadata(context, module);
    writeMetadataKinds(context, module);
    writeSymbols(context, this.globals, module.symbolOrder);
  }

  private mesaTables(numbering: MesaNumbering): void {
    const { context, module } = this;
    writeMesaConstants(context, numbering);
    writeModuleMetadata(context, module);
    // Mesa attaches nothing and names no kinds, but an edit may.
    if (module.functions.some(hasAttachments)) writeMetadataKinds(context, module);
    const names = [...module.functions, ...module.globals].map(({ name }) => name);
    writeSymbols(context, this.globals, { kind: 'listed', names });
  }

  write(): Uint8Array {
    const { context, module } = this;
    const { stream, numbering } = context;
    const useLists = placeUseLists(module);
    stream.block(BLOCKS.module, 3, () => {
      stream.record(MODULE.version, [RELATIVE_IDS]);
      context.shareAbbreviations();
      writeAttributes(context);
      writeTypes(context);
      this.declarations();
      if (numbering instanceof MesaNumbering) this.mesaTables(numbering);
      else this.llvmTables();
      writeUseLists(context, useLists.get(module));
      for (const definition of module.functions)
        if (definition.blocks.length > 0) writeFunction(context, definition, useLists.get(definition));
    });
    return stream.finish();
  }
}

/** The bitcode that DXC writes for a module, or that Mesa does if the module has its layout. */
export function writeBitcode(module: Module): Uint8Array {
  const numbering = module.mesa ? new MesaNumbering(module, module.mesa) : new LlvmNumbering(module);
  return new ModuleWriter(module, numbering).write();
}
