import type { Feature } from '../../container/parts/features.ts';
import { SYSTEM_VALUE_NAMES, type SignatureElement } from '../../container/parts/signature.ts';
import { GLOBAL_FLAGS, RETURN_TYPES } from './keywords.ts';
import type { Instruction, Operand, Program, Statement } from './model.ts';
import { RASTERIZER_ORDERED } from './opcodes.ts';
import { TYPE } from './registers.ts';
import { COMPONENTS } from './selection.ts';

/** Without the optional feature, a shader has this many UAV registers. */
const BASIC_UAV_COUNT = 8;
const DOUBLE_OPCODES = /^(d(add|max|min|mul|eq|ge|lt|ne|mov|movc|tof)|ftod)$/;
const EXTENDED_DOUBLE_OPCODES = /^(d(div|fma|rcp|toi|tou)|[iu]tod)$/;

export function instructionsOf({ statements }: Program): readonly Instruction[] {
  const isInstruction = (statement: Statement): statement is Instruction => statement.kind === 'instruction';
  // Copying a long list takes time, and most programs have nothing else.
  return statements.every(isInstruction) ? statements : statements.filter(isInstruction);
}

export function globalFlagsOf({ statements }: Program): number {
  for (const one of statements)
    if (one.kind === 'instruction' && one.opcode.name === 'dcl_globalFlags') return one.controls;
  return 0;
}

/** An index that is a plain number. */
export function fixedIndex({ indices }: Operand, axis: number): number | undefined {
  const index = indices.at(axis);
  return index && !index.relative && typeof index.offset === 'number' ? index.offset : undefined;
}

/** All hardware can load a typed UAV that has one 32-bit component. A normalised format most likely has several. */
function needsOtherFormats(
  { operands, opcode }: Instruction,
  declarations: ReadonlyMap<number | undefined, Instruction>,
  isGuessing: boolean,
): boolean {
  const view = operands[opcode.roles.length - 1];
  const type = RETURN_TYPES[(declarations.get(fixedIndex(view, 0))?.words[0] ?? 0) & 0xf];
  const read = [...(operands[0].selection.letters || COMPONENTS)].map(
    (letter) => view.selection.letters.at(COMPONENTS.indexOf(letter)) ?? view.selection.letters,
  );
  return (isGuessing && (type === 'unorm' || type === 'snorm')) || read.some((letter) => letter !== 'x');
}

/**
 * The optional hardware features that a program needs, given what it passes between stages before the geometry
 * shader's output. With `isGuessing`, also one that it probably needs.
 */
export function requiredFeatures(
  program: Program,
  elements: readonly SignatureElement[],
  isGuessing = true,
): Feature[] {
  const features = new Set<Feature>();
  const need = (feature: Feature, isNeeded: unknown): void => void (isNeeded && features.add(feature));
  const { stage, major = 5 } = program.profile ?? {};
  const instructions = instructionsOf(program);
  const typedViews = new Map(
    instructions
      .filter(({ opcode }) => opcode.name === 'dcl_uav_typed')
      .map((one) => [fixedIndex(one.operands[0], 0), one]),
  );
  const { oStencilRef, vInnerCoverage } = TYPE;
  const names = new Set<string>();
  for (const instruction of instructions) {
    const { opcode, operands, controls } = instruction;
    const { name } = opcode;
    names.add(name);
    need(
      'typedUavLoads',
      name.startsWith('ld_uav_typed') && needsOtherFormats(instruction, typedViews, isGuessing),
    );
    if (name.startsWith('dcl_uav')) {
      need('uavsAtEveryStage', stage !== 'pixel' && stage !== 'compute');
      need('uavs64', (fixedIndex(operands[0], 0) ?? 0) >= BASIC_UAV_COUNT);
      need('rasterOrderedViews', controls & RASTERIZER_ORDERED.bits.mask);
    }
    for (let at = 0; at < operands.length; at++) {
      const { type, modifiers } = operands[at];
      if (modifiers?.precision) features.add('minPrecision');
      if (type === oStencilRef) features.add('stencilRef');
      if (type === vInnerCoverage) features.add('innerCoverage');
    }
  }
  for (const name of names) {
    need('doubles', DOUBLE_OPCODES.test(name) || EXTENDED_DOUBLE_OPCODES.test(name));
    need('doubleExtensions', EXTENDED_DOUBLE_OPCODES.test(name));
    need('shaderExtensions', name === 'msad');
    need('tiledResources', name.endsWith('_s') || name === 'check_access_fully_mapped');
    // A compute shader of model 4 needs the same hardware, and FXC leaves that unsaid.
    need(
      'rawBuffersIn4x',
      major === 4 && stage !== 'compute' && /^dcl_(uav|resource)_(raw|structured)/.test(name),
    );
  }
  const hasArrayIndex = elements.some(({ systemValue }) =>
    SYSTEM_VALUE_NAMES[systemValue]?.endsWith('INDEX'),
  );
  need('arrayIndexFromAnyStage', hasArrayIndex);
  const flags = globalFlagsOf(program);
  need('doubles', flags & GLOBAL_FLAGS.enableDoublePrecisionFloatOps);
  need('minPrecision', flags & GLOBAL_FLAGS.enableMinimumPrecision);
  return [...features];
}
