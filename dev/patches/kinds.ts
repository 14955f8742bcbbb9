/**
 * The kinds of patch. Some are what an engine or a modder does on purpose, whole or half done. The others are blind,
 * so that they also find what nobody thought of.
 */
import { SEMANTIC_KINDS } from '../../src/container/parts/psv0.ts';
import type { Random } from '../testing/random.ts';
import {
  anyMatch,
  change,
  changeNumber,
  declare,
  either,
  insert,
  insertCall,
  oneOf,
  replaced,
  within,
  type Edit,
} from './text-edits.ts';

/** Its number, its symbol and name, its space, its first register, its size, and the rest. */
const RESOURCE = /!\{i32 (\d+), ([%[].*, !"[^"]*"), i32 (\d+), i32 (\d+), i32 (-?\d+), (i32 \d+, .*)\}(?=,$)/;
const ELEMENT = /!\{i32 \d+, !"[^"]*", i8 \d+, i8 \d+, !\{i32 .*\}(?=,$)/;
const ENTRY_POINTS = /^!dx\.entryPoints = (?:.*\n)(?: .*\n)*/;
const CALL = /^ {2}.*call .*@dx\.op\..*/;
const VOID_CALL = /^ {2}call void @dx\.op\..*\n/;
const INSTRUCTION = /^ {2}(?:%\S+ = (?!phi)|call |store ).*\n/;
const INTEGER = /(?<=\bi(?:8|32) )\d+(?=[,)} ])/;

/** Changes the number after the nth `type` of a record. */
function changeField(record: RegExp, type: string, nth: number, values?: readonly number[]): Edit {
  const field = new RegExp(`(?<=^.*?, !"[^"]*"(?:, (?:!\\{[^}]*\\}|i\\d+ -?\\w+)){${nth}}, ${type} )-?\\d+`);
  return within(record, values ? change(field, (_, random) => oneOf(values, random)) : changeNumber(field));
}

/** Moves a resource as an engine does: its record, and the calls that make its handles. */
function rebind(text: string, random: Random, registers: number, spaces: number): string {
  const record = anyMatch(text, RESOURCE, random);
  if (!record) return text;
  const [, id, symbol, , , size, rest] = record;
  const [space, first] = [Number(record[3]), Number(record[4])];
  const isUav = rest.includes('i1 ');
  const isView = rest.split(', ').length > 2;
  const resourceClass = isUav ? 1 : isView ? 0 : symbol.includes('Sampler') ? 3 : 2;
  const moved = (index: string): string => (/^\d+$/.test(index) ? String(Number(index) + registers) : index);
  const last = (start: number): number => (size === '-1' ? -1 : start + Number(size) - 1);
  const binding = (start: number, itsSpace: number): string =>
    `{ i32 ${start}, i32 ${last(start)}, i32 ${itsSpace}, i8 ${resourceClass} }`;
  const old = binding(first, space).replace('{ i32 0, i32 0, i32 0, i8 0 }', 'zeroinitializer');
  return replaced(
    text,
    record,
    `!{i32 ${id}, ${symbol}, i32 ${space + spaces}, i32 ${first + registers}, i32 ${size}, ${rest}}`,
  )
    .replace(new RegExp(`(?<=\\(i32 57, i8 ${resourceClass}, i32 ${id}, i32 )[^,]+`, 'g'), moved)
    .replace(
      /(?<=ResBind )(\{[^}]*\}|zeroinitializer), i32 ([^,]+)/g,
      (whole, bind: string, index: string) =>
        bind === old ? `${binding(first + registers, space + spaces)}, i32 ${moved(index)}` : whole,
    );
}

/** Puts another value of the program in the place of a use. */
function reuse(use: RegExp): Edit {
  return (text, random) => change(use, ([old]) => anyMatch(text, use, random)?.[0] ?? old)(text, random);
}

const setModel: Edit = (text, random) => {
  const minor = random(10);
  const edited = text.replace(/(?<=^!dx\.shaderModel = .*i32 6, i32 )\d+/m, String(minor));
  return random(5) === 0 ? edited : edited.replace(/(?<=^!dx\.version = .*i32 1, i32 )\d+/m, String(minor));
};

const moveInstruction: Edit = (text, random) => {
  const line = anyMatch(text, VOID_CALL, random);
  return line
    ? change(/^ {2}(?:ret|br) .*/, ([end]) => line[0] + end)(replaced(text, line, ''), random)
    : text;
};

export const KINDS: Readonly<Record<string, Edit>> = {
  'move-register': (text, random) => rebind(text, random, 1 + random(8), 0),
  'move-space': (text, random) => rebind(text, random, 0, 1 + random(3)),
  'declared-register': changeField(RESOURCE, 'i32', 1),
  'handle-register': changeNumber(/(?<=\(i32 (?:57, i8 \d, i32 \d+|217, .*(?:\}|zeroinitializer)), i32 )\d+/),
  'range-size': changeField(RESOURCE, 'i32', 2, [1, 2, 4, 16, -1]),
  'resource-kind': changeField(RESOURCE, 'i32', 3),
  'resource-property': within(
    RESOURCE,
    either(
      changeNumber(/(?<=!\{i32 \d, i32 )\d+(?=\})/),
      change(/\b(?:true|false)\b/, ([old]) => String(old === 'false')),
    ),
  ),
  'delete-resource': change(new RegExp(`${RESOURCE.source},\n`), () => ''),
  'handle-annotation': within(/ResourceProperties \{ i32 \d.*?\}/, changeNumber(INTEGER)),
  'other-handle': reuse(/(?<=, %dx\.types\.Handle )%[\w$.]+/),

  'thread-group': within(
    /(?<=i32 (?:4|9|10),\s+(?:!\{)?)!\{i32 \d+, i32 \d+, i32 \d+\}/,
    changeNumber(INTEGER),
  ),
  'shader-flag': within(
    ENTRY_POINTS,
    change(/(?<=i32 0,\s+i64 )\d+/, ([old], random) => String(BigInt(old) ^ (1n << BigInt(random(39))))),
  ),
  'stage-property': within(ENTRY_POINTS, within(/^ +(?:!\{)?(?!.*!")i32 .*/, changeNumber(INTEGER))),
  'shader-model': setModel,
  'validator-version': change(/(?<=^!dx\.valver = .*i32 1, i32 )\d+/, (_, random) => random(11)),
  stage: change(/(?<=^!dx\.shaderModel = !\{!\{!")\w+/, (_, random) =>
    oneOf(['vs', 'ps', 'cs', 'gs'], random),
  ),
  'group-shared-size': (text, random) => {
    const array = anyMatch(text, /(?<=addrspace\(3\) global )\[(\d+) x \w+\]/, random);
    const length = oneOf([2, 64, 4096, 8192, 8193], random);
    return array ? text.replaceAll(array[0], array[0].replace(array[1], String(length))) : text;
  },

  'element-type': changeField(ELEMENT, 'i8', 0, [1, 2, 3, 4, 5, 8, 9, 10]),
  'element-semantic': within(
    ELEMENT,
    change(/!"[^"]*", (i8 \d+), i8 \d+/, ([, type], random) => {
      const kind = random(SEMANTIC_KINDS.length);
      return `!"${kind === 0 ? 'PATCHED' : `SV_${SEMANTIC_KINDS[kind]}`}", ${type}, i8 ${kind}`;
    }),
  ),
  'element-name': within(
    ELEMENT,
    change(/!"[^"]*"/, (_, random) => oneOf(['!"COLOR"', '!"TEXCOORD"', '!"A"'], random)),
  ),
  'element-index': within(ELEMENT, changeNumber(/(?<=i8 \d+, !\{i32 )\d+(?=\}, i8)/)),
  'element-interpolation': changeField(ELEMENT, 'i8', 3, [0, 1, 2, 3, 4, 5, 6, 7]),
  'element-columns': changeField(ELEMENT, 'i8', 5, [1, 2, 3, 4]),
  'element-place': either(changeField(ELEMENT, 'i32', 6), changeField(ELEMENT, 'i8', 7, [0, 1, 2, 3])),
  'delete-element': change(new RegExp(`${ELEMENT.source},\n(?= *\\})`), () => ''),

  'delete-output': change(/^ {2}call void @dx\.op\.store.*\n/, () => ''),
  'delete-call': change(VOID_CALL, () => ''),
  'delete-instruction': change(INSTRUCTION, () => ''),
  'repeat-call': change(VOID_CALL, ([line]) => line + line),
  'move-call': moveInstruction,
  'float-constant': change(/(?<=^ {2}[%c].*)(?<=float |, )(?:-?\d\.\d+e[+-]\d+|0x[\dA-F]{16})/, (_, random) =>
    oneOf(['0.0', '0.5', '-32.0', '0x7FF0000000000000'], random),
  ),
  'integer-constant': changeNumber(/(?<=^ {2}%\S+ = (?!call|extractvalue).*(?:, |i32 ))\d+(?=,|$)/),
  argument: within(CALL, changeNumber(/(?<=, i(?:8|32) )\d+(?=[,)])/)),
  'undefined-argument': within(
    CALL,
    change(/(?<=, (?:float|half|i32|i8|%dx\.types\.Handle) )[^,){]+(?=[,)])/, () => 'undef'),
  ),
  'defined-argument': within(
    CALL,
    change(/(?<=, (float|i32) )undef/, ([, type]) => (type === 'float' ? '1.0' : '1')),
  ),
  opcode: change(
    /(?<=@dx\.op\.[\w.]+\(i32 )\d+/,
    ([old], random) => Number(old) + oneOf([-2, -1, 1, 2], random),
  ),
  operator: either(
    change(/(?<== )f(?:add|sub|mul|div)(?= )/, (_, random) =>
      oneOf(['fadd', 'fmul', 'fdiv', 'frem'], random),
    ),
    change(/(?<== )(?:add|mul|and|or|shl|lshr) (?=i)/, (_, random) =>
      oneOf(['xor ', 'udiv ', 'sdiv ', 'urem '], random),
    ),
  ),
  branch: reuse(/(?<=^ {2}br .*label )%[\w$.]+(?:[+-]\d+)?/),
  'add-operation': either(
    insertCall('i32', 'waveReadLaneFirst.i32', 'i32 118, i32 7'),
    insertCall('void', 'discard', 'i32 82, i1 false'),
    insertCall('void', 'barrier', 'i32 80, i32 9'),
    insertCall('void', 'barrier', 'i32 80, i32 2'),
    insertCall('float', 'unary.f32', 'i32 83, float 1.0'),
    insertCall('double', 'unary.f64', 'i32 12, double 1.0'),
    insertCall('i32', 'threadId.i32', 'i32 93, i32 0'),
    insertCall('i32', 'viewID.i32', 'i32 138'),
    insertCall('i32', 'coverage.i32', 'i32 91'),
    insertCall('i1', 'isHelperLane.i1', 'i32 221'),
    insertCall('i32', 'dot4AddPacked.i32', 'i32 163, i32 0, i32 1, i32 2'),
    insertCall('float', 'rayTMin.f32', 'i32 153'),
  ),
  'add-instruction': either(
    insert('%added = fdiv double 1.0, 3.0'),
    insert('%added = add i64 1, 2'),
    insert('%added = add i8 1, 2'),
    insert('%added = fadd half 1.0, 2.0'),
    insert('%added = fadd float undef, 2.0'),
    insert(
      '%added = alloca [4 x float]\n%element = getelementptr [4 x float], [4 x float]* %added, i32 0, i32 4',
    ),
    insert('%added = insertelement <2 x float> undef, float 1.0, i32 0'),
    insert('call void @helper()', 'declare void @helper()'),
  ),
  'add-declaration': (text, random) =>
    declare(
      text,
      oneOf(
        [
          'declare void @dx.op.discard(i32, i1) nounwind',
          'declare float @dx.op.dot2.f32(i32, float, float, float, float) nounwind readnone',
          '@spare = internal global float 0.0',
          '@spare = external addrspace(3) global [4 x i32]',
          '@spare = external constant float',
        ],
        random,
      ),
    ),
};
