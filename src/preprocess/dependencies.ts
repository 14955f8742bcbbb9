/** Works out which files a compiler will include, from the directives alone. */
import { Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import type { Context } from './context.ts';
import { readHeaderName } from './includes.ts';
import {
  followDirectives,
  type DirectiveObserver,
  type PreprocessOptions,
  type Search,
} from './preprocessor.ts';
import type { Token } from './token.ts';

export interface DependencyOptions extends PreprocessOptions {
  /** Macros that the compiler may define otherwise than we do. */
  readonly doubtfulMacros: readonly string[];
}

export interface Dependencies {
  /** Each search that is carried out, in order. */
  readonly searches: readonly Search[];
  /** The searches whose file name a macro gives. */
  readonly computed: ReadonlySet<Search>;
  /** False when a doubtful macro decides an include, or when the directives could not be followed to their end. */
  readonly isSure: boolean;
}

/** Doubt spreads from a macro to the branches that test it, and from a branch to the macros that it defines. */
class DependencyObserver implements DirectiveObserver, Dependencies {
  readonly searches: Search[] = [];
  readonly computed = new Set<Search>();
  isSure = true;
  private readonly doubtfulMacros: Set<string>;
  /** For each open `#if`, whether the compiler may take another branch. */
  private readonly doubtfulBranches: boolean[] = [];
  private isComputing = false;

  constructor(doubtfulMacros: readonly string[]) {
    this.doubtfulMacros = new Set(doubtfulMacros);
  }

  directive(name: string, line: readonly Token[], context: Context): void {
    const branches = this.doubtfulBranches;
    const isInDoubt = branches.at(-1) === true;
    this.isComputing = name === 'include' && !readHeaderName(line);
    switch (name) {
      case 'if':
      case 'ifdef':
      case 'ifndef':
        branches.push(isInDoubt || this.consultsDoubt(line, context));
        break;
      case 'elif':
        branches.splice(-1, 1, isInDoubt || this.consultsDoubt(line, context));
        break;
      case 'endif':
        branches.pop();
        break;
      case 'define':
      case 'undef':
        if (isInDoubt && line.length > 0) this.doubtfulMacros.add(line[0].text);
        break;
      case 'include':
        if (isInDoubt || (this.isComputing && this.consultsDoubt(line, context))) this.isSure = false;
        break;
      case 'pragma':
        // The preprocessor keeps no stack of definitions, so it loses track of this macro.
        if (line.at(0)?.text === 'pop_macro') this.doubtfulMacros.add(line.at(2)?.text.slice(1, -1) ?? '');
        break;
    }
  }

  search(search: Search): void {
    this.searches.push(search);
    if (this.isComputing) this.computed.add(search);
  }

  private consultsDoubt(line: readonly Token[], { macros }: Context): boolean {
    const names = new Set(line.map(({ text }) => text));
    for (const name of names) {
      if (this.doubtfulMacros.has(name)) return true;
      for (const { text } of macros.get(name)?.body ?? []) names.add(text);
    }
    return false;
  }
}

/** Mistakes in the source are passed over, since the compiler reports them. */
export function findDependencies(file: SourceFile, options: DependencyOptions): Dependencies {
  const observer = new DependencyObserver(options.doubtfulMacros);
  const hasEnded = unlessRejected(() => {
    followDirectives(file, options, observer, new Report());
    return true;
  });
  return { searches: observer.searches, computed: observer.computed, isSure: observer.isSure && !!hasEnded };
}
