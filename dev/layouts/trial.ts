/** Edits random structs, and holds the gate's verdicts and the interface's offsets against the compiled code. */
import { failsGate } from '../../src/diff/change.ts';
import { compareFiles } from '../../src/diff/compare.ts';
import { layoutsOf } from '../../src/interface/layouts.ts';
import type { Member, ShaderInterface } from '../../src/interface/model.ts';
import { elementSizeOf, parseNumericType, strideOf, type Packing } from '../../src/interface/packing.ts';
import { formatInterface, parseInterface } from '../../src/interface/text.ts';
import { seededRandom } from '../testing/random.ts';
import { buildAll, type Built, type Compile } from './compilers.ts';
import { randomEdit, type Edited } from './edits.ts';
import { jobOf, REACHES, type Program, type ReachName } from './programs.ts';
import { breaks, truthOf, type Truth } from './truth.ts';
import { randomTypes, topOf } from './types.ts';

export interface Plan {
  readonly seed: number;
  /** The ways to reach a struct take turns. */
  readonly programs: number;
  readonly editsOfEach: number;
}

/** The share that the tests run, from recorded output. */
export const RECORDED_PLAN: Plan = { seed: 1, programs: Object.keys(REACHES).length, editsOfEach: 3 };

export interface Outcome {
  readonly reach: ReachName;
  readonly edit: string;
  /** `unchanged` is an edit of a type that the code does not show, so that either verdict is right. */
  readonly truth: 'breaks' | 'harmless' | 'unchanged' | 'refused';
  /** What we got wrong. */
  readonly faults: readonly string[];
  readonly sources: readonly string[];
}

/** Where the interface puts the scalar with these steps: "a", "1", "b". */
function offsetIn(members: readonly Member[], steps: readonly string[], packing: Packing): number {
  const member = members.find(({ name }) => name === steps[0]);
  if (!member) return NaN;
  const { dimensions = [], offset = NaN } = member;
  const element = dimensions.reduce((flat, length, at) => flat * length + Number(steps[1 + at]), 0);
  const start = offset + element * strideOf(elementSizeOf(member, packing), packing);
  const rest = steps.slice(1 + dimensions.length);
  if (member.members) return start + offsetIn(member.members, rest, packing);
  const { scalarSize, length = 1 } = parseNumericType(member.type);
  const [inner = 0, outer = 0] = (member.type.startsWith('row_major') ? rest.toReversed() : rest).map(Number);
  return start + outer * strideOf(length * scalarSize, packing) + inner * scalarSize;
}

/** The layout that has the program's struct, and the steps that lead to it. */
function layoutOf(
  shader: ShaderInterface,
  program: Program,
): { members: readonly Member[]; packing: Packing; lead: string[] } | undefined {
  const { name } = topOf(program.types);
  for (const { layout, packing } of layoutsOf(shader)) {
    const { members = [], structName } = layout;
    if (structName === name) return { members, packing, lead: [] };
    const [first] = members;
    if (members.length === 1 && first.structName === name)
      return { members, packing, lead: [first.name ?? '', ...(first.count ? ['1'] : [])] };
  }
  return undefined;
}

function offsetFaults({ shader, warnings }: Built, program: Program, truth: Truth): string[] {
  const found = layoutOf(shader, program);
  if (!found) return ['the struct is not in the interface'];
  const wrong = [...truth.leaves].flatMap(([path, { offset }]) => {
    const ours = offsetIn(found.members, [...found.lead, ...(path.match(/\w+/g) ?? [])], found.packing);
    return ours === offset ? [] : `wrong offset: ${path} is at ${offset}, not ${ours}`;
  });
  return [...warnings.map(({ message }) => `warning: ${message}`), ...wrong.slice(0, 1)];
}

function judge(
  program: Program,
  { name, isHarmless, program: edited }: Edited,
  old: Built | undefined,
  next: Built | undefined,
): Outcome {
  const sources = [program, edited].map(jobOf).map(({ command, source }) => `// ${command}\n${source}`);
  const common = { reach: program.reach, edit: name, sources };
  if (!old || !next) return { ...common, truth: 'refused', faults: [] };
  const before = truthOf(program, old.container);
  // Unoptimised code is beyond `truthOf`, and those flags leave the source as it is.
  const after = edited.flags === '-Od' ? before : truthOf(edited, next.container);
  const golden = parseInterface({ name: 'golden', text: formatInterface(old.shader) });
  const diff = compareFiles('shader', golden, next.shader);
  const fails = failsGate(diff, 'breaking');
  const faults = offsetFaults(next, edited, after);
  if (breaks(before, after))
    return { ...common, truth: 'breaks', faults: fails ? faults : [...faults, 'false pass'] };
  const alarm = `false alarm: ${diff.changes.map(({ message }) => message).join('; ')}`;
  return {
    ...common,
    truth: isHarmless ? 'harmless' : 'unchanged',
    faults: isHarmless && fails ? [...faults, alarm] : faults,
  };
}

/** Each program has a generator of its own, so `first` can start a trial anywhere. */
export function runTrial({ seed, programs, editsOfEach }: Plan, compile: Compile, first = 0): Outcome[] {
  const reaches = Object.keys(REACHES) as ReachName[];
  const cases = Array.from({ length: programs }, (_, at) => {
    const random = seededRandom(seed * 1_000_003 + first + at);
    const reach = reaches[(first + at) % reaches.length];
    const program: Program = {
      types: randomTypes(random, 'isConstants' in REACHES[reach]),
      reach,
      flags: '',
    };
    return { program, edits: Array.from({ length: editsOfEach }, () => randomEdit(random, program)) };
  });
  const jobs = cases
    .flatMap(({ program, edits }) => [program, ...edits.map((edit) => edit.program)])
    .map(jobOf);
  const built = buildAll(jobs, compile);
  return cases.flatMap(({ program, edits }, at) => {
    const [old, ...edited] = built.slice(at * (editsOfEach + 1), (at + 1) * (editsOfEach + 1));
    return edits.map((edit, index) => judge(program, edit, old, edited[index]));
  });
}
