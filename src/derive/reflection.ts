/** Reflection has names that the program lacks, so it cannot be derived. This tells where an edit has left it behind. */
import type { PartReader } from '../container/part-reader.ts';
import { readReflection } from '../container/parts/rdef.ts';
import { registerLetter } from '../container/parts/reflection.ts';
import { unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import type { Module } from '../dxil/ir/model.ts';
import type { Resource } from '../dxil/metadata/model.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { reflectionModule } from '../dxil/reflection.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { isRanged, type Program } from '../dxsa/isa/model.ts';
import { REGISTERS } from '../dxsa/isa/registers.ts';
import { fixedIndex, instructionsOf } from '../dxsa/isa/usage.ts';
import { lastRegisterOf } from './dxil/handles.ts';
import { describeRange } from './dxil/part-facts.ts';
import { hasSameShape, pairResources } from './dxil/reflected.ts';

const MAX_DIFFERENCES = 4;

function rangeOf(resource: Resource): string {
  return describeRange(resource.class, resource.space, resource.first, lastRegisterOf(resource));
}

function dxilDifferences(program: Module, reflection: Module): string[] {
  const [own, reflected] = [metadataOf(program), metadataOf(reflection)];
  const pairs = pairResources(own.resources, reflected.resources);
  const paired = new Set(pairs.values());
  const found = own.resources.flatMap((resource) => {
    const other = pairs.get(resource);
    if (!other) return `it lacks the resource at ${rangeOf(resource)}`;
    if (rangeOf(other) !== rangeOf(resource))
      return `it has ${quote(other.name)} at ${rangeOf(other)}, and the program at ${rangeOf(resource)}`;
    return hasSameShape(resource, other) ? [] : `it has another kind or size for ${quote(other.name)}`;
  });
  for (const other of reflected.resources)
    if (!paired.has(other)) found.push(`it has ${quote(other.name)}, and the program does not`);
  const threads = new Map(reflected.entryPoints.map((entry) => [entry.name, entry.threads?.join(' × ')]));
  for (const entry of own.entryPoints) {
    const [old, now] = [threads.get(entry.name), entry.threads?.join(' × ')];
    if (old && now && old !== now)
      found.push(`it has a thread group of ${old}, and the program one of ${now}`);
  }
  return found;
}

function dxsaDifferences(program: Program, parts: PartReader): string[] {
  const bindings = parts.read('RDEF', readReflection)?.bindings;
  if (!bindings) return [];
  return instructionsOf(program).flatMap((declaration) => {
    if (declaration.opcode.roles[0] !== 'binding') return [];
    const [operand] = declaration.operands;
    const name = REGISTERS[operand.type].name.replace('cb', 'b');
    const first = fixedIndex(operand, isRanged(declaration) ? 1 : 0) ?? 0;
    const space = isRanged(declaration) ? (declaration.words.at(-1) ?? 0) : 0;
    const isListed = bindings.some(
      (one) =>
        registerLetter(one) === name &&
        (!isRanged(declaration) || one.id === fixedIndex(operand, 0)) &&
        one.space === space &&
        one.register <= first &&
        (one.count === 0 || first < one.register + one.count),
    );
    return isListed || !'btus'.includes(name)
      ? []
      : `it does not have the resource that the program has at ${name}${first}${space ? ` in space ${space}` : ''}`;
  });
}

function differencesIn(parts: PartReader, edited: Module | undefined): string[] {
  const program = parts.part('DXIL');
  const reflection = program && reflectionModule(parts);
  if (program && reflection) return dxilDifferences(edited ?? parts.once(program, readModule), reflection);
  const tokens = parts.tokens();
  return tokens ? dxsaDifferences(parts.once(tokens, decodeProgram), parts) : [];
}

/**
 * Direct3D does not read reflection, so this is a note. An application that binds by reflection does read it.
 * `edited` stands in for the container's own module.
 */
export function reportStaleReflection(parts: PartReader, report: Report, edited?: Module): void {
  const found = unlessRejected(() => differencesIn(parts, edited)) ?? [];
  const part = parts.part(parts.tokens() ? 'RDEF' : 'STAT');
  if (!part || found.length === 0) return;
  const more = found.length > MAX_DIFFERENCES ? [`and ${found.length - MAX_DIFFERENCES} more`] : [];
  report.note(
    'label-old-reflection',
    part.place(),
    `the reflection does not match the program: ${[...found.slice(0, MAX_DIFFERENCES), ...more].join('; ')}`,
  );
}
