import { fail } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { Context } from './context.ts';
import { Expander, sourceOf } from './expander.ts';
import { literalValue } from './literals.ts';
import { isPunctuator, replacement, trace, type Token } from './token.ts';

/** `#if` computes in 64 bits. */
interface Value {
  readonly number: bigint;
  readonly unsigned: boolean;
}

const MAX_DEPTH = 200;

/** Loosest first. */
const BINARY_OPERATORS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  BINARY_OPERATORS.flatMap((group, level) => group.split(' ').map((op) => [op, level])),
);

const ARITHMETIC: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => (b < 0n || b > 63n ? 0n : a << b),
  '>>': (a, b) => a >> (b < 0n || b > 63n ? 63n : b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '%': (a, b) => (b === 0n ? 0n : a % b),
};

/** Clang's feature queries, which DXC inherits. None of their features bears on a root signature. */
export const FEATURE_QUERIES = [
  '__has_feature',
  '__has_extension',
  '__has_builtin',
  '__has_attribute',
  '__has_cpp_attribute',
  '__has_warning',
];

function valueOf(number: bigint | boolean, unsigned = false): Value {
  if (typeof number === 'boolean') return { number: number ? 1n : 0n, unsigned: false };
  return { number: unsigned ? BigInt.asUintN(64, number) : BigInt.asIntN(64, number), unsigned };
}

function reject(token: Token, message: string): never {
  const { span, notes } = trace(token);
  fail('pp-invalid-expression', span, message, notes);
}

export function isDefined(context: Context, name: string): boolean {
  const isQuery = name === '__has_include' || FEATURE_QUERIES.includes(name);
  return context.macros.has(name) || (isQuery && context.dialect === 'dxc');
}

/** Evaluates the expression of an `#if` or `#elif`. One that is wrong is reported and counts as false. */
export function evaluateCondition(
  context: Context,
  directive: Token,
  line: readonly Token[],
  hasInclude: (operand: readonly Token[], operator: Token) => boolean,
): boolean {
  const expander = new Expander(context, sourceOf(line));
  const tokens: Token[] = [];
  const problems: (() => never)[] = [];
  for (let token = expander.next(); token; token = expander.next()) {
    const operator = token;
    let answer: boolean | undefined;
    if (operator.text === 'defined') {
      let name = expander.nextUnexpanded();
      if (isPunctuator(name, '(')) {
        name = expander.nextUnexpanded();
        if (!isPunctuator(expander.nextUnexpanded(), ')')) name = undefined;
      }
      if (name?.kind !== 'identifier')
        problems.push(() => reject(operator, "'defined' needs one macro name"));
      answer = isDefined(context, name?.text ?? '');
    } else if (operator.text === '__has_include' || FEATURE_QUERIES.includes(operator.text)) {
      const operand: Token[] = [];
      let next = isPunctuator(expander.next(), '(') ? expander.next() : undefined;
      for (; next && !isPunctuator(next, ')'); next = expander.next()) operand.push(next);
      if (!next)
        problems.push(() => reject(operator, `${quote(operator.text)} needs an operand in parentheses`));
      answer = next !== undefined && operator.text === '__has_include' && hasInclude(operand, operator);
    }
    tokens.push(answer === undefined ? token : replacement(token, 'number', answer ? '1' : '0'));
  }
  let result = false;
  context.report.attempt(() => {
    problems.at(0)?.();
    result = new Evaluator(tokens, line.at(-1) ?? directive).whole().number !== 0n;
  });
  return result;
}

/** Each method's `live` is false on the side of `&&`, `||` or `?:` that is not taken. */
class Evaluator {
  private readonly tokens: readonly Token[];
  private readonly last: Token;
  private at = 0;
  private depth = 0;

  constructor(tokens: readonly Token[], last: Token) {
    this.tokens = tokens;
    this.last = last;
  }

  whole(): Value {
    const value = this.conditional(true);
    const extra = this.tokens.at(this.at);
    if (!extra) return value;
    const previous = this.tokens[this.at - 1];
    if (extra.text === '(' && previous.kind === 'identifier') {
      reject(previous, `${quote(previous.text)} is not a function-like macro`);
    }
    return reject(extra, `expected an operator, found ${quote(extra.text)}`);
  }

  private take(text: string): boolean {
    const matches = isPunctuator(this.tokens[this.at], text);
    if (matches) this.at++;
    return matches;
  }

  private expect(text: string): void {
    if (!this.take(text)) reject(this.tokens.at(this.at) ?? this.last, `expected '${text}'`);
  }

  private nested(parse: () => Value): Value {
    if (++this.depth > MAX_DEPTH) {
      fail('limit-exceeded', trace(this.last).span, `the expression nests more than ${MAX_DEPTH} deep`);
    }
    const value = parse();
    this.depth--;
    return value;
  }

  private sequence(live: boolean): Value {
    let value = this.nested(() => this.conditional(live));
    while (this.take(',')) value = this.nested(() => this.conditional(live));
    return value;
  }

  private conditional(live: boolean): Value {
    const condition = this.binary(0, live);
    if (!this.take('?')) return condition;
    const holds = condition.number !== 0n;
    const yes = this.sequence(live && holds);
    this.expect(':');
    const no = this.nested(() => this.conditional(live && !holds));
    return valueOf((holds ? yes : no).number, yes.unsigned || no.unsigned);
  }

  private binary(lowest: number, live: boolean): Value {
    let left = this.unary(live);
    for (;;) {
      const operator = this.tokens.at(this.at);
      const level = PRECEDENCE.get(operator?.text ?? '') ?? -1;
      if (!operator || level < lowest) return left;
      this.at++;
      const isDecided = operator.text === (left.number === 0n ? '&&' : '||');
      const right = this.binary(level + 1, live && !isDecided);
      if (live && right.number === 0n && '/%'.includes(operator.text)) reject(operator, 'division by zero');
      const isShift = operator.text === '<<' || operator.text === '>>';
      const unsigned = left.unsigned || (right.unsigned && !isShift);
      const [a, b] = [left, right].map(({ number }) => valueOf(number, unsigned).number);
      left = valueOf(ARITHMETIC[operator.text](a, b), unsigned);
    }
  }

  private unary(live: boolean): Value {
    const token =
      this.tokens.at(this.at++) ?? reject(this.last, 'the expression ends where a value is expected');
    if (token.kind === 'identifier') return valueOf(token.text === 'true');
    if (token.kind === 'number') return integerValue(token);
    if (token.kind === 'character') return characterValue(token);
    if (token.text === '(') {
      const value = this.sequence(live);
      this.expect(')');
      return value;
    }
    if (!['+', '-', '~', '!'].includes(token.text))
      reject(token, `expected a value, found ${quote(token.text)}`);
    const { number, unsigned } = this.nested(() => this.unary(live));
    if (token.text === '!') return valueOf(number === 0n);
    return valueOf(token.text === '-' ? -number : token.text === '~' ? ~number : number, unsigned);
  }
}

function integerValue(token: Token): Value {
  const match = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(ul{0,2}|l{1,2}u?)?$/i.exec(token.text);
  if (!match) reject(token, `${quote(token.text)} is not an integer`);
  const number = BigInt(match[1].replace(/^0(?=\d)/, '0o'));
  if (number >> 64n) reject(token, `${quote(token.text)} does not fit in 64 bits`);
  return valueOf(number, /u/i.test(match[2] ?? '') || number >> 63n !== 0n);
}

function characterValue(token: Token): Value {
  const text = literalValue(token);
  if (text === '') reject(token, 'the character literal is empty');
  const number = [...text].reduce((sum, character) => (sum << 8) | character.charCodeAt(0), 0);
  return valueOf(BigInt.asIntN(text.length === 1 ? 8 : 32, BigInt(number)));
}
