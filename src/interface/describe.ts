/** The words for parts of an interface, which messages, reports and summaries share. */
import { formatRegisters } from '../rootsig/model.ts';
import {
  lastRegister,
  type Element,
  type HeapView,
  type Member,
  type RawAccess,
  type ShaderResource,
  type View,
} from './model.ts';

/** "t3", "t0-t5 in space 2" */
export function describeRegisters(resource: ShaderResource): string {
  const { type, register, space } = resource;
  return register === undefined
    ? `no register${space === 0 ? '' : ` in space ${space}`}`
    : formatRegisters({ type, space, first: register, last: lastRegister(resource) });
}

/** "SRV 'albedo' (t3)" */
export function describeResource(resource: ShaderResource, quote: (name: string) => string): string {
  const { type, name } = resource;
  const registers = describeRegisters(resource);
  return `${type === 'Sampler' ? 'sampler' : type} ${name ? `${quote(name)} (${registers})` : registers}`;
}

/** "StructuredBuffer of stride 16 with a counter", "Texture2D<unorm4>" */
export function describeView(view: View): string {
  const { kind, format, components = 1, samples, feedback, size, hasCounter, isComparison } = view;
  const element = [format && format + (components > 1 ? components : ''), samples, feedback].filter(Boolean);
  return [
    isComparison ? 'comparison ' : '',
    kind,
    element.length > 0 ? `<${element.join(', ')}>` : '',
    kind === 'StructuredBuffer' && size ? ` of stride ${size}` : '',
    hasCounter ? ' with a counter' : '',
  ].join('');
}

/** "the StructuredBuffer of stride 16 at heap[Root.lights]" */
export function describeHeapView(view: HeapView): string {
  return `the ${describeView(view)} ${view.index ? `at heap[${view.index}]` : 'from the heap'}`;
}

/** "what is loaded from 'vertices'" */
export function describeRawAccess({ buffer, isStore }: RawAccess): string {
  return `what is ${isStore ? 'stored to' : 'loaded from'} '${buffer}'`;
}

/** "TEXCOORD1" */
export function semanticOf({ semantic, index }: Element): string {
  return index === 0 ? semantic : semantic + index;
}

/** "float4[3]", "uint : 8" */
export function describeType({ type, count, bits }: Member): string {
  return `${type}${count === undefined ? '' : `[${count}]`}${bits ? ` : ${bits[1]}` : ''}`;
}

/** "Shade", of the symbol "?Shade@@YAMM@Z" */
export function symbolName(symbol: string): string {
  return /^\?([^@]+)@/.exec(symbol)?.[1] ?? symbol;
}
