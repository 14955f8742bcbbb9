import type { CompilerVersion, DebugName, DxilProgram, ShaderHash } from '../container/parts/dxil.ts';
import * as psv0 from '../container/parts/psv0.ts';
import { RESOURCE_KINDS } from '../container/parts/resource-kinds.ts';
import { COMPONENT_TYPES } from '../container/parts/signature.ts';
import { STAGES } from '../container/profile.ts';
import { PART } from './dxbc-shapes.ts';
import {
  boolean,
  converted,
  hexBytes,
  integer,
  listOf,
  mapOf,
  mask,
  named,
  oneOf,
  optional,
  record,
  rejectKey,
  text,
  u16,
  u32,
  u8,
  zero,
  type Node,
} from '../text/shape.ts';

const stage = oneOf(STAGES.map(({ name }) => name));
const digit = integer(0xf);

export const programShape = record<DxilProgram>(
  { stage, major: digit, minor: digit, dxilMajor: u8, dxilMinor: u8, bitcode: hexBytes() },
  [...PART, 'listing', 'listingSeal'],
);
export const hashShape = record<ShaderHash>(
  { includesSource: optional(boolean, false), digest: hexBytes(16) },
  PART,
);
export const debugNameShape = record<DebugName>({ flags: optional(u16, 0), name: text }, PART);
export const versionShape = record<CompilerVersion>(
  { major: u16, minor: u16, flags: zero, commits: u32, strings: listOf(text) },
  PART,
);

const element = record<psv0.PsvElement>({
  name: optional(text, ''),
  kind: optional(named(psv0.SEMANTIC_KINDS, u8), 0),
  indices: optional(listOf(u32, 0xff), [0]),
  componentType: named(COMPONENT_TYPES, u8),
  interpolation: optional(named(psv0.INTERPOLATION_MODES, u8), 0),
  allocated: optional(boolean, true),
  row: u8,
  column: optional(integer(3), 0),
  columns: digit,
  dynamicMask: optional(mask, 0),
  stream: optional(integer(3), 0),
});
const elements = optional(listOf(element, 0xff), []);

/** The stage's fields and the tables must be those that the other fields call for. */
function checkPsv(psv: psv0.Psv, node: Node): psv0.Psv {
  const fields = psv0.stageFields(psv.stage, psv.version);
  for (const key of Object.keys(psv.info))
    if (!fields.includes(key)) rejectKey(node.child('info'), key, fields);
  const tables = psv.version === 0 ? [] : psv0.dependencyTables(psv);
  const names = tables.map(([name]) => name);
  for (const key of Object.keys(psv.dependencies))
    if (!names.includes(key)) rejectKey(node.child('dependencies'), key, names);
  for (const [name, length] of tables) {
    if (psv.dependencies[name]?.length !== length)
      node.child('dependencies').child(name).fail(`must have ${length} items, to suit the counts of vectors`);
  }
  return psv;
}

export const psvShape = converted(
  record<psv0.Psv>(
    {
      version: integer(4),
      stage,
      entryPoint: optional(text, ''),
      info: optional(mapOf(u32), {}),
      threads: optional(listOf(u32, 3, 3), [0, 0, 0]),
      groupSharedBytes: zero,
      flags: optional(u32, undefined),
      minWaveLanes: zero,
      maxWaveLanes: optional(u32, 0xffffffff),
      usesViewID: optional(u8, 0),
      resources: optional(
        listOf(
          record<psv0.PsvResource>({
            type: named(psv0.PSV_RESOURCE_TYPES),
            kind: optional(named(RESOURCE_KINDS), 0),
            space: zero,
            first: u32,
            last: named({ 0xffffffff: 'unbounded' }),
            flags: zero,
          }),
        ),
        [],
      ),
      inputs: elements,
      outputs: elements,
      patchConstants: elements,
      inputVectors: optional(u8, 0),
      outputVectors: optional(listOf(u8, 4, 4), [0, 0, 0, 0]),
      dependencies: optional(mapOf(listOf(u32)), {}),
      indexTable: optional(listOf(u32, 0xffff), undefined),
      linearAlgebra: optional(
        record<psv0.LinearAlgebra>({
          indices: optional(listOf(u32), []),
          tables: mapOf(listOf(listOf(u32))),
        }),
        undefined,
      ),
    },
    PART,
  ),
  (psv: psv0.Psv) => psv,
  checkPsv,
);
