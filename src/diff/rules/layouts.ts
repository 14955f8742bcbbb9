/** The rules for the layouts of buffers, payloads and records. */
import { describeType } from '../../interface/describe.ts';
import { isReflected, type Entry, type Member } from '../../interface/model.ts';
import { outline } from './member-types.ts';
import { layoutEdits, type Aspect } from './members.ts';
import type { LayoutPair, Pairing } from './model.ts';
import { inEntries, pairRecords, RECORD_LISTS } from './pairing.ts';
import { factChanges, judged, NEEDS_LESS, type Finding, type Found, type InterfaceRule } from './rule.ts';

/** The leaves of a layout by their offsets, with their types. */
function typesByOffset(members: readonly Member[], base = 0): [number, string][] {
  return members.flatMap((member): [number, string][] => {
    const offset = base + (member.offset ?? 0);
    return member.members ? typesByOffset(member.members, offset) : [[offset, describeType(member)]];
  });
}

/** Two nameless members of one type that change places leave a trace only in which of them the code touches. */
function possibleSwap({ title, old, next }: LayoutPair): string[] {
  const [from, to] = [old.touched, next.touched];
  if (!from || !to || !old.members || !next.members || (isReflected(old) && isReflected(next))) return [];
  const types = [old.members, next.members].map((members) => new Map(typesByOffset(members)));
  const [before, after] = [from, to].map((offsets, side) => offsets.map((at) => types[side].get(at)).join());
  return before === after && from.join() !== to.join() && outline(old.members) === outline(next.members)
    ? [
        `${title}: the code uses the members at offsets ${to.join(', ')} where it used those at ${from.join(', ')}, so they may have changed places`,
      ]
    : [];
}

const allRecords = ({ records, nodeRecords }: Pairing): LayoutPair[] => [...records, ...nodeRecords];

function editsIn(pairs: readonly LayoutPair[], ...aspects: Aspect[]): Finding[] {
  return pairs
    .flatMap(layoutEdits)
    .flatMap(({ aspect, ...finding }) => (aspects.includes(aspect) ? finding : []));
}

function recordsAddedOrRemoved(old: Entry, next: Entry): Found {
  return [
    ...factChanges(old, next, {
      payload: ({ payload }) => payload && '',
      attributes: ({ attributes }) => attributes && '',
    }),
    ...Object.entries(RECORD_LISTS).flatMap(([key, noun]) => {
      const [before, after] = [old, next].map((entry) => entry[key as keyof typeof RECORD_LISTS]);
      const { removed, added } = pairRecords(before, after);
      return [
        ...removed.map(({ size }) =>
          judged(`${noun} of ${size} bytes removed`, key !== 'parameters' && NEEDS_LESS),
        ),
        ...added.map(({ size }) => `${noun} of ${size} bytes added`),
      ];
    }),
  ];
}

export const BUFFER_RULES = {
  'buffer-member': {
    class: 'interface',
    finds:
      "A member of a constant buffer, of a structured element or of a raw load's type was added, removed, renamed, moved or retyped, or has another array shape or matrix order. The buffer may be at a register or come from the heap.",
    breaks:
      'Yes. The application writes the bytes by the old layout, and a new name may mean new contents. A type that is only renamed is no change. These keep every byte, and pass: minimum precision, a vector in place of an array of its scalars, and members of an element that are gathered into a struct.',
    compare: ({ buffers }) => [
      ...editsIn(buffers, 'layout'),
      ...editsIn(buffers, 'name').map((finding) => ({ ...finding, subrule: 'member-name' })),
    ],
  },
  'buffer-size': {
    class: 'interface',
    finds:
      "The size of a constant buffer or of a raw load's type, or the stride of a structured buffer, changed.",
    breaks:
      'Yes. The application sizes its buffers and views by it. Waiving `buffer-member` does not waive this.',
    compare: ({ buffers }) => editsIn(buffers, 'size'),
  },
  'enum-value': {
    class: 'interface',
    finds: 'An enum in a buffer or a record gained or lost a name, or a name has another value.',
    breaks:
      'Yes: the application writes the old numbers. A new name passes where the shader only reads the data, since the application never writes it.',
    compare: (pairing) => editsIn([...pairing.buffers, ...allRecords(pairing)], 'enum'),
  },
} satisfies Record<string, InterfaceRule>;

export const RECORD_RULES = {
  'record-layout': {
    class: 'interface',
    finds:
      'A ray or mesh payload, hit attributes, a callable argument, a node record, or a parameter of an exported or imported function came, went or changed.',
    breaks:
      "Yes: the shader on the other side, and the application's greatest sizes, must follow. A shader that no longer traces, reports, calls or reads with a type passes.",
    compare: (pairing) => [
      ...inEntries(recordsAddedOrRemoved)(pairing),
      ...editsIn(allRecords(pairing), 'layout', 'size'),
    ],
  },
  'record-swap': {
    class: 'interface',
    finds:
      "A node's record has no names, and the code now uses one member where it used another of the same type.",
    breaks: 'Yes, since it is not sure: the members may have changed places.',
    compare: ({ nodeRecords }) => nodeRecords.flatMap(possibleSwap),
  },
  'record-member-name': {
    class: 'metadata',
    finds: 'A member of a payload or a record has a new name, and the same place and type.',
    breaks: 'No. Shaders pass records to each other by their layout.',
    compare: (pairing) => editsIn(allRecords(pairing), 'name'),
  },
} satisfies Record<string, InterfaceRule>;
