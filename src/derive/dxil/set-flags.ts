/** Gives a module the shader flags that its code calls for. */
import { Region } from '../../binary/region.ts';
import { list } from '../../diagnostics/phrases.ts';
import type { ProgramHeader } from '../../dxil/assembly/directives.ts';
import { parseModule } from '../../dxil/assembly/parse-module.ts';
import { itemsOf, numberOf, type Item } from '../../dxil/ir/metadata.ts';
import { newNode, type Module } from '../../dxil/ir/model.ts';
import { I32, integerType, type IntegerType } from '../../dxil/ir/types.ts';
import { encodeFlags } from '../../dxil/metadata/flags.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { PROPERTY_TAGS } from '../../dxil/metadata/tags.ts';
import { formatProgramText, writeProgram } from '../../dxil/program-text.ts';
import { usedFlags } from './flags.ts';

const PROPERTIES_FIELD = 4;

function integerItem(type: IntegerType, bits: bigint): Item {
  return { kind: 'value', value: { kind: 'scalar', type, bits } };
}

/** DXC puts the flags first, and leaves out flags of 0 and then an empty list. */
function propertiesWith(properties: Item, bits: bigint): Item {
  const items = itemsOf(properties);
  const others = items.filter((_, at) => numberOf(items[at - (at % 2)]) !== PROPERTY_TAGS.flags);
  const own =
    bits === 0n ? [] : [integerItem(I32, BigInt(PROPERTY_TAGS.flags)), integerItem(integerType(64), bits)];
  return own.length + others.length > 0 ? newNode([...own, ...others]) : undefined;
}

/**
 * The module itself if its flags are right. Otherwise a module that shares its functions, and that must go through
 * `repooled` before it is written. The module must have no obstacle.
 */
export function withUsedFlags(module: Module): Module {
  const bits = encodeFlags(usedFlags(module));
  const [first, ...rest] = module.namedMetadata.get('dx.entryPoints') ?? [];
  if (bits === encodeFlags(metadataOf(module).flags) || !first) return module;
  const record = newNode(
    first.operands.with(PROPERTIES_FIELD, propertiesWith(first.operands[PROPERTIES_FIELD], bits)),
  );
  const renewed = {
    ...module,
    namedMetadata: new Map(module.namedMetadata).set('dx.entryPoints', [record, ...rest]),
  };
  // With all flags clear, DXC takes an option at its default, which can call for a flag.
  return bits === 0n ? withUsedFlags(renewed) : renewed;
}

/** The module of a part, with all that its writer needs in order to store it in the same way. */
export function writableModule(part: Region): Module {
  return parseModule({ name: part.name, text: formatProgramText(part) }).module;
}

/** A new constant or node may equal one that the module has. Reading it back makes them one, as LLVM has them. */
export function repooled(header: ProgramHeader, module: Module): Module {
  const again = writableModule(new Region(writeProgram(header, module), 'DXIL'));
  // The constant that was there twice makes the order of the constants look like that of a compiler with use lists.
  return { ...again, useListOrders: module.useListOrders && (again.useListOrders ?? new Map()) };
}

export function describeFlagChange(old: Module, renewed: Module): string {
  const before = metadataOf(old).flags;
  const after = metadataOf(renewed).flags;
  const changes = [
    ...[...after].filter((flag) => !before.has(flag)).map((flag) => `${flag} is set`),
    ...[...before].filter((flag) => !after.has(flag)).map((flag) => `${flag} is cleared`),
  ];
  return `the shader flags go from ${encodeFlags(before)} to ${encodeFlags(after)}, to suit the code: ${list(changes, 'and')}`;
}
