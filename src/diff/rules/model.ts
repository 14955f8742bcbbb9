/** Two interfaces with their items paired, which is what every rule looks at. */
import type {
  Entry,
  HeapView,
  Layout,
  RawAccess,
  ShaderInterface,
  ShaderResource,
} from '../../interface/model.ts';
import type { Packing } from '../../interface/packing.ts';
import type { Pairs } from '../pairs.ts';

/** The heap views and the raw accesses of one entry. */
export interface BindlessPairs {
  readonly old: Entry;
  readonly next: Entry;
  /** Both sides spell their origins alike, so a different origin is another source. */
  readonly knowsOrigins: boolean;
  /** The new side's, with the old names of renamed resources in their origins. */
  readonly views: Pairs<HeapView>;
  readonly accesses: Pairs<RawAccess>;
}

/** Two layouts of one thing. */
export interface LayoutPair {
  readonly title: string;
  /** What stands for the type where it has no name of its own. */
  readonly name?: string;
  readonly packing?: Packing;
  /** It is in a buffer, and is no record that shaders pass to each other. */
  readonly isBuffer?: boolean;
  /** The application only writes it, and the shader only reads it. */
  readonly isReadOnly?: boolean;
  /** It has no register: it comes from the heap, or is the type of a raw access. */
  readonly isBindless?: boolean;
  readonly old: Layout;
  readonly next: Layout;
}

export interface Pairing {
  readonly before: ShaderInterface;
  readonly after: ShaderInterface;
  readonly resources: Pairs<ShaderResource>;
  readonly entries: Pairs<Entry>;
  /** For each entry that both sides have. */
  readonly bindless: readonly BindlessPairs[];
  /** What is at registers, what comes from the heap, and the types of raw loads and stores. */
  readonly buffers: readonly LayoutPair[];
  /** Payloads, attributes, arguments and parameters. */
  readonly records: readonly LayoutPair[];
  readonly nodeRecords: readonly LayoutPair[];
}
