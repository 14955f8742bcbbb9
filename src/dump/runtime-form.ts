/** RDAT as typed tables. */
import { UINT_MAX } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { FUNCTIONS, RESOURCES, SUBOBJECTS } from '../container/parts/rdat-layouts.ts';
import {
  readRuntimeData,
  writeRuntimeData,
  type RuntimeData,
  type RuntimeFunction,
  type RuntimeResource,
  type Subobject,
} from '../container/parts/rdat.ts';
import { didYouMean, quote } from '../diagnostics/phrases.ts';
import { PART } from './dxbc-shapes.ts';
import { BYTES_FORM, faithfulFields, type PartForm } from './form.ts';
import { ROOT_SIGNATURE_FORM } from './root-signature-form.ts';
import {
  boolean,
  converted,
  keysOf,
  listOf,
  named,
  optional,
  record,
  text,
  u32,
  type Node,
  type Shape,
} from '../text/shape.ts';
import { tableShape } from './table-shapes.ts';

type Resource = Omit<RuntimeResource, 'id'> & { readonly id?: number };

/** DXC numbers the resources of each class from 0. A number that says only that would shift with every insertion. */
function usualIds(resources: readonly Resource[]): number[] {
  const counts = new Map<string | number, number>();
  return resources.map((resource) => {
    const id = counts.get(resource.class) ?? 0;
    counts.set(resource.class, id + 1);
    return id;
  });
}

const resourcesShape = converted<readonly RuntimeResource[], readonly Resource[]>(
  listOf(
    tableShape<Resource>(
      RESOURCES,
      {},
      { id: optional(u32, undefined), first: u32, last: named({ [UINT_MAX]: 'unbounded' }) },
    ),
  ),
  (resources) =>
    usualIds(resources).map((id, at) => ({
      ...resources[at],
      ...(resources[at].id === id && { id: undefined }),
    })),
  (resources) => usualIds(resources).map((id, at) => ({ ...resources[at], id: resources[at].id ?? id })),
);

/** A function names its resources. Where several have one name, the later ones go by their place in the table. */
function resourceShape(resources: readonly RuntimeResource[]): Shape<number> {
  const places = new Map(resources.map(({ name }, at) => [name, at] as const).reverse());
  return {
    show: (at) => (at < resources.length && places.get(resources[at].name) === at ? resources[at].name : at),
    read(node) {
      if (typeof node.value === 'number') return u32.read(node);
      const name = text.read(node);
      return (
        places.get(name) ??
        node.fail(`is ${quote(name)}, which is no resource${didYouMean(name, [...places.keys()])}`)
      );
    },
  };
}

const rootSignature: Shape<Uint8Array> = {
  show(bytes) {
    const part = new Region(bytes, '');
    return faithfulFields(ROOT_SIGNATURE_FORM, part, 'RTS0') ?? BYTES_FORM.show(part, 'RTS0', undefined);
  },
  read: (node) => (keysOf(node).includes('bytes') ? BYTES_FORM : ROOT_SIGNATURE_FORM).read(node, 'RTS0'),
};
const subobjectsShape = listOf(tableShape<Subobject>(SUBOBJECTS, { rootSignature }));

function dataShape(resources: readonly RuntimeResource[]): Shape<RuntimeData> {
  const functions = listOf(tableShape<RuntimeFunction>(FUNCTIONS, { resource: resourceShape(resources) }));
  return record<RuntimeData>(
    {
      shortFunctions: optional(boolean, false),
      dependencyOrder: optional(listOf(text), []),
      resources: optional(resourcesShape, []),
      functions: optional(functions, []),
      subobjects: optional(subobjectsShape, []),
    },
    PART,
  );
}

function checkShortFunctions({ functions }: RuntimeData, node: Node): void {
  functions.forEach((one, at) => {
    const late = (['minWaveLanes', 'maxWaveLanes', 'flags', 'node', 'shader'] as const).find(
      (key) => one[key],
    );
    if (late)
      node.child('functions').child(at).child(late).fail("has no place while 'shortFunctions' is set");
  });
}

export const RUNTIME_FORM: PartForm = {
  show(part) {
    const data = readRuntimeData(part);
    return dataShape(data.resources).show(data) as object;
  },
  read(node) {
    const resources = keysOf(node).includes('resources') ? resourcesShape.read(node.child('resources')) : [];
    const data = dataShape(resources).read(node);
    if (data.shortFunctions) checkShortFunctions(data, node);
    return writeRuntimeData(data);
  },
};
