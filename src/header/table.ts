/** The table in which a program finds a shader by its name, or by its macros' values. */
import { fail } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import { stringLiteral } from './identifiers.ts';

export interface TableRow {
  /** The file, for messages. */
  readonly file: string;
  readonly name: string;
  readonly family: string;
  /** "NAME" or "NAME=VALUE" */
  readonly defines: readonly string[];
  /** "ps_6_0". A root signature has none. */
  readonly profile?: string;
  /** The namespace that has its bytes. */
  readonly owner: string;
}

/** It includes nothing, so that the header can stand inside a namespace. */
export const TABLE_SUPPORT = `// A macro with its value, which is text, an integer, a bool or an enumerator. nullptr means that it is not defined.
struct macro {
  const char* name;
  const char* text;
  long long number;
  bool is_number;
  constexpr macro(const char* its_name, const char* value) : name(its_name), text(value), number(0), is_number(false) {}
  template <typename Integer, typename = decltype(static_cast<long long>(Integer()))>
  constexpr macro(const char* its_name, Integer value)
      : name(its_name), text(nullptr), number(static_cast<long long>(value)), is_number(true) {}
  constexpr macro(const char* its_name, const char* spelling, long long value)
      : name(its_name), text(spelling), number(value), is_number(true) {}
  macro(const char*, float) = delete;
  macro(const char*, double) = delete;
};
struct no_macros {};

struct shader {
  const char* name;
  const unsigned char* data;
  decltype(sizeof 0) size;
  const char* family;
  const macro* macros;
  unsigned macro_count;
  unsigned model;  // As D3D_SHADER_MODEL counts: 0x66 is 6.6.
};

inline int compare_text(const char* a, const char* b) {
  for (; *a && *a == *b; ++a) ++b;
  return static_cast<unsigned char>(*a) - static_cast<unsigned char>(*b);
}

inline bool has_value(const macro& given, const macro& own) {
  if (given.is_number) return own.is_number && own.number == given.number;
  return given.text && compare_text(given.text, own.text) == 0;
}

inline bool has_macros(const shader& one, const macro* given, decltype(sizeof 0) count) {
  for (unsigned own = 0; own < one.macro_count; ++own) {
    decltype(sizeof 0) at = 0;
    while (at < count && compare_text(given[at].name, one.macros[own].name) != 0) ++at;
    if (at == count || !has_value(given[at], one.macros[own])) return false;
  }
  unsigned defined_count = 0;
  for (decltype(sizeof 0) at = 0; at < count; ++at)
    if (given[at].is_number || given[at].text) ++defined_count;
  return defined_count == one.macro_count;
}

// The shaders are sorted by name.
inline const shader* find_by_name(const shader* shaders, unsigned count, const char* name) {
  for (unsigned low = 0, high = name ? count : 0; low < high;) {
    const unsigned middle = low + (high - low) / 2;
    const int order = compare_text(shaders[middle].name, name);
    if (order == 0) return shaders + middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return nullptr;
}

// The indices are sorted by family, and within a family from the highest shader model down.
inline const shader* find_by_macros(const shader* shaders, const unsigned* indices, unsigned count, const char* family,
                                    const macro* given, decltype(sizeof 0) given_count, unsigned highest_model) {
  if (!family) return nullptr;
  unsigned low = 0;
  for (unsigned high = count; low < high;) {
    const unsigned middle = low + (high - low) / 2;
    if (compare_text(shaders[indices[middle]].family, family) < 0) low = middle + 1;
    else high = middle;
  }
  for (; low < count && compare_text(shaders[indices[low]].family, family) == 0; ++low) {
    const shader& one = shaders[indices[low]];
    if (one.model <= highest_model && has_macros(one, given, given_count)) return &one;
  }
  return nullptr;
}`;

const FIND = `// Each gives nullptr if there is no such shader.
static inline const dxtool::shader* find(const char* name) {
  return dxtool::find_by_name(all_shaders, shader_count, name);
}
static inline const dxtool::shader* find_in(const char* family, const dxtool::macro* macros, decltype(sizeof 0) count,
                                            unsigned highest_model = ~0u) {
  return dxtool::find_by_macros(all_shaders, dxtool_by_family, shader_count, family, macros, count, highest_model);
}
template <decltype(sizeof 0) Count>
static inline const dxtool::shader* find(const char* family, const dxtool::macro (&macros)[Count], unsigned highest_model = ~0u) {
  return find_in(family, macros, Count, highest_model);
}
static inline const dxtool::shader* find(const char* family, dxtool::no_macros, unsigned highest_model = ~0u) {
  return find_in(family, nullptr, 0, highest_model);
}`;

/** In the order of their UTF-8 bytes, as `compare_text` has it. */
function compareText(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** As for the compilers, a macro without a value is 1, and the last definition holds. */
function macrosOf({ defines }: TableRow): [name: string, value: string][] {
  const values = new Map<string, string>();
  for (const define of defines) {
    const at = define.indexOf('=');
    if (at < 0) values.set(define, '1');
    else values.set(define.slice(0, at), define.slice(at + 1));
  }
  return [...values].sort(([a], [b]) => compareText(a, b));
}

/** The value of `true`, of `false`, or of an integer as C spells it. */
function numberIn(value: string): bigint | undefined {
  if (value === 'true' || value === 'false') return BigInt(value === 'true');
  const [, sign, digits] = /^(-?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]{0,3}$/i.exec(value) ?? [];
  if (!digits) return undefined;
  const size = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  return size >= 2n ** 63n ? undefined : sign ? -size : size;
}

function macroText([name, value]: readonly [string, string]): string {
  const number = numberIn(value);
  return `{${stringLiteral(name)}, ${stringLiteral(value)}${number === undefined ? '' : `, ${number}`}},`;
}

function modelOf({ profile = '' }: TableRow): number {
  const [, major = 0, minor = 0] = /_(\d+)_(\d+)/.exec(profile) ?? [];
  return 16 * Number(major) + Number(minor);
}

export class Table {
  private readonly rows: TableRow[] = [];
  private readonly fileOfKey = new Map<string, string>();

  private claim(key: readonly unknown[], { file }: TableRow, what: string): void {
    const text = JSON.stringify(key);
    const other = this.fileOfKey.get(text);
    if (other !== undefined)
      fail('header-table-key', { name: file }, `the table cannot tell it from ${other}: both have ${what}`);
    this.fileOfKey.set(text, file);
  }

  add(row: TableRow): void {
    const macros = macrosOf(row);
    const values = macros.map((macro) => macro.join('=')).join(' ');
    this.claim([row.name], row, `the name ${quote(row.name)}`);
    this.claim(
      [row.family, macros.map(([name, value]) => [name, String(numberIn(value) ?? value)]), modelOf(row)],
      row,
      `the family ${quote(row.family)}, ${values ? `the macros ${values}` : 'no macros'} and the same shader model`,
    );
    this.rows.push(row);
  }

  lines(): string[] {
    const rows = this.rows.toSorted((a, b) => compareText(a.name, b.name));
    const macroLines: string[] = [];
    let macroCount = 0;
    const shaderLines = rows.map((row) => {
      const own = macrosOf(row).map(macroText);
      const macros = own.length > 0 ? `dxtool_macros + ${macroCount}` : 'nullptr';
      if (own.length > 0) macroLines.push(`  ${own.join(' ')}`);
      macroCount += own.length;
      const data = `${row.owner}::bytes, ${row.owner}::size`;
      return `  {${stringLiteral(row.name)}, ${data}, ${stringLiteral(row.family)}, ${macros}, ${own.length}, 0x${modelOf(row).toString(16)}},`;
    });
    const byFamily = [...rows.keys()].sort(
      (a, b) => compareText(rows[a].family, rows[b].family) || modelOf(rows[b]) - modelOf(rows[a]),
    );
    return [
      ...(macroCount > 0 ? ['DXTOOL_CONSTANT dxtool::macro dxtool_macros[] = {', ...macroLines, '};'] : []),
      'DXTOOL_CONSTANT dxtool::shader all_shaders[] = {',
      ...shaderLines,
      '};',
      `constexpr unsigned shader_count = ${rows.length};`,
      `DXTOOL_CONSTANT unsigned dxtool_by_family[] = {${byFamily.join(', ')}};`,
      FIND,
    ];
  }
}
