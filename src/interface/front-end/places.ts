/** Turns an offset in a front end's own layout of a type into what the compiled code has for that place. */
import type { FunctionDefinition, Module } from '../../dxil/ir/model.ts';
import { unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import { placeKey } from '../bindless/keys.ts';
import { isPlainStruct, type Structs } from '../dxil/structs.ts';
import { REGISTER_SIZE } from '../model.ts';
import { parseNumericType, roundUp, sizeOf } from '../packing.ts';
import { highLevelCall, type Bound } from './memory.ts';
import { signatureFieldsOf, type SignatureField } from './parameters.ts';

export class Places {
  private readonly module: Module;
  private readonly structs: Structs;
  private readonly fields = new Map<FunctionDefinition, readonly SignatureField[]>();

  constructor(module: Module, structs: Structs) {
    this.module = module;
    this.structs = structs;
  }

  /** Where a constant buffer has the byte that is at `offset` in the type's natural layout. */
  registerOffset(type: Type, offset: number): number | undefined {
    const { dataLayout, annotations } = this.structs;
    const [lengths, element] = unwrapArrays(type);
    const size = dataLayout.measure(element).size;
    if (size === 0 || (element.kind === 'struct' && !isPlainStruct(element))) return undefined;
    const annotation = element.kind === 'struct' ? annotations.get(element.name) : undefined;
    const start =
      lengths.length > 0 ? Math.floor(offset / size) * roundUp(annotation?.size ?? size, REGISTER_SIZE) : 0;
    if (element.kind !== 'struct') return start + (offset % size);
    const { offsets } = dataLayout.measure(element);
    const at = offsets.findLastIndex((one) => one <= offset % size);
    const field = annotation?.fields.at(at);
    const inner = field && this.registerOffset(element.members[at], (offset % size) - offsets[at]);
    return field && inner !== undefined ? start + field.offset + inner : undefined;
  }

  /** The key of a part of an entry point's parameter, or of a node's record. */
  outside({ value, frame }: Bound, offset: number | undefined): string {
    const { own } = frame;
    if (value.kind !== 'parameter') return highLevelCall(value) ? placeKey('record', offset) : '';
    const fields = this.fields.get(own) ?? signatureFieldsOf(own, this.module, this.structs);
    this.fields.set(own, fields);
    const ofParameter = fields.filter(({ parameter }) => parameter === value);
    if (ofParameter.length === 0) return placeKey(`parameter ${own.parameters.indexOf(value)}`, offset);
    const field = ofParameter.findLast((one) => offset !== undefined && one.offset <= offset);
    if (
      !field ||
      offset === undefined ||
      field.rows.length !== 1 ||
      offset >= field.offset + sizeOf(field.member, 'natural')
    )
      return '';
    return placeKey(
      `input ${field.rows[0]}`,
      (offset - field.offset) / parseNumericType(field.member.type).scalarSize,
    );
  }
}
