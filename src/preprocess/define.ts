import { quote } from '../diagnostics/phrases.ts';
import type { Context, Macro } from './context.ts';
import { isPunctuator, trace, type Token } from './token.ts';

type Signature = Pick<Macro, 'parameters' | 'variadic'> & { readonly bodyStart: number };

/** The identifier that a directive such as `#ifdef` names. */
export function macroName(context: Context, directive: Token, name: Token | undefined): Token | undefined {
  if (name?.kind === 'identifier') return name;
  context.error('pp-invalid-directive', name ?? directive, `#${directive.text} needs a macro name`);
  return undefined;
}

/** `line` is what follows `#define`. */
export function define(context: Context, directive: Token, line: readonly Token[]): void {
  const name = macroName(context, directive, line[0]);
  if (!name) return;
  if (name.text === 'defined')
    return context.error('pp-invalid-macro', name, "'defined' cannot name a macro");
  const isFunctionLike = isPunctuator(line[1], '(') && !line[1].spaceBefore;
  const signature = isFunctionLike ? readSignature(context, line) : { variadic: false, bodyStart: 1 };
  if (!signature) return;
  const macro: Macro = { name, ...signature, body: line.slice(signature.bodyStart) };
  if (!hasValidOperators(context, macro)) return;

  const previous = context.macros.get(name.text);
  if (previous && !previous.predefined && spelling(previous) !== spelling(macro)) {
    context.warning('pp-macro-redefined', name, `${quote(name.text)} is redefined`, [
      { message: 'the earlier definition', place: trace(previous.name).span },
    ]);
  }
  context.macros.set(name.text, macro);
}

function readSignature(context: Context, line: readonly Token[]): Signature | undefined {
  const parameters = new Set<string>();
  const reject = (at: number, message: string): undefined => {
    context.error('pp-invalid-macro', line[Math.min(at, line.length - 1)], message);
    return undefined;
  };
  let at = 2;
  let variadic = false;
  while (parameters.size > 0 || !isPunctuator(line[at], ')')) {
    const isNamed = line[at]?.kind === 'identifier';
    const name = isNamed ? line[at++].text : '__VA_ARGS__';
    if (parameters.has(name)) return reject(at - 1, `parameter ${quote(name)} is declared twice`);
    variadic = isPunctuator(line[at], '...');
    if (variadic) at++;
    else if (!isNamed) return reject(at, 'expected a parameter name');
    parameters.add(name);
    if (isPunctuator(line[at], ')')) break;
    if (variadic) return reject(at, "expected ')' after '...'");
    if (!isPunctuator(line[at++], ',')) return reject(at - 1, "expected ',' or ')' in the parameter list");
  }
  return { parameters: [...parameters], variadic, bodyStart: at + 1 };
}

function hasValidOperators(context: Context, { body, parameters }: Macro): boolean {
  for (const [index, token] of body.entries()) {
    if (isPunctuator(token, '##') && (index === 0 || index === body.length - 1)) {
      context.error('pp-invalid-macro', token, "'##' needs a token on each side");
      return false;
    }
    if (parameters && isPunctuator(token, '#') && !parameters.includes(body[index + 1]?.text)) {
      context.error('pp-invalid-macro', token, "'#' must be followed by a parameter of the macro");
      return false;
    }
  }
  return true;
}

function spelling({ parameters, body }: Macro): string {
  return JSON.stringify([
    parameters,
    body.map((token, index) => [token.text, index > 0 && token.spaceBefore]),
  ]);
}
