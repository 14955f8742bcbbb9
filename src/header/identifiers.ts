import { words } from '../support/words.ts';

/** C++'s keywords, and the lower-case macros of compilers and of Windows. Upper-case names are kept apart as a class. */
const TAKEN = new Set(words`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  compl concept const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype
  default delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline
  int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
  register reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch
  template this thread_local throw true try typedef typeid typename typeof union unsigned using virtual void
  volatile wchar_t while xor xor_eq std linux unix i386 errno assert stdin stdout stderr near far small hyper
  pascal cdecl interface min max
`);

/** Hands out identifiers that are valid, not reserved, and different from one another. */
export class Scope {
  private readonly used = new Set<string>();

  identifier(name: string): string {
    const joined = name.replace(/[^A-Za-z\d]+/g, '_').replace(/^_|_$/g, '');
    const plain = /^[A-Za-z]/.test(joined) ? joined : `n${joined}`;
    // A name with no lower-case letter may well be a macro.
    const stem = /[a-z]/.test(plain) ? plain : plain.toLowerCase();
    let found = TAKEN.has(stem) ? `${stem}_` : stem;
    for (let count = 2; this.used.has(found); count++) found = `${stem}_${count}`;
    this.used.add(found);
    return found;
  }
}

export function isNamespace(text: string): boolean {
  return text.split('::').every((word) => /^[A-Za-z_]\w*$/.test(word) && !TAKEN.has(word));
}

/** Text that cannot end a comment or continue it on the next line. */
export function comment(text: string): string {
  return `// ${text.replace(/[^ -~]|[\\?]/g, '_')}`;
}
