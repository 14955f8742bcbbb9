import type { SourceFile } from '../diagnostics/source.ts';
import type { Token } from './token.ts';

/** The preprocessor's view of the file system. Paths use `/`. */
export interface IncludeHost {
  /** The file at `path`, if there is one. `#pragma once` needs the same object for the same file. */
  read(path: string): SourceFile | undefined;
  /** Why none of `paths` could be read, when there is more to say than that they do not exist. */
  explain?(paths: readonly string[]): string | undefined;
}

export interface HeaderName {
  readonly path: string;
  readonly angled: boolean;
  readonly token: Token;
}

/** Reads `"file"` or `<file>`. A backslash in it separates folders and escapes nothing. */
export function readHeaderName(tokens: readonly Token[]): HeaderName | undefined {
  const token = tokens.at(0);
  let path = token?.kind === 'string' ? token.text.slice(1, -1) : '';
  const close = token?.text === '<' ? tokens.findIndex(({ text }) => text === '>') : -1;
  for (let at = 1; at < close; at++) path += (tokens[at].spaceBefore ? ' ' : '') + tokens[at].text;
  return token && path !== '' ? { path, angled: close > 0, token } : undefined;
}

/** Removes `.` and `..` by spelling alone, as Windows does. */
export function normalizePath(path: string): string {
  if (!/\\|\/\/|(^|\/)\.\.?(\/|$)|\/$/.test(path)) return path;
  const root = /^[/\\]{0,2}/.exec(path)?.[0].replaceAll('\\', '/') ?? '';
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return root + segments.join('/');
}

/**
 * Where to look, in order. A quoted name is sought beside the file that includes it, then beside each file
 * further out, and then in the include folders.
 */
export function candidatePaths(
  { path, angled }: Pick<HeaderName, 'path' | 'angled'>,
  includers: readonly SourceFile[],
  folders: readonly string[],
): string[] {
  if (/^([/\\]|[A-Za-z]:)/.test(path)) return [normalizePath(path)];
  const beside = angled ? [] : includers.map(({ name }) => `${name}/..`).reverse();
  return [...new Set([...beside, ...folders].map((folder) => normalizePath(`${folder || '.'}/${path}`)))];
}
