/**
 * What the `dx.*` metadata of a module says. Reading never fails: a number that is missing reads as 0 and a text as
 * empty, and `flaws` says what was not well formed. Enumerations keep DXIL's numbers unless a comment says otherwise.
 */
import type { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import type { Stage } from '../../container/profile.ts';
import type { FunctionDefinition, GlobalVariable, Value } from '../ir/model.ts';
import type { StructType, Type } from '../ir/types.ts';
import type { ShaderFlags } from './flags.ts';

export interface Version {
  readonly major: number;
  readonly minor: number;
}

export interface Element {
  readonly id: number;
  readonly name: string;
  /** One of `SEMANTIC_KINDS`, or empty for a newer one. */
  readonly semantic: string;
  readonly semanticKind: number;
  /** An index into `DXIL_COMPONENT_TYPES`. A signature part numbers the types differently. */
  readonly componentType: number;
  /** The semantic index of each row. */
  readonly indices: readonly number[];
  /** Indices beyond the rows. DXC 1.7 and earlier gave a mesh shader's output one for each vertex. */
  readonly surplusIndices: readonly number[];
  /** An index into `INTERPOLATION_MODES`. */
  readonly interpolation: number;
  readonly rows: number;
  readonly columns: number;
  /** Absent when the element has no register. */
  readonly start: { readonly row: number; readonly column: number } | undefined;
  readonly stream: number;
  /** The columns that are indexed at run time. */
  readonly dynamicMask: number;
  /** The columns that the code reads or writes, from the element's first. 0 before validator 1.5. */
  readonly usage: number;
}

export type ResourceClass = (typeof RESOURCE_CLASSES)[number];

/** A field that the resource's class does not have is 0 or false. */
export interface Resource {
  readonly class: ResourceClass;
  readonly id: number;
  /** Empty where DXC has stripped it. */
  readonly name: string;
  /** A library's global variable, or a cast of it. Elsewhere it is `undef`. */
  readonly symbol: Value | undefined;
  /** The global variable in `symbol`. */
  readonly variable: GlobalVariable | undefined;
  /** The struct that HLSL gave the resource, without any array around it. */
  readonly type: Type | undefined;
  /** A library leaves a space or a first register open with 0xffffffff. */
  readonly space: number;
  readonly first: number;
  /** 0xffffffff is unbounded. */
  readonly count: number;
  /** One of `RESOURCE_KINDS`. */
  readonly kind: string;
  readonly componentType: number;
  readonly samples: number;
  readonly stride: number;
  readonly feedbackType: number;
  readonly hasCounter: boolean;
  readonly isGloballyCoherent: boolean;
  readonly isReorderCoherent: boolean;
  readonly isRasterizerOrdered: boolean;
  readonly hasAtomic64Use: boolean;
  /** A constant buffer's size. */
  readonly size: number;
  /** 0 is the default, 1 a comparison sampler and 2 a mono sampler. */
  readonly samplerType: number;
}

export interface GeometryState {
  readonly inputPrimitive: number;
  readonly maxVertices: number;
  readonly streamMask: number;
  readonly outputTopology: number;
  readonly instances: number;
}

export interface DomainState {
  readonly domain: number;
  readonly inputControlPoints: number;
}

export interface HullState extends DomainState {
  readonly patchConstantFunction: FunctionDefinition | undefined;
  readonly outputControlPoints: number;
  readonly partitioning: number;
  readonly outputPrimitive: number;
  readonly maxTessFactor: number;
}

export interface MeshState {
  readonly maxVertices: number;
  readonly maxPrimitives: number;
  readonly outputTopology: number;
}

export interface NodeId {
  readonly name: string;
  readonly index: number;
}

/** An input or an output of a node. */
export interface NodePort {
  /** The low byte is a key of `NODE_PORT_KINDS`. */
  readonly flags: number;
  readonly id: NodeId | undefined;
  readonly recordBytes: number;
  readonly recordAlignment: number;
  readonly dispatchGrid:
    { readonly offset: number; readonly componentType: number; readonly components: number } | undefined;
  readonly maxRecords: number;
  /** The index of another output. */
  readonly maxRecordsSharedWith: number | undefined;
  readonly arraySize: number;
  readonly allowsSparseNodes: boolean;
}

export interface NodeState {
  /** 1 is broadcasting, 2 coalescing and 3 thread. */
  readonly launch: number;
  readonly isProgramEntry: boolean;
  readonly id: NodeId | undefined;
  readonly localRootArgumentsIndex: number | undefined;
  readonly sharesInputOf: NodeId | undefined;
  readonly dispatchGrid: readonly number[] | undefined;
  readonly maxDispatchGrid: readonly number[] | undefined;
  readonly maxRecursionDepth: number;
  readonly inputs: readonly NodePort[];
  readonly outputs: readonly NodePort[];
}

export interface EntryPoint {
  readonly function: FunctionDefinition | undefined;
  readonly name: string;
  /** From the entry's properties in a library, and otherwise from the shader model. */
  readonly stage: Stage | undefined;
  readonly flags: ShaderFlags;
  readonly inputs: readonly Element[];
  readonly outputs: readonly Element[];
  /** Or a mesh shader's primitives. */
  readonly patchConstants: readonly Element[];
  /** The thread-group size of a compute, mesh, amplification or node shader. */
  readonly threads: readonly number[] | undefined;
  /** `max` and `preferred` are 0 where they are not given. */
  readonly waveSize: { readonly min: number; readonly max: number; readonly preferred: number } | undefined;
  /** Of a ray, a callable, a mesh or an amplification shader. */
  readonly payloadBytes: number;
  readonly attributeBytes: number;
  readonly groupSharedLimit: number | undefined;
  readonly geometry: GeometryState | undefined;
  readonly domain: DomainState | undefined;
  readonly hull: HullState | undefined;
  readonly mesh: MeshState | undefined;
  readonly node: NodeState | undefined;
  /** The bytes of RTS0. DXC leaves them in a library's reflection alone. */
  readonly rootSignature: Uint8Array | undefined;
  /** The tags of all properties that the entry has, known or not. `PROPERTY_TAGS` names them. */
  readonly tags: readonly number[];
}

export interface FieldAnnotation {
  readonly name: string;
  /** In a constant buffer, in bytes. For one of `bitFields`, in bits. */
  readonly offset: number;
  readonly componentType: number;
  /** Orientation 1 is row-major, and 2 column-major. */
  readonly matrix:
    { readonly rows: number; readonly columns: number; readonly orientation: number } | undefined;
  /** 0 before validator 1.8. */
  readonly vectorSize: number;
  readonly semantic: string;
  readonly isUsed: boolean;
  readonly isResource: boolean;
  /** The bit fields that share this member. */
  readonly bitFields: readonly FieldAnnotation[];
  readonly bitWidth: number;
}

export interface StructAnnotation {
  readonly type: StructType;
  /** In a constant buffer. */
  readonly size: number;
  readonly fields: readonly FieldAnnotation[];
}

/** Something in the named metadata `name` that is not well formed. */
export interface Flaw {
  readonly name: string;
  readonly message: string;
  /** The rest can be understood without that property. */
  readonly isUnknownTag: boolean;
}

export interface ShaderMetadata {
  /** The prefix is "ps" or "lib". */
  readonly shaderModel: Version & { readonly prefix: string };
  readonly stage: Stage | undefined;
  readonly dxilVersion: Version;
  /** 1.0 where the module names none. 0.0 asks for no validation. */
  readonly validator: Version;
  /** The flags of the whole module. */
  readonly flags: ShaderFlags;
  /** Without the first record of a library, which has no function and holds the module's flags. */
  readonly entryPoints: readonly EntryPoint[];
  /** SRVs, UAVs, constant buffers and samplers, each in the order of its list. */
  readonly resources: readonly Resource[];
  readonly viewIdState: readonly number[] | undefined;
  /** The bytes of RTS0, in a module that has not been put into a container yet. */
  readonly rootSignature: Uint8Array | undefined;
  readonly flaws: readonly Flaw[];
}

/** Both go by the struct's name in LLVM, so that they also serve the stripped twin of a reflection module. */
export interface TypeAnnotations {
  readonly structs: ReadonlyMap<string | undefined, StructAnnotation>;
  /** For each member of a ray payload, four bits a stage: caller, closest hit, miss, any hit. 1 is read and 2 write. */
  readonly payloadAccess: ReadonlyMap<string | undefined, readonly number[]>;
}
