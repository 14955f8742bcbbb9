/** An interface cut down to what version 1 of the text stored, so that an old golden is compared like with like. */
import { describeView } from './describe.ts';
import { withNodeLayouts, withRecords } from './layouts.ts';
import type { Entry, HeapView, Layout, Member, ShaderInterface } from './model.ts';

function oldMember(member: Member): Member {
  return {
    ...member,
    dimensions: undefined,
    enumeration: undefined,
    members: member.members?.map(oldMember),
  };
}

function oldLayout<T extends Layout>(layout: T): T {
  return { ...layout, members: layout.members?.map(oldMember) };
}

/** Version 1 had each kind of view once, with its size alone. */
function oldHeapViews(views: readonly HeapView[]): HeapView[] {
  const bare = { index: undefined, members: undefined, structName: undefined, accessed: undefined };
  const byKey = new Map(
    views.map((view) => [`${view.type} ${describeView(view)} ${view.size}`, { ...view, ...bare }]),
  );
  return [...byKey.keys()].sort().flatMap((key) => byKey.get(key) ?? []);
}

const isArrayOfStructs = ({ structName, members = [] }: Layout): boolean =>
  structName === undefined && members.length === 1 && members[0].structName !== undefined;

function oldEntry(entry: Entry): Entry {
  return {
    ...withNodeLayouts(withRecords(entry, oldLayout), oldLayout),
    parameters: entry.parameters.filter((one) => !isArrayOfStructs(one)).map(oldLayout),
    importedFunctions: [],
    hitObjectAttributes: [],
    rawAccesses: [],
    groupSharedBytes: undefined,
    heapViews: oldHeapViews(entry.heapViews),
    inputs: entry.inputs.map((input) => ({ ...input, isUnread: undefined, matrix: undefined })),
    outputs: entry.outputs.map((output) => ({ ...output, matrix: undefined })),
  };
}

export function asVersion1(shader: ShaderInterface): ShaderInterface {
  return {
    ...shader,
    isVersion1: true,
    hasFrontEnd: false,
    checksum: undefined,
    resources: shader.resources.map((resource) => ({ ...oldLayout(resource), dimensions: undefined })),
    entries: shader.entries.map(oldEntry),
  };
}
