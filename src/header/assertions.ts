/** C++ that stops a compile unless the application's own type has the layout of a shader's struct. */
import { describeType } from '../interface/describe.ts';
import { REGISTER_SIZE, type Member } from '../interface/model.ts';
import {
  elementSizeOf,
  parseNumericType,
  roundUp,
  sizeOf,
  strideOf,
  type Packing,
} from '../interface/packing.ts';
import { memberName, stringLiteral } from './identifiers.ts';

/** Applications often pad a constant buffer's struct to the alignment of its view. */
const VIEW_ALIGNMENT = 256;
const MAX_BITS = 64;
/** The size of the largest constant buffer. The check of a bit field spells out each byte before it. */
const MAX_BIT_FIELD_OFFSET = 65536;

export const MATCH_SUPPORT = `typedef decltype(sizeof 0) amount;
// A failed check shows its two numbers as the arguments of these.
template <amount Value> struct in_cpp { static constexpr amount value = Value; };
template <amount Value> struct in_hlsl { static constexpr amount value = Value; };

// An array is a C array, or a class such as std::array<Element, Count>.
template <typename Type> struct array_traits { typedef Type element; typedef Type innermost; static constexpr amount count = 0, step = 0; };
template <typename Element, amount Count, amount Step> struct array_of {
  typedef Element element;
  typedef typename array_traits<Element>::innermost innermost;
  static constexpr amount count = Count, step = Step;
};
template <typename Type> struct array_traits<const Type> : array_traits<Type> {};
template <typename Element, amount Count> struct array_traits<Element[Count]> : array_of<Element, Count, sizeof(Element)> {};
template <typename Element, amount Count> struct array_traits<const Element[Count]> : array_traits<Element[Count]> {};
// Such a class may pad all its elements but the last.
template <template <typename, amount> class Array, typename Element, amount Count> struct array_traits<Array<Element, Count>>
    : array_of<Element, Count, (Count < 2 ? sizeof(Element) : (sizeof(Array<Element, Count>) - sizeof(Element)) / (Count < 2 ? 1 : Count - 1))> {};

// The distance between the elements of Type, taken as an array of Count. It is Otherwise if Type is no array.
template <typename Type, amount Count, amount Otherwise, typename Array = array_traits<Type>, bool = (Array::count > 0 && Array::count < Count)>
struct stride_in : in_cpp<(Array::count > 0 ? Array::step : Otherwise)> {};
template <typename Type, amount Count, amount Otherwise, typename Array>
struct stride_in<Type, Count, Otherwise, Array, true> : stride_in<typename Array::element, (Count + Array::count - 1) / Array::count, Array::step> {};

template <amount Size> struct raw_bytes { unsigned char values[Size]; };
template <bool Holds> struct verdict { static constexpr bool value = Holds; };

// The size of a built-in type that holds floats, or integers. It is 0 for any other type.
template <typename Type> struct scalar_size { static constexpr amount as_float = 0, as_integer = 0; };
template <amount Size> struct float_size { static constexpr amount as_float = Size, as_integer = 0; };
template <amount Size> struct integer_size { static constexpr amount as_float = 0, as_integer = Size; };
template <> struct scalar_size<float> : float_size<sizeof(float)> {};
template <> struct scalar_size<double> : float_size<sizeof(double)> {};
${['int', 'long', 'long long']
  .flatMap((type) => [type, `unsigned ${type}`])
  .map((type) => `template <> struct scalar_size<${type}> : integer_size<sizeof(${type})> {};`)
  .join('\n')}`;

/** Goes around the assertions. */
export const MATCH_START = `#define DXTOOL_MATCH(check, cpp_value, hlsl_value, holds, message) \\
  template <typename Cpp, typename Hlsl> struct check { static_assert(holds, message); }; \\
  static_assert(sizeof(check<dxtool::in_cpp<cpp_value>, dxtool::in_hlsl<hlsl_value>>) > 0, "")
// This check passes where its condition is no constant for the application's type.
#define DXTOOL_MATCH_IF_KNOWN(check, type, message, ...) \\
  template <typename Type> dxtool::verdict<(__VA_ARGS__)> check(int); \\
  template <typename Type> dxtool::verdict<true> check(...); \\
  static_assert(decltype(check<type>(0))::value, message)
#ifdef __has_builtin
#if __has_builtin(__builtin_bit_cast)
#define DXTOOL_MATCH_BITS
#endif
#endif
// A type with a base class or with private members has fixed offsets too.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
#endif`;
export const MATCH_END = `#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
#undef DXTOOL_MATCH
#undef DXTOOL_MATCH_IF_KNOWN
#undef DXTOOL_MATCH_BITS`;

/** A struct of a shader, as one of its uses lays it out. */
export interface HlslStruct {
  readonly members: readonly Member[];
  readonly packing: Packing;
  readonly size: number;
  /** It is the element of an array or of a buffer, so its size must be exactly this. */
  readonly isStride: boolean;
}

const EQUAL = 'Cpp::value == Hlsl::value';
const upTo = (most: number | string): string => `Cpp::value >= Hlsl::value && Cpp::value <= ${most}`;

/** A base class is a member without a name, and its members are the struct's own. */
function flattened(members: readonly Member[], base = 0): Member[] {
  return members.flatMap((member) => {
    const offset = base + (member.offset ?? 0);
    return !member.name && member.members ? flattened(member.members, offset) : { ...member, offset };
  });
}

export class Assertions {
  readonly lines: string[] = [];
  /** The paths of the members whose place not every compiler can tell. */
  readonly bitFields: string[] = [];
  private readonly cppType: string;
  private readonly packing: Packing;

  /** `name` is the struct's in HLSL. */
  constructor(name: string, cppType: string, struct: HlslStruct) {
    this.cppType = cppType;
    this.packing = struct.packing;
    // No name of ours stands before this line, so none can hide the application's type.
    this.lines.push(`typedef ${cppType} dxtool_type;`);
    this.checkMembers('dxtool_type', name, struct.members);
    this.checkWhole(name, struct);
  }

  private nameFor(what: string, path: string): string {
    return `${what}_${path.replace(/[^A-Za-z\d]+/g, '_').replace(/^_|_$/g, '')}_${this.lines.length}`;
  }

  private messageFor(path: string, fact: string): string {
    return stringLiteral(`${path} ${fact} in HLSL, but not in the C++ type ${this.cppType}`);
  }

  private check(what: string, path: string, cpp: string, hlsl: number, holds: string, fact: string): void {
    const message = this.messageFor(path, fact);
    this.lines.push(
      `DXTOOL_MATCH(${this.nameFor(`${what}_of`, path)}, (${cpp}), ${hlsl}, (${holds}), ${message});`,
    );
  }

  private checkWhole(name: string, { size, isStride }: HlslStruct): void {
    const whole = 'sizeof(dxtool_type)';
    if (isStride) return this.check('stride', name, whole, size, EQUAL, `has a stride of ${size}`);
    if (this.packing === 'natural') return this.check('size', name, whole, size, EQUAL, `has ${size} bytes`);
    const holds = [
      `(${upTo(roundUp(size, REGISTER_SIZE))})`,
      `Cpp::value == ${roundUp(size, VIEW_ALIGNMENT)}`,
      `(${upTo('Hlsl::value + alignof(dxtool_type) - 1')})`,
    ];
    this.check('size', name, whole, size, holds.join(' || '), `has ${size} bytes`);
  }

  private checkMembers(owner: string, ownerPath: string, members: readonly Member[]): void {
    for (const member of flattened(members)) {
      const { name = '', offset = 0, bits } = member;
      const path = `${ownerPath}.${name || `(offset ${offset})`}`;
      const own = memberName(name);
      if (bits || own === undefined) this.bitFields.push(path);
      if (own === undefined) continue;
      const type = this.nameFor('type_of', path);
      // A member may have its struct's name, which after "::" would be the constructor.
      this.lines.push(`typedef decltype(static_cast<${owner}*>(nullptr)->${own}) ${type};`);
      if (bits) this.checkBits(owner, own, path, offset, bits);
      else {
        this.check('offset', path, `offsetof(${owner}, ${own})`, offset, EQUAL, `is at offset ${offset}`);
        this.checkType(type, path, member);
      }
      this.checkEnumeration(type, path, member);
    }
  }

  private ifKnown(what: string, path: string, type: string, fact: string, condition: string): string {
    return `DXTOOL_MATCH_IF_KNOWN(${this.nameFor(what, path)}, ${type}, ${this.messageFor(path, fact)}, ${condition});`;
  }

  /** Makes a struct in which just the field's bits are set, and reads the field. */
  private checkBits(
    owner: string,
    name: string,
    path: string,
    offset: number,
    [start, width]: readonly number[],
  ): void {
    if (!(width > 0 && start + width <= MAX_BITS) || offset > MAX_BIT_FIELD_OFFSET) return;
    const ones = (1n << BigInt(width)) - 1n;
    const reads = (value: bigint): string => {
      const word = value << BigInt(start);
      const own = Array.from(
        { length: Math.ceil((start + width) / 8) },
        (_, at) => (word >> BigInt(8 * at)) & 0xffn,
      );
      const bytes = `dxtool::raw_bytes<sizeof(Type)>{{${'0,'.repeat(offset)}${own.join()}}}`;
      return `(static_cast<unsigned long long>(__builtin_bit_cast(Type, (${bytes})).${name}) & ${ones}ull) == ${value}ull`;
    };
    // A signed field that is too narrow gives all ones too, but not the largest positive value.
    const condition = `${reads(ones)} && ${reads(ones >> 1n)}`;
    const fact = `is bits ${start} to ${start + width - 1} at offset ${offset}`;
    this.lines.push(
      '#ifdef DXTOOL_MATCH_BITS',
      this.ifKnown('bits_of', path, owner, fact, condition),
      '#endif',
    );
  }

  /** The application may have a plain integer there, or other names for the values. */
  private checkEnumeration(type: string, path: string, member: Member): void {
    const width = 8 * parseNumericType(member.type).scalarSize;
    for (const { name, value } of member.enumeration?.values ?? []) {
      const own = memberName(name);
      if (own === undefined || !/^-?\d+$/.test(value)) continue;
      const [mask, bits] = [-1n, BigInt(value)].map((number) => BigInt.asUintN(width, number));
      const condition = `(static_cast<unsigned long long>(Type::${own}) & ${mask}ull) == ${bits}ull`;
      const inner = `dxtool::array_traits<${type}>::innermost`;
      this.lines.push(
        this.ifKnown('value_of', path, inner, `has an enum in which ${name} is ${value}`, condition),
      );
    }
  }

  private checkType(type: string, path: string, member: Member): void {
    const { packing } = this;
    const { members, count } = member;
    const { scalar, scalarSize, vectors } = parseNumericType(member.type);
    const size = sizeOf(member, packing);
    // C++ pads the last element of an array, and the end of a struct. HLSL leaves those bytes to the next member.
    const isPadded = packing === 'registers' && (members ?? count ?? vectors) !== undefined;
    const holds = isPadded ? upTo(roundUp(size, REGISTER_SIZE)) : EQUAL;
    this.check('size', path, `sizeof(${type})`, size, holds, `has ${size} bytes`);
    if (count !== undefined && count > 1) this.checkStride(type, path, member, count);
    const inner = `dxtool::array_traits<${type}>::innermost`;
    if (members) {
      const element = this.nameFor('struct_of', path);
      this.lines.push(`typedef ${inner} ${element};`);
      return this.checkMembers(element, count === undefined ? path : `${path}[]`, members);
    }
    const other = /float|double|half/.test(scalar) ? 'integer' : 'float';
    const message = `${path} is ${describeType(member)} in HLSL, but holds ${other}s in the C++ type ${this.cppType}`;
    this.lines.push(
      `static_assert(dxtool::scalar_size<${inner}>::as_${other} != ${scalarSize}, ${stringLiteral(message)});`,
    );
  }

  private checkStride(type: string, path: string, member: Member, count: number): void {
    const size = elementSizeOf(member, this.packing);
    const stride = strideOf(size, this.packing);
    // Numbers without gaps may be grouped in another way: float[16] holds float4[4].
    const isDense = !member.members && stride === size;
    const holds = isDense ? 'Cpp::value % Hlsl::value == 0 || Hlsl::value % Cpp::value == 0' : EQUAL;
    const cpp = `dxtool::stride_in<${type}, ${count}, ${member.members ? `sizeof(${type})` : stride}>::value`;
    this.check('stride', path, cpp, stride, holds, `has a stride of ${stride}`);
  }
}
