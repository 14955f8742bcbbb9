import { formatRegisters, type RangeType } from '../rootsig/model.ts';

/** A range of registers that a shader reads or writes. */
export interface Resource {
  readonly type: RangeType;
  readonly space: number;
  readonly first: number;
  /** 0xffffffff is unbounded. */
  readonly last: number;
  /** One of `RESOURCE_KINDS`, or "typed" when the binary says no more than that. */
  readonly kind: string;
  readonly hasCounter: boolean;
  /** Only the instructions show the counter, as of an append buffer in DXBC. FXC's check overlooks it. */
  readonly isCounterImplied?: boolean;
  /** From reflection. */
  readonly name?: string;
  /** Of a constant buffer: the bytes that it is known to have. */
  readonly size?: number;
  /** Of a structured buffer. */
  readonly stride?: number;
}

/** A root descriptor is a bare address, with no format and no counter. */
export function isAddressable({ kind, hasCounter }: Resource): boolean {
  return (
    ['RawBuffer', 'StructuredBuffer', 'CBuffer', 'RTAccelerationStructure'].includes(kind) && !hasCounter
  );
}

/** "SRV 'albedo' (t3)" */
export function describeResource(resource: Resource, quote: (name: string) => string): string {
  const { type, name } = resource;
  return `${type === 'Sampler' ? 'sampler' : type} ${name ? `${quote(name)} (${formatRegisters(resource)})` : formatRegisters(resource)}`;
}

/** "StructuredBuffer of stride 16 with a counter" */
export function describeKind({ kind, stride, hasCounter }: Resource): string {
  return `${kind}${stride ? ` of stride ${stride}` : ''}${hasCounter ? ' with a counter' : ''}`;
}
