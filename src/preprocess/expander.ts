import { plural, quote } from '../diagnostics/phrases.ts';
import type { Context, Macro } from './context.ts';
import { paste, stringize } from './operators.ts';
import { copyToken, isPunctuator, trace, type Token } from './token.ts';

export type TokenSource = () => Token | undefined;

interface Frame {
  readonly tokens: readonly Token[];
  readonly macro?: Macro;
  next: number;
}

const MAX_ARGUMENT_DEPTH = 200;

export function sourceOf(tokens: readonly Token[]): TokenSource {
  let next = 0;
  return () => tokens[next++];
}

function withSpace(token: Token, spaceBefore: boolean): Token {
  return token.spaceBefore === spaceBefore ? token : copyToken(token, token.expansion, spaceBefore);
}

/** Replaces macros in a stream of tokens, rescanning as C does. */
export class Expander {
  private readonly context: Context;
  private readonly source: TokenSource;
  private readonly depth: number;
  private readonly frames: Frame[] = [];
  /** A macro that expanded to nothing leaves the space before it to the next token. */
  private pendingSpace = false;

  constructor(context: Context, source: TokenSource, depth = 0) {
    this.context = context;
    this.source = source;
    this.depth = depth;
  }

  /** The next token as it stands, even if it names a macro. */
  nextUnexpanded(): Token | undefined {
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      if (frame.next < frame.tokens.length) return frame.tokens[frame.next++];
      if (frame.macro) this.context.active.delete(frame.macro);
      this.frames.pop();
    }
    return this.source();
  }

  next(): Token | undefined {
    for (;;) {
      let token = this.nextUnexpanded();
      if (!token) return undefined;
      if (this.pendingSpace) token = withSpace(token, true);
      this.pendingSpace = false;
      const macro = token.kind === 'identifier' && !token.final && this.context.macros.get(token.text);
      if (!macro) return token;
      if (macro.compute) return macro.compute(token);
      if (this.context.active.has(macro)) return { ...token, final: true };
      if (macro.parameters && !this.opensCall()) return token;
      const args = macro.parameters ? this.readArguments(token, macro, macro.parameters.length) : [];
      if (args) this.enter(token, macro, args);
    }
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** Starts the expansion of `macro`, as if `use` had named it. */
  enter(use: Token, macro: Macro, args: readonly (readonly Token[])[]): void {
    const tokens = this.substitute(use, macro, args);
    if (tokens.length > 0) tokens[0] = withSpace(tokens[0], use.spaceBefore);
    else this.pendingSpace = use.spaceBefore;
    this.context.active.add(macro);
    this.frames.push({ tokens, macro, next: 0 });
  }

  private opensCall(): boolean {
    const token = this.nextUnexpanded();
    if (isPunctuator(token, '(')) return true;
    if (token) this.frames.push({ tokens: [token], next: 0 });
    return false;
  }

  private readArguments(use: Token, macro: Macro, count: number): Token[][] | undefined {
    const args: Token[][] = [[]];
    const reject = (message: string): undefined => {
      const place = trace(macro.name).span;
      this.context.error('pp-macro-arguments', use, message, [
        { message: 'the macro is defined here', place },
      ]);
      return undefined;
    };
    for (let open = 1; ;) {
      const token = this.nextUnexpanded();
      if (!token) return reject(`the call of ${quote(use.text)} has no closing ')'`);
      this.context.charge(token);
      if (isPunctuator(token, '(')) open++;
      if (isPunctuator(token, ')') && --open === 0) break;
      const separates = open === 1 && isPunctuator(token, ',') && !(macro.variadic && args.length === count);
      if (separates) args.push([]);
      else args[args.length - 1].push(token);
    }
    if (count === 0 && args.length === 1 && args[0].length === 0) return [];
    if (macro.variadic && args.length === count - 1) args.push([]);
    if (args.length === count) return args;
    const expected = macro.variadic ? `at least ${plural(count - 1, 'argument')}` : plural(count, 'argument');
    return reject(`${quote(use.text)} takes ${expected}, but is given ${args.length}`);
  }

  private substitute(use: Token, macro: Macro, args: readonly (readonly Token[])[]): Token[] {
    const { context } = this;
    const { body, parameters = [] } = macro;
    const expandedArguments: Token[][] = [];
    const expanded = (index: number): readonly Token[] => {
      if (this.depth >= MAX_ARGUMENT_DEPTH) {
        context.fatal('limit-exceeded', use, `macro calls nest more than ${MAX_ARGUMENT_DEPTH} deep`);
      }
      return (expandedArguments[index] ??= new Expander(
        context,
        sourceOf(args[index]),
        this.depth + 1,
      ).rest());
    };
    const operand = (index: number): readonly Token[] => {
      if (context.dialect === 'fxc') return expanded(index);
      context.unexpandedOperand ??= args[index].find((token) => context.macros.has(token.text));
      return args[index];
    };

    const result: Token[] = [];
    let pasting: Token | undefined;
    // Whether the left side of a `##` is an empty argument.
    let leftIsEmpty = false;
    let carriedSpace = false;
    for (let at = 0; at < body.length; at++) {
      const token = copyToken(body[at], use, body[at].spaceBefore);
      if (isPunctuator(token, '##')) {
        pasting = token;
        continue;
      }
      const parameter = token.kind === 'identifier' ? parameters.indexOf(token.text) : -1;
      let tokens: readonly Token[] = [token];
      if (macro.parameters && isPunctuator(token, '#')) {
        tokens = [stringize(context, token, operand(parameters.indexOf(body[++at].text)))];
      } else if (parameter >= 0) {
        tokens = pasting || isPunctuator(body[at + 1], '##') ? operand(parameter) : expanded(parameter);
      }

      let from = 0;
      const spaceBefore: boolean = carriedSpace || (token.spaceBefore && !pasting);
      const left: Token | undefined = pasting && !leftIsEmpty ? result.at(-1) : undefined;
      if (isPunctuator(left, ',') && macro.variadic && parameter === parameters.length - 1) {
        // `, ## __VA_ARGS__` pastes nothing, and drops the comma when there are no such arguments.
        if (tokens.length === 0) result.pop();
        tokens = expanded(parameter);
      } else if (pasting && left && tokens.length > 0) {
        result.splice(-1, 1, ...paste(context, pasting, left, tokens[from++]));
        context.charge(result[result.length - 1]);
      }
      for (; from < tokens.length; from++) {
        context.charge(tokens[from]);
        result.push(from === 0 ? withSpace(tokens[0], spaceBefore) : tokens[from]);
      }
      context.charge(token);
      leftIsEmpty = tokens.length === 0 && !left;
      carriedSpace = tokens.length === 0 && spaceBefore;
      pasting = undefined;
    }
    return result;
  }
}
