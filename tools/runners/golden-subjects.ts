/** What a golden is of, and the interface that it should hold. */
import { posix } from 'node:path';
import { findContainers } from '../../src/container/find.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { BuildGatherer, shaderName } from '../../src/interface/build.ts';
import type { ShaderInterface } from '../../src/interface/model.ts';
import { readInterface } from '../../src/interface/read.ts';
import { parseInterface, type InterfaceText } from '../../src/interface/text.ts';
import type { Runfile, Runfiles } from './runfiles.ts';

export interface Subject {
  readonly actual: Runfile;
  /** What `compile --interface` wrote, for a shader that the rules compiled. */
  readonly description?: Runfile | null;
}

/** A stale golden has no subject, and a missing one no `golden`. */
export interface GoldenEntry extends Partial<Subject> {
  /** The golden's path from the workspace root. */
  readonly path: string;
  readonly golden?: Runfile | null;
  /** In place of one subject: the shaders of a build. */
  readonly shaders?: readonly (Subject & { readonly name: string })[];
}

/** Each with the label that tells it from the file's other containers, if there are any. */
function shadersIn({ actual, description }: Subject, runfiles: Runfiles): [label: string, ShaderInterface][] {
  if (description)
    return [['', parseInterface(decodeSource(description.name, runfiles.read(description).bytes))]];
  const { containers } = findContainers(runfiles.read(actual));
  return containers.map(({ label, file }) => [
    containers.length > 1 ? `[${label}]` : '',
    readInterface(unpacked(file)),
  ]);
}

/** A file of several containers is a build by itself. */
export function interfacesOf(
  { actual, description, shaders }: GoldenEntry,
  runfiles: Runfiles,
): InterfaceText {
  const subjects =
    shaders ?? (actual ? [{ name: shaderName(posix.basename(actual.name)), actual, description }] : []);
  const gatherer = new BuildGatherer();
  for (const subject of subjects)
    for (const [label, shader] of shadersIn(subject, runfiles))
      gatherer.add(subject.name + label, shader, subject.actual.name);
  const [first] = gatherer.build.values();
  return shaders || gatherer.build.size !== 1
    ? { kind: 'build', build: gatherer.build }
    : { kind: 'shader', shader: first };
}
