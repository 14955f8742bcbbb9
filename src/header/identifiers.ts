import { words } from '../support/words.ts';

const KEYWORDS = new Set(words`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  compl concept const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype
  default delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline
  int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
  register reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch
  template this thread_local throw true try typedef typeid typename typeof union unsigned using virtual void
  volatile wchar_t while xor xor_eq
`);
/** With the lower-case macros of compilers and of Windows. Upper-case names are kept apart as a class. */
const TAKEN = new Set([
  ...KEYWORDS,
  ...words`std linux unix i386 errno assert stdin stdout stderr near far small hyper pascal cdecl interface min max`,
]);

/** The lower-case macros of windows.h that a shader may well have as names: dlgs.h's controls, and one of the C library. */
const WINDOWS_MACROS = /^((chx|cmb|ctl|edt|frm|grp|ico|lst|psh|rad|rct|scr|stc)\d+|environ)$/;
/** windows.h turns DrawText into DrawTextW. That does no harm, as long as it does so in the header too. */
const RENAMED_BY_WINDOWS = /^(Copy|Create|Draw|Get(?!Exception)|Load|Set)[A-Z][a-z]/;
/** The header needs these two macros, and `defined` cannot be one. */
const NEVER_UNDEFINED = ['offsetof', 'DXTOOL_CONSTANT', 'defined'];

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !TAKEN.has(text);
}

/** What the application's own struct calls a member. Gives nothing for a name that is no identifier. */
export function memberName(name: string): string | undefined {
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name)) return undefined;
  return KEYWORDS.has(name) ? `${name}_` : name;
}

/** Hands out identifiers that are valid, not reserved, and different from one another. */
export class Scope {
  private readonly used: Set<string>;
  /** Every identifier of the header that comes from a file. */
  private readonly everywhere: Set<string>;

  constructor(reserved: readonly string[] = [], everywhere = new Set<string>()) {
    this.used = new Set(reserved);
    this.everywhere = everywhere;
  }

  inner(...reserved: string[]): Scope {
    return new Scope(reserved, this.everywhere);
  }

  has(name: string): boolean {
    return this.used.has(name);
  }

  private unique(stem: string, isTaken: boolean): string {
    let found = isTaken ? `${stem}_` : stem;
    for (let count = 2; this.used.has(found); count++) found = `${stem}_${count}`;
    this.used.add(found);
    this.everywhere.add(found);
    return found;
  }

  /** For a namespace or a constant. */
  identifier(name: string): string {
    const plain = plainName(name);
    // A name with no lower-case letter may well be a macro.
    const stem = /[a-z]/.test(plain) ? plain : plain.toLowerCase();
    return this.unique(stem, TAKEN.has(stem));
  }

  /** A constant whose name is a macro of windows.h has a second one, which code after windows.h can use. */
  constantNames(name: string): string[] {
    const own = this.identifier(name);
    return WINDOWS_MACROS.test(own) ? [own, this.unique(own, true)] : [own];
  }

  /** For a struct or a member, which keeps its spelling wherever C++ allows. */
  asSpelled(name: string): string {
    const stem = /^_?[A-Za-z]\w*$/.test(name) ? name : plainName(name);
    return this.unique(stem, TAKEN.has(stem) || WINDOWS_MACROS.test(stem) || NEVER_UNDEFINED.includes(stem));
  }

  /** Keeps whatever macros the including file has from changing the identifiers in these lines. */
  guarded(lines: readonly string[]): string[] {
    const names = [...this.everywhere].filter(
      (name) => !NEVER_UNDEFINED.includes(name) && !RENAMED_BY_WINDOWS.test(name),
    );
    return [
      '// The names in this file may be macros elsewhere.',
      ...names.map((name) => `#pragma push_macro("${name}")\n#undef ${name}`),
      '',
      ...lines,
      '',
      ...names.map((name) => `#pragma pop_macro("${name}")`),
    ];
  }
}

function plainName(name: string): string {
  const joined = name.replace(/[^A-Za-z\d]+/g, '_').replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(joined) ? joined : `n${joined}`;
}

export function inNamespace(name: string, lines: readonly string[]): string[] {
  return [`namespace ${name} {`, ...lines, `}  // namespace ${name}`];
}

export function isNamespace(text: string): boolean {
  return text.split('::').every(isIdentifier);
}

/** Text that cannot end a comment or continue it on the next line. */
export function comment(text: string): string {
  return `// ${text.replace(/[^ -~]|[\\?]/g, '_')}`;
}

/** Octal escapes end after three digits, whatever follows. Two question marks could start a trigraph. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[^ -~]+|["\\?]/g, (found) =>
    Array.from(new TextEncoder().encode(found), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return `"${escaped}"`;
}
