/** What each stage must declare, and within which limits. */
import { SYSTEM_VALUE_NAMES } from '../../container/parts/signature.ts';
import { formatProfile } from '../../container/profile.ts';
import type { ListedSignatures } from '../../dxsa/isa/check-signatures.ts';
import { DOMAINS, PRIMITIVES, SYSTEM_VALUES } from '../../dxsa/isa/keywords.ts';
import type { Program } from '../../dxsa/isa/model.ts';
import { REGISTERS, TYPE } from '../../dxsa/isa/registers.ts';
import { declaredElements } from '../../dxsa/isa/signatures.ts';
import { bitField, get } from '../../dxsa/isa/tokens.ts';
import { fixedIndex } from '../../dxsa/isa/usage.ts';
import type { Declaration, Declarations, DxsaViolation } from './declarations.ts';

/** The control bits of a declaration that has one value. */
const VALUE = bitField(11, 6);
/** By the major version. */
const GROUP_LIMITS = {
  4: { threads: 768, depth: 1, sharedBytes: 16384 },
  5: { threads: 1024, depth: 64, sharedBytes: 32768 },
};
const VERTEX_COUNTS: Readonly<Record<string, number | undefined>> = {
  point: 1,
  line: 2,
  triangle: 3,
  lineadj: 4,
  triangleadj: 6,
};
const FACTOR_PREFIXES: Readonly<Record<string, string | undefined>> = {
  domain_isoline: 'finalLine',
  domain_tri: 'finalTri',
  domain_quad: 'finalQuad',
};
/** A declaration, what it counts, and the most that it may have. */
const COUNTS: readonly (readonly [
  name: string,
  what: string,
  limit: number,
  read: (one: Declaration) => number,
])[] = [
  ['dcl_maxout', 'output vertices', 1024, ({ words }) => words[0]],
  ['dcl_gsinstances', 'instances', 32, ({ words }) => words[0]],
  ['dcl_input_control_point_count', 'input control points', 32, ({ controls }) => get(controls, VALUE)],
  ['dcl_output_control_point_count', 'output control points', 32, ({ controls }) => get(controls, VALUE)],
];

type Say = (statement: number, message: string) => void;

function checkCompute(declarations: Declarations, say: Say): void {
  const { profile } = declarations;
  const limits = GROUP_LIMITS[profile.major === 4 ? 4 : 5];
  const group = declarations.named('dcl_thread_group').at(0);
  if (!group) say(0, 'a compute shader needs dcl_thread_group');
  else {
    const [x, y, z] = group.words;
    if (x * y * z === 0 || x * y * z > limits.threads || z > limits.depth)
      say(
        group.statement,
        `the thread group is ${x} × ${y} × ${z}, and ${formatProfile(profile)} allows from 1 to ${limits.threads} threads, with at most ${limits.depth} in z`,
      );
  }
  const shared = declarations.named('dcl_tgsm_raw', 'dcl_tgsm_structured');
  const bytes = shared.reduce((sum, { words }) => sum + words.reduce((a, b) => a * b), 0);
  if (bytes > limits.sharedBytes)
    say(
      shared[0].statement,
      `the group-shared memory takes ${bytes} bytes, and the limit is ${limits.sharedBytes}`,
    );
}

function checkGeometry(declarations: Declarations, say: Say): void {
  const primitive =
    PRIMITIVES[get(declarations.named('dcl_inputprimitive').at(0)?.controls ?? 0, VALUE)] ?? '';
  const count = VERTEX_COUNTS[primitive];
  const other = declarations.all.find(
    ({ opcode, operands }) =>
      opcode.name.startsWith('dcl_input') &&
      operands.at(0)?.type === TYPE.v &&
      fixedIndex(operands[0], 0) !== count,
  );
  if (count !== undefined && other)
    say(
      other.statement,
      `this input has ${fixedIndex(other.operands[0], 0)} vertices, but a ${primitive} has ${count}`,
    );
}

function checkTessellation(declarations: Declarations, say: Say): void {
  const domain = DOMAINS[get(declarations.named('dcl_tessellator_domain').at(0)?.controls ?? 0, VALUE)] ?? '';
  const prefix = FACTOR_PREFIXES[domain];
  const factorOf = ({ words }: Declaration): string => SYSTEM_VALUES[words[0]] ?? '';
  const other = declarations
    .named('dcl_output_siv', 'dcl_input_siv')
    .find((one) => prefix && factorOf(one).startsWith('final') && !factorOf(one).startsWith(prefix));
  if (other) say(other.statement, `${factorOf(other)} is no tessellation factor of ${domain}`);
}

function checkPixel(declarations: Declarations, say: Say): void {
  for (const { statement, words } of declarations.named('dcl_output_siv', 'dcl_output_sgv'))
    say(statement, `a pixel shader cannot output ${SYSTEM_VALUES[words[0]] ?? 'this system value'}`);
}

export function checkStage(declarations: Declarations): DxsaViolation[] {
  const found: DxsaViolation[] = [];
  const say: Say = (statement, message) => found.push({ code: 'dxsa-stage-declaration', statement, message });
  const { stage } = declarations.profile;
  if (stage === 'compute') checkCompute(declarations, say);
  if (stage === 'geometry') checkGeometry(declarations, say);
  if (stage === 'hull' || stage === 'domain') checkTessellation(declarations, say);
  if (stage === 'pixel') checkPixel(declarations, say);
  for (const [name, what, limit, read] of COUNTS)
    for (const one of declarations.named(name))
      if (read(one) > limit)
        say(one.statement, `this declares ${read(one)} ${what}, and the limit is ${limit}`);
  return found;
}

/** A stage may take a system value as an ordinary input, so only a declared system value must be in the signature. */
export function checkSystemValues(program: Program, signatures: ListedSignatures): DxsaViolation[] {
  return declaredElements(program).flatMap(({ statement, kind, register, element }): DxsaViolation | [] => {
    const listed = signatures[kind]?.filter(
      (one) => one.register === element.register && one.stream === element.stream && one.mask & element.mask,
    );
    if (element.systemValue === 0 || !listed?.length) return [];
    if (listed.some(({ systemValue }) => systemValue === element.systemValue)) return [];
    const name = `${REGISTERS[register.type].name}${element.register}`;
    const message = `${name} is declared as the system value ${SYSTEM_VALUE_NAMES[element.systemValue]}, but the signature has ${listed[0].name} there`;
    return { code: 'dxsa-stage-declaration', statement, message };
  });
}
