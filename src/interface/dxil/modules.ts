/** The modules of a DXIL container, each read when it is first needed. */
import type { PartReader } from '../../container/part-reader.ts';
import { MODULE_PARTS } from '../../container/part-table.ts';
import { isDxilProgram } from '../../container/parts/dxil.ts';
import { readModule } from '../../dxil/bitcode/read-module.ts';
import { debugOperand, itemsOf, stringOf, type Item } from '../../dxil/ir/metadata.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { walk } from '../../dxil/ir/walk.ts';
import { readable } from '../../dxil/ir/strings.ts';

/** The members of each struct that debug information describes. */
function debugMemberNames({ namedMetadata }: Module): Map<string, string[]> {
  const structs = new Map<string, string[]>();
  const seen = new Set<Item>();
  const nameOf = (item: Item): string => readable(stringOf(debugOperand(item, 'name')));
  const isForm = (item: Item, keyword: string): boolean =>
    item?.kind === 'node' && item.form?.keyword === keyword;
  for (const unit of namedMetadata.get('llvm.dbg.cu') ?? [])
    walk<Item>(unit, {
      enter(item) {
        if (seen.has(item)) return undefined;
        seen.add(item);
        const members = isForm(item, 'DICompositeType') ? itemsOf(debugOperand(item, 'elements')) : [];
        if (members.length > 0)
          structs.set(nameOf(item), members.filter((one) => isForm(one, 'DIDerivedType')).map(nameOf));
        return itemsOf(item);
      },
    });
  return structs;
}

export class Modules {
  private readonly parts: PartReader;
  private debugNames: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(parts: PartReader) {
    this.parts = parts;
  }

  private first(...fourCCs: string[]): Module | undefined {
    for (const fourCC of fourCCs) {
      const part = this.parts.part(fourCC);
      if (!part || (fourCC === 'STAT' && !isDxilProgram(part))) continue;
      return this.parts.once(part, readModule);
    }
    return undefined;
  }

  /** The module with the code. A PDB has only the module with debug information. */
  get program(): Module | undefined {
    return this.first(...MODULE_PARTS);
  }

  /** As `program`, but never the reflection module, which has no code. */
  get code(): Module | undefined {
    return this.first('DXIL', 'ILDB');
  }

  /** The module that is most likely to have kept names and annotations. */
  get reflection(): Module | undefined {
    return this.first(...MODULE_PARTS.toReversed());
  }

  debugMemberNames(struct: string): readonly string[] | undefined {
    const module = this.first('ILDB');
    return module && (this.debugNames ??= debugMemberNames(module)).get(struct);
  }
}
