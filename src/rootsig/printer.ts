import { shortestFloat } from '../binary/float.ts';
import { hex, plural } from '../diagnostics/phrases.ts';
import { clauseKeyword, PARAMETERS, ROOT_FLAGS_TYPE, valueOf, type ValueType } from './grammar.ts';
import { flagsIn, keywordOf, ROOT_FLAGS } from './keywords.ts';
import { MAX_DWORDS, registerOf, totalCost, type Clause, type RootSignature } from './model.ts';

const LINE_WIDTH = 96;

function unnamedBits({ keywords }: ValueType, value: number): number {
  return Object.values(keywords).reduce((rest, flag) => rest & ~flag, value) >>> 0;
}

/** A value that the language has no way to write comes out as a number, which does not parse. */
export function formatValue(type: ValueType, value: number): string {
  switch (type.kind) {
    case 'float':
      return Number.isFinite(value) ? shortestFloat(value) : String(value);
    case 'integer':
    case 'keyword':
      return keywordOf(type.keywords, value) ?? String(value);
    case 'flags': {
      const rest = unnamedBits(type, value);
      return [...flagsIn(type.keywords, value), ...(rest ? [hex(rest)] : [])].join(' | ') || '0';
    }
  }
}

function isWritable(type: ValueType, value: number): boolean {
  if (type.kind === 'flags') return unnamedBits(type, value) === 0;
  return type.kind === 'keyword' ? keywordOf(type.keywords, value) !== undefined : Number.isFinite(value);
}

/** The values of a binary signature that the language cannot write, as "name = value in clause". */
export function unwritableValues({ flags, parameters, staticSamplers }: RootSignature): string[] {
  const found = isWritable(ROOT_FLAGS_TYPE, flags) ? [] : [formatRootFlags(flags)];
  const clauses = parameters.flatMap((owner): Clause[] =>
    owner.kind === 'table' ? [owner, ...owner.ranges] : [owner],
  );
  for (const clause of [...clauses, ...staticSamplers]) {
    for (const parameter of PARAMETERS[clause.kind]) {
      const value = valueOf(clause, parameter);
      if (isWritable(parameter.type, value)) continue;
      found.push(`${parameter.name} = ${formatValue(parameter.type, value)} in ${clauseName(clause)}`);
    }
  }
  return found;
}

export function formatRootFlags(flags: number): string {
  return `RootFlags(${formatValue(ROOT_FLAGS_TYPE, flags)})`;
}

/** "8 of 64 DWORDs". A local signature has no limit. */
export function formatBudget(signature: RootSignature): string {
  const cost = totalCost(signature);
  return signature.flags & ROOT_FLAGS.LOCAL_ROOT_SIGNATURE
    ? `${plural(cost, 'DWORD')}, local`
    : `${cost} of ${MAX_DWORDS} DWORDs`;
}

/** "SRV(t3)": enough to find a clause by. */
function clauseName(clause: Clause): string {
  return `${clauseKeyword(clause)}(${clause.kind === 'table' ? '...' : registerOf(clause)})`;
}

/** Defaults are left out, except that a table cannot be written with nothing in it. */
function itemsOf(clause: Clause): string[] {
  const items = clause.kind === 'table' ? clause.ranges.map(formatClause) : [registerOf(clause)];
  for (const parameter of PARAMETERS[clause.kind]) {
    const value = valueOf(clause, parameter);
    if (Object.is(value, parameter.default) && items.length > 0) continue;
    const item = `${parameter.name} = ${formatValue(parameter.type, value)}`;
    if (parameter.default === undefined) items.unshift(item);
    else items.push(item);
  }
  return items;
}

export function formatClause(clause: Clause): string {
  return `${clauseKeyword(clause)}(${itemsOf(clause).join(', ')})`;
}

function wrap(keyword: string, items: readonly string[], separator: string): string[] {
  const line = `${keyword}(${items.join(`${separator} `)})`;
  if (line.length <= LINE_WIDTH) return [line];
  return [
    `${keyword}(`,
    ...items.map((item, index) => `  ${item}${index < items.length - 1 ? separator : ')'}`),
  ];
}

/** The signature in its own language: a clause a line, and a long clause over several. */
export function formatLines({ flags, parameters, staticSamplers }: RootSignature): string[] {
  const clauses = [...parameters, ...staticSamplers].map((clause) =>
    wrap(clauseKeyword(clause), itemsOf(clause), ','),
  );
  if (flags !== 0) clauses.unshift(wrap('RootFlags', formatValue(ROOT_FLAGS_TYPE, flags).split(' | '), ' |'));
  return clauses.flatMap((lines, index) =>
    index < clauses.length - 1 ? lines.with(-1, `${lines.at(-1)},`) : lines,
  );
}

/** HLSL that defines the macro `RS`. */
export function formatMacro(signature: RootSignature): string {
  const lines = formatLines(signature);
  const literals = (lines.length > 0 ? lines : ['']).map((line) => line.replace(/^( *)(.*)$/, '  $1"$2"'));
  return `// Root signature version ${signature.version}\n#define RS \\\n${literals.join(' \\\n')}\n`;
}
