import { Memo } from '../../support/memo.ts';
import type { AttributeSet } from '../ir/attributes.ts';
import type { LocalMap } from '../ir/local-map.ts';
import type { Item } from '../ir/metadata.ts';
import {
  isLocal,
  type Constant,
  type Global,
  type Local,
  type MetadataNode,
  type Module,
  type Value,
} from '../ir/model.ts';
import { I8, type StructType, type Type } from '../ir/types.ts';
import { identifier, quoted } from './names.ts';
import { formatFloat } from './floats.ts';
import { formatDebugNode } from './print-debug-nodes.ts';
import { formatAttributes, formatExpression, type References } from './print-operations.ts';
import { spellType } from './print-types.ts';

const MAX_DEPTH = 200;
const MAX_TEXT = 1 << 27;

function scalarText(type: Type, bits: bigint): string {
  if (type.kind === 'float') return formatFloat(type, bits);
  const width = type.kind === 'integer' ? type.bits : 0;
  return String(width === 1 ? bits === 1n : BigInt.asIntN(width, bits));
}

function bracketed(type: Type, items: readonly string[]): string {
  const text = items.join(', ');
  if (type.kind !== 'struct') return type.kind === 'vector' ? `<${text}>` : `[${text}]`;
  return type.isPacked ? `<{ ${text} }>` : `{ ${text} }`;
}

/** Turns references into text. Each kind of text has its own way to refer to a metadata node. */
export abstract class SyntaxPrinter implements References {
  readonly isLossless: boolean = false;
  protected readonly module: Module;
  /** How types, globals and constants are referred to, once that is known. */
  private readonly texts = new Map<Type | Value, string>();
  private readonly typedConstants = new Memo<Value, string>();
  private locals: LocalMap<string> | undefined;
  private depth = 0;
  private written = 0;

  constructor(module: Module) {
    this.module = module;
  }

  protected abstract nodeReference(node: MetadataNode): string;

  /** Gives each its name, or else the next number. */
  label(items: readonly (Global | StructType)[], sigil: string): void {
    let next = 0;
    for (const item of items) {
      const name = this.nameOf(item);
      this.texts.set(item, sigil + (name ? identifier(name) : next++));
    }
  }

  nameOf(item: Global | StructType): string | undefined {
    return item.name;
  }

  /** Sets how the values of the function that is printed next are referred to. */
  enterFunction(locals: LocalMap<string>): void {
    this.locals = locals;
  }

  /** Bounds the work on a module whose types or constants hold themselves, or one another many times over. */
  protected nested(write: () => string): string {
    if (++this.depth > MAX_DEPTH)
      this.module.fail(`types, constants or metadata nest more than ${MAX_DEPTH} deep`);
    const text = write();
    this.depth--;
    return text;
  }

  private counted(text: string): string {
    if ((this.written += text.length) > MAX_TEXT)
      this.module.fail(`its listing would be larger than ${MAX_TEXT >> 20} MiB`);
    return text;
  }

  private remember(item: Type | Value, write: () => string): string {
    const text = this.nested(write);
    this.texts.set(item, text);
    return text;
  }

  type(type: Type): string {
    return this.counted(this.texts.get(type) ?? this.newType(type));
  }

  // A method that makes a closure allocates on every call, so the usual case is kept apart from these two.
  private newType(type: Type): string {
    return this.remember(type, () => spellType(type, (inner) => this.type(inner)));
  }

  private newConstant(constant: Constant): string {
    return this.remember(constant, () => this.constant(constant));
  }

  private constant(constant: Constant): string {
    const { type } = constant;
    switch (constant.kind) {
      case 'scalar':
        return scalarText(type, constant.bits);
      case 'zero':
        return type.kind === 'pointer' ? 'null' : 'zeroinitializer';
      case 'undef':
        return 'undef';
      case 'data': {
        const { element } = constant.type;
        if (type.kind === 'array' && element === I8)
          return `c${quoted(constant.elements.map((byte) => String.fromCharCode(Number(byte))).join(''))}`;
        return bracketed(
          type,
          constant.elements.map((bits) => `${this.type(element)} ${scalarText(element, bits)}`),
        );
      }
      case 'aggregate':
        return bracketed(
          type,
          constant.elements.map((element) => this.typed(element)),
        );
      case 'expression':
        return formatExpression(constant.operation, this);
      case 'variable':
      case 'function':
        return `@${identifier(constant.name)}`;
    }
  }

  protected local(value: Local): string {
    return this.locals?.get(value) ?? '<badref>';
  }

  value(value: Value): string {
    if (value.kind === 'metadata') return this.metadata(value.metadata);
    if (isLocal(value)) return this.counted(this.local(value));
    return this.counted(this.texts.get(value) ?? this.newConstant(value));
  }

  typed(value: Value): string {
    if (value.kind === 'metadata' || isLocal(value)) return `${this.type(value.type)} ${this.value(value)}`;
    const { typedConstants } = this;
    return this.counted(
      typedConstants.get(value) ??
        typedConstants.set(value, [this.type(value.type), this.value(value)].join(' ')),
    );
  }

  group(attributes: AttributeSet): string {
    return this.counted(formatAttributes(attributes));
  }

  protected string(text: string): string {
    return `!${quoted(text)}`;
  }

  metadata(item: Item): string {
    if (!item) return 'null';
    if (item.kind === 'value') return this.typed(item.value);
    return this.counted(item.kind === 'string' ? this.string(item.text) : this.nodeReference(item));
  }

  protected tuple({ operands }: MetadataNode): string {
    return `!{${operands.map((item) => this.metadata(item)).join(', ')}}`;
  }

  nodeBody(node: MetadataNode): string {
    const body = node.form
      ? this.counted(formatDebugNode(node.form, node, (item) => this.metadata(item)))
      : this.tuple(node);
    return node.isDistinct ? `distinct ${body}` : body;
  }
}
