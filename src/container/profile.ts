/** Indexed by the program type of a version token, which DXBC and DXIL share. */
export const STAGES = [
  { name: 'pixel', prefix: 'ps' },
  { name: 'vertex', prefix: 'vs' },
  { name: 'geometry', prefix: 'gs' },
  { name: 'hull', prefix: 'hs' },
  { name: 'domain', prefix: 'ds' },
  { name: 'compute', prefix: 'cs' },
  { name: 'library', prefix: 'lib' },
  { name: 'raygeneration', prefix: 'lib' },
  { name: 'intersection', prefix: 'lib' },
  { name: 'anyhit', prefix: 'lib' },
  { name: 'closesthit', prefix: 'lib' },
  { name: 'miss', prefix: 'lib' },
  { name: 'callable', prefix: 'lib' },
  { name: 'mesh', prefix: 'ms' },
  { name: 'amplification', prefix: 'as' },
  { name: 'node', prefix: 'lib' },
] as const;

export type Stage = (typeof STAGES)[number]['name'];

export interface Profile {
  readonly stage: Stage;
  readonly major: number;
  readonly minor: number;
}

/** FXC's libraries use this program type, where DXC's use their index in `STAGES`. */
const DXBC_LIBRARY = 0xfff0;

/** A version token is the program type in its upper half and one hex digit each for major and minor. */
export function decodeProfile(token: number): Profile | undefined {
  const type = token >>> 16;
  const stage = type === DXBC_LIBRARY ? 'library' : STAGES.at(type)?.name;
  if (stage === undefined || (token & 0xff00) !== 0) return undefined;
  const profile = { stage, major: (token >>> 4) & 0xf, minor: token & 0xf };
  return encodeProfile(profile) === token ? profile : undefined;
}

export function encodeProfile({ stage, major, minor }: Profile): number {
  const type =
    stage === 'library' && major < 6 ? DXBC_LIBRARY : STAGES.findIndex(({ name }) => name === stage);
  return ((type << 16) | (major << 4) | minor) >>> 0;
}

/** "ps_5_1" */
export function formatProfile({ stage, major, minor }: Profile): string {
  return `${STAGES.find(({ name }) => name === stage)?.prefix}_${major}_${minor}`;
}

export function parseProfile(text: string): Profile | undefined {
  const match = /^([a-z]+)_(\d)_(\d)$/.exec(text);
  const stage = STAGES.find(({ prefix }) => prefix === match?.[1]);
  return match && stage ? { stage: stage.name, major: Number(match[2]), minor: Number(match[3]) } : undefined;
}

/** As LLVM names a target: "dxil-pc-shadermodel6.6-pixel". LLVM has no name for DXBC, and this uses "dxbc". */
export function formatTriple({ stage, major, minor }: Profile): string {
  return `${major < 6 ? 'dxbc' : 'dxil'}-pc-shadermodel${major}.${minor}-${stage}`;
}

export const RAY_STAGES: readonly (Stage | undefined)[] = [
  'raygeneration',
  'intersection',
  'anyhit',
  'closesthit',
  'miss',
  'callable',
];
