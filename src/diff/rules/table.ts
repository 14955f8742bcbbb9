/** Every rule of `diff`. Their names are in the JSON report, so a name is never changed. */
import { didYouMean, quote } from '../../diagnostics/phrases.ts';
import type { ShaderInterface } from '../../interface/model.ts';
import { withRoughNodes } from '../../interface/rough-nodes.ts';
import { asVersion1 } from '../../interface/version1.ts';
import type { Change, Hunk } from '../change.ts';
import { BINDLESS_RULES } from './bindless.ts';
import { ENTRY_RULES } from './entries.ts';
import { BUFFER_RULES, RECORD_RULES } from './layouts.ts';
import { pairInterfaces } from './pairing.ts';
import { RESOURCE_RULES } from './resources.ts';
import { asFinding, type InterfaceRule, type RuleDescription } from './rule.ts';
import { STATE_OBJECT_RULES } from './state-objects.ts';
import { layoutWarnings } from './warnings.ts';

/** Most important first. */
const INTERFACE_RULES: Readonly<Record<string, InterfaceRule>> = {
  ...RESOURCE_RULES,
  ...BINDLESS_RULES,
  ...BUFFER_RULES,
  ...ENTRY_RULES,
  ...RECORD_RULES,
  ...STATE_OBJECT_RULES,
};

/** The rules for what the interface does not hold. */
const CONTAINER_RULES = {
  file: {
    class: 'interface',
    finds: 'Only one of two builds, or of two files of several containers, has the shader.',
    breaks: 'A removed shader does, since the application loads it. A new one passes.',
  },
  unreadable: {
    class: 'interface',
    finds: 'The files differ, and the interface of one cannot be read.',
    breaks: 'Yes, since it is not sure: anything may have changed.',
  },
  checksum: {
    class: 'interface',
    finds: 'A shader that Direct3D took is now unsigned, or has a stale checksum or the preview value.',
    breaks: 'Yes. Direct3D refuses to load the shader on an ordinary machine.',
  },
  program: {
    class: 'code',
    finds:
      'Instructions, declarations or globals changed, group-shared memory that every device has among them.',
    breaks: 'No. The shader computes something else from the same data.',
  },
  'default-value': {
    class: 'code',
    finds: "A constant buffer's member has another default value.",
    breaks:
      'No. Direct3D ignores default values, and an application that uses them reads them from reflection.',
  },
  unexplained: {
    class: 'code',
    finds: 'A part, or bytes outside every part, differ, and no other rule says that this is harmless.',
    breaks:
      'No. The whole interface was read, and its rules judge it. Use `--fail-on code` to stop these too.',
  },
  'validator-version': {
    class: 'metadata',
    finds: 'The DXIL is written for another version of the validator.',
    breaks:
      'No: Direct3D loads a signed shader of any version. A tool with an older `dxil.dll` refuses a newer one.',
  },
  'program-encoding': {
    class: 'metadata',
    finds: 'The same program has other names or debug information, or comes from another compiler.',
    breaks: 'No. The instructions are the same.',
  },
  'descriptive-data': {
    class: 'metadata',
    finds:
      'Debug information, statistics, a hash, a version, private data, or the names in reflection changed.',
    breaks: 'No. Direct3D runs the shader the same whatever these hold.',
  },
  framing: {
    class: 'metadata',
    finds:
      "The parts' order or encoding changed, or the checksum did and Direct3D takes the shader as before.",
    breaks: 'No. The parts say the same.',
  },
} satisfies Record<string, RuleDescription>;

/** Each is a part of another rule, whose name the JSON report gives as `rule`. */
const SUBRULES = {
  'member-name': {
    class: 'interface',
    finds:
      "The part of `buffer-member` where a member has a new name, or a constant buffer's member a new path, and the same place and type.",
    breaks:
      'Yes, since it is not sure: padding may have become data, or the application may find the member by name.',
  },
} satisfies Record<string, RuleDescription>;

export type ContainerRule = keyof typeof CONTAINER_RULES;

export const DIFF_RULES: Readonly<Record<string, RuleDescription>> = {
  ...INTERFACE_RULES,
  ...SUBRULES,
  ...CONTAINER_RULES,
};

/** Why a name cannot be waived, or nothing if it is a rule's. */
export function ruleNameProblem(name: string): string | undefined {
  if (Object.hasOwn(DIFF_RULES, name)) return undefined;
  const advice = didYouMean(name, Object.keys(DIFF_RULES)) || '; docs/diff-rules.md lists them';
  return `${quote(name)} is no rule of diff${advice}`;
}

export function ruled(rule: ContainerRule, message: string, hunks?: readonly Hunk[]): Change {
  return { class: CONTAINER_RULES[rule].class, rule, message, hunks };
}

export interface InterfaceDiff {
  readonly changes: readonly Change[];
  /** What could not be compared. */
  readonly warnings: readonly string[];
}

export function compareInterfaces(before: ShaderInterface, after: ShaderInterface): InterfaceDiff {
  const isVersion1 = before.isVersion1 === true || after.isVersion1 === true;
  const comparable = (shader: ShaderInterface): ShaderInterface => {
    const alike = !before.hasFrontEnd === !after.hasFrontEnd ? shader : withRoughNodes(shader);
    return isVersion1 ? asVersion1(alike) : alike;
  };
  const pairing = pairInterfaces(comparable(before), comparable(after));
  return {
    changes: Object.entries(INTERFACE_RULES).flatMap(([rule, found]) =>
      found.compare(pairing).map((one) => ({ class: found.class, rule, ...asFinding(one) })),
    ),
    warnings: layoutWarnings(pairing, [before, after]),
  };
}
