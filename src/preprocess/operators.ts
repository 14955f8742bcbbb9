import { quote } from '../diagnostics/phrases.ts';
import type { Context } from './context.ts';
import { scanToken } from './lexer.ts';
import { TextBuilder, type Token } from './token.ts';

/** The `#` operator. */
export function stringize(context: Context, operator: Token, argument: readonly Token[]): Token {
  const built = new TextBuilder();
  built.add('"', argument.at(0) ?? operator);
  argument.forEach((token, index) => {
    if (index > 0 && token.spaceBefore) built.add(' ', token);
    if (token.kind !== 'string' && token.kind !== 'character') return built.add(token.text, token);
    for (const run of token.text.matchAll(/["\\]|[^"\\]+/g)) {
      context.charge(operator, 64);
      if (run[0] === '"' || run[0] === '\\') built.add('\\', token, run.index);
      built.add(run[0], token, run.index);
    }
  });
  const last = argument.at(-1) ?? operator;
  built.add('"', last, last.text.length);
  return { ...operator, kind: 'string', text: built.text, origin: built.pieces, offset: 0 };
}

/** The `##` operator. Tokens that do not make one token are reported and stay apart. */
export function paste(context: Context, operator: Token, left: Token, right: Token): Token[] {
  const built = new TextBuilder();
  built.add(left.text, left);
  built.add(right.text, right);
  const [kind, end] = scanToken(built.text, 0);
  if (end === built.text.length && kind !== 'unterminated') {
    return [{ ...operator, kind, text: built.text, spaceBefore: left.spaceBefore, origin: built.pieces }];
  }
  const hint = left.kind === 'string' && right.kind === 'string' ? "; strings join without '##'" : '';
  const message = `pasting ${quote(left.text)} and ${quote(right.text)} does not give one token${hint}`;
  context.error('pp-invalid-paste', operator, message);
  return [left, right];
}
