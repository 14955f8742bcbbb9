/** Translates the instructions that do not jump. */
import { quote } from '../../diagnostics/phrases.ts';
import { calleeName, type Instruction, type OperationOf, type Value } from '../../dxil/ir/model.ts';
import { isFloat, widthOf } from '../numbers.ts';
import { ofBits, toBits, zeroOf } from '../operations.ts';
import { Call, type Outcome } from './call.ts';
import type { Emitter } from './emitter.ts';
import { QUAD_SAMPLE_CALLS, RESOURCE_CALLS } from './resource-calls.ts';
import { intrinsicOf, nameOf } from './sites.ts';
import { BARRIER_CALLS, PLAIN_CALLS, WAVE_CALLS } from './thread-calls.ts';
import type { Variables } from './variables.ts';

const CALLS = new Map(
  Object.entries({
    ...PLAIN_CALLS,
    ...BARRIER_CALLS,
    ...WAVE_CALLS,
    ...RESOURCE_CALLS,
    ...QUAD_SAMPLE_CALLS,
  }),
);
const EXTREMES: Readonly<Record<string, string | undefined>> = {
  max: 'IMax',
  min: 'IMin',
  umax: 'UMax',
  umin: 'UMin',
};

/** Whether the machine leaves the origin of the instruction's result in `Thread.origin`. */
function reportsOrigin({ operation }: Instruction): boolean {
  return (
    ['load', 'atomicrmw', 'cmpxchg'].includes(operation.kind) || (intrinsicOf(operation) ?? '') in WAVE_CALLS
  );
}

/** Finds the values that may be uninitialised. No other value is watched, so most code pays nothing for the check. */
export function findSuspects(instructions: readonly Instruction[], suspects: Set<Value>): void {
  const users = new Map<Value, Instruction[]>(instructions.map((instruction) => [instruction, []]));
  for (const instruction of instructions) {
    const name = intrinsicOf(instruction.operation) ?? '';
    // These reject an uninitialised argument themselves.
    if (name in RESOURCE_CALLS || name in QUAD_SAMPLE_CALLS) continue;
    const { operands } = instruction.operation;
    if (reportsOrigin(instruction) || operands.some(({ kind }) => kind === 'undef'))
      suspects.add(instruction);
    for (const operand of operands) users.get(operand)?.push(instruction);
  }
  for (const suspect of suspects) for (const user of users.get(suspect) ?? []) suspects.add(user);
}

function originOf(emitter: Emitter): string {
  const { operation, type } = emitter.current;
  if (reportsOrigin(emitter.current)) return 't.origin';
  if (operation.kind === 'select') {
    const [condition, ifTrue, ifFalse] = operation.operands;
    return `${emitter.origin(condition)}||(${emitter.value(condition)}?${emitter.origin(ifTrue)}:${emitter.origin(ifFalse)})`;
  }
  const any = emitter.origin(...operation.operands);
  if (operation.kind !== 'binary' || !['and', 'or'].includes(nameOf(operation))) return any;
  // The compiler makes `a && b` an `and`, and there one operand can decide alone.
  const scalar = emitter.typeOf(type);
  const decisive =
    nameOf(operation) === 'and' ? zeroOf(scalar) : scalar === 'i1' ? '1' : `~${zeroOf(scalar)}`;
  const decides = operation.operands.map(
    (one) => `!${emitter.origin(one)}&&${emitter.value(one)}===${decisive}`,
  );
  return `${decides.join('||')}?0:${any}`;
}

function compute(emitter: Emitter, name: string, operands: readonly Value[]): string {
  if (!operands.every(({ type }) => 'bits' in type || type.kind === 'vector') || operands.length === 0)
    emitter.refuse();
  const texts = operands.map((value, at) => {
    const text = emitter.operand(value);
    return text === emitter.value(value) ? text : emitter.assign(`o${at}`, text);
  });
  emitter.computed.add(emitter.current);
  return emitter.operations.compute(name, emitter.typeOf(operands[0].type), texts) ?? emitter.refuse();
}

function reinterpret(emitter: Emitter, value: Value): string {
  return ofBits(
    emitter.typeOf(emitter.current.type),
    toBits(emitter.typeOf(value.type), emitter.value(value)),
  );
}

function cast(
  emitter: Emitter,
  { operator: { keyword }, operands: [value], to }: OperationOf<'cast'>,
): string {
  if (keyword === 'bitcast') return reinterpret(emitter, value);
  emitter.computed.add(emitter.current);
  const isSigned = ['sext', 'sitofp', 'fptosi'].includes(keyword);
  return emitter.operations.convert(
    emitter.typeOf(value.type),
    emitter.typeOf(to),
    emitter.operand(value),
    isSigned,
  );
}

function call(emitter: Emitter, operation: OperationOf<'call'>): Outcome {
  if (/^llvm\.(dbg|lifetime)\./.test(calleeName(operation))) return undefined;
  const name = intrinsicOf(operation) ?? emitter.refuse(`a call of the function ${quote(nameOf(operation))}`);
  if (name.startsWith('Bitcast')) return reinterpret(emitter, operation.operands[1]);
  const special = CALLS.get(name);
  return special ? special(new Call(emitter)) : compute(emitter, name, operation.operands.slice(1, -1));
}

function access(
  emitter: Emitter,
  variables: Variables,
  operation: OperationOf<'load' | 'store' | 'atomicrmw' | 'cmpxchg'>,
): Outcome {
  const [pointer, ...values] =
    operation.kind === 'store' ? [...operation.operands].reverse() : operation.operands;
  const type = emitter.typeOf((values.at(0) ?? emitter.current).type);
  const stored = widthOf(type) < 16 ? emitter.storedType(type) : type;
  const [memory, size] = [`m${variables.rootOf(pointer)}`, emitter.sizeOf(stored)];
  const start = `t,${emitter.site},${variables.offsetOf(pointer)}`;
  emitter.requireInitialized('address', pointer);
  if (operation.kind === 'load')
    return emitter.convert(stored, type, ofBits(stored, `${memory}.load(${start},${size})`));
  emitter.emit(`t.origin=${emitter.origin(...values)};`);
  const [first, second] = values.map((value) => emitter.value(value));
  if (operation.kind === 'store')
    return void emitter.emit(
      `${memory}.store(${start},${size},${toBits(stored, emitter.convert(type, stored, first))});`,
    );
  if (isFloat(type) || size < 4) emitter.refuse(`an atomic operation on ${quote(type)}`);
  const name = operation.kind === 'cmpxchg' ? 'xchg' : operation.operator.keyword;
  const head = `${memory}.atomic(${start},${emitter.link(emitter.combiner(EXTREMES[name] ?? name, type))}`;
  if (operation.kind === 'atomicrmw') return `${head},${first})`;
  const old = emitter.assign(`a${emitter.site}`, `${head},${second},${first})`);
  return [old, `${old}===${first}?1:0`];
}

function outcomeOf(emitter: Emitter, variables: Variables): Outcome {
  const { operation, type } = emitter.current;
  const valueOf = (value: Value): string =>
    type.kind === 'pointer' ? variables.offsetOf(value) : emitter.value(value);
  switch (operation.kind) {
    case 'binary':
    case 'compare':
      return compute(emitter, operation.operator.keyword, operation.operands);
    case 'cast':
      return type.kind === 'pointer' ? valueOf(operation.operands[0]) : cast(emitter, operation);
    case 'select':
      return `${emitter.value(operation.operands[0])}?${valueOf(operation.operands[1])}:${valueOf(operation.operands[2])}`;
    case 'extractvalue': {
      const member = `${emitter.value(operation.operands[0])}_${operation.path[0]}`;
      return emitter.locals.has(member) ? member : emitter.refuse('a struct that no operation returned');
    }
    case 'alloca':
      return '0';
    case 'getelementptr':
      return variables.element(operation);
    case 'load':
    case 'store':
    case 'atomicrmw':
    case 'cmpxchg':
      return access(emitter, variables, operation);
    case 'call':
      return call(emitter, operation);
    default:
      return emitter.refuse();
  }
}

/** `used` are the members of the result that some `extractvalue` takes. */
export function translateInstruction(
  emitter: Emitter,
  variables: Variables,
  used: ReadonlySet<number> | undefined,
): void {
  const outcome = outcomeOf(emitter, variables);
  const { site, current } = emitter;
  if (outcome === undefined) return;
  if (typeof outcome === 'string') emitter.assign(`v${site}`, outcome);
  else outcome.forEach((member, at) => used?.has(at) && emitter.assign(`v${site}_${at}`, member));
  if (emitter.suspects.has(current)) emitter.assign(`u${site}`, originOf(emitter));
}
