/** Where an instruction is, in the module and in the HLSL. */
import { lineSpan, type SourceFile, type Span } from '../../diagnostics/source.ts';
import { integerOf } from '../../dxil/ir/constants.ts';
import { debugOperand, itemsOf, stringOf, type Item } from '../../dxil/ir/metadata.ts';
import {
  calleeName,
  type FunctionDefinition,
  type Instruction,
  type Module,
  type Operation,
} from '../../dxil/ir/model.ts';
import { operationName } from '../../dxil/ir/operations.ts';
import { readable } from '../../dxil/ir/strings.ts';
import type { Site } from '../thread.ts';

const MAX_FRAMES = 64;

/** The name of the `dx.op` operation that is called, if one is. */
export function intrinsicOf(operation: Operation): string | undefined {
  return calleeName(operation).startsWith('dx.op.')
    ? operationName(integerOf(operation.operands[0]))
    : undefined;
}

export function nameOf(operation: Operation): string {
  if (operation.kind === 'call') return intrinsicOf(operation) ?? readable(calleeName(operation));
  return operation.kind === 'binary' || operation.kind === 'cast'
    ? operation.operator.keyword
    : operation.kind;
}

const pathOf = (item: Item): string =>
  readable(stringOf(item))
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+/, '');

/** Returns a function that describes an instruction of `main`. */
export function siteFinder(module: Module, main: FunctionDefinition): (instruction: Instruction) => Site {
  let sources: SourceFile[] | undefined;
  const spanOf = (location: Item): Span[] => {
    sources ??= (module.namedMetadata.get('dx.source.contents') ?? [])
      .map(itemsOf)
      .map(([name, text]) => ({ name: pathOf(name), text: readable(stringOf(text)) }));
    const name = pathOf(debugOperand(debugOperand(debugOperand(location, 'scope'), 'file'), 'filename'));
    const [line = 0, column = 0] = location?.kind === 'node' ? location.numbers.map(Number) : [];
    const file = sources.find((source) => source.name === name);
    if (!file || line < 1 || line > file.text.split('\n').length) return [];
    const { start, end } = lineSpan(file, line);
    return [{ file, start: Math.min(start + Math.max(column - 1, 0), end), end }];
  };
  return (instruction) => {
    const frames: Span[] = [];
    let location: Item = instruction.location;
    for (
      let depth = 0;
      location && depth < MAX_FRAMES;
      depth++, location = debugOperand(location, 'inlinedAt')
    )
      frames.push(...spanOf(location));
    const block = main.blocks.findIndex(({ instructions }) => instructions.includes(instruction));
    const place = `instruction ${main.blocks[block].instructions.indexOf(instruction)} of block ${block}`;
    return { description: `'${nameOf(instruction.operation)}' (${place})`, frames };
  };
}
