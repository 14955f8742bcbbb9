/** Whether the stages of a build that could follow each other still can. A build does not say which of them do. */
import type { Stage } from '../container/profile.ts';
import { Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import { semanticOf } from '../interface/describe.ts';
import { isLibrary, SIGNATURES, type Entry, type ShaderInterface } from '../interface/model.ts';
import { checkLinkage } from '../verify/linkage.ts';

/** A shader in the old build and in the new one. */
export interface ShaderVersions {
  readonly before?: ShaderInterface;
  readonly after?: ShaderInterface;
}

const LATER_STAGES: Readonly<Partial<Record<Stage, readonly Stage[]>>> = {
  vertex: ['hull', 'geometry', 'pixel'],
  hull: ['domain'],
  domain: ['geometry', 'pixel'],
  geometry: ['pixel'],
  mesh: ['pixel'],
};

interface StageVersions {
  readonly old: Entry;
  readonly next: Entry;
}

function stageVersions({ before, after }: ShaderVersions): StageVersions | undefined {
  const [old, next] = [before, after].map((shader) =>
    shader && !isLibrary(shader) ? shader.entries.at(0) : undefined,
  );
  return old && next && { old, next };
}

/** Shaders with equal keys suit the same stages, and a build has far fewer keys than shaders. */
function keyOf({ old, next }: StageVersions): string {
  return JSON.stringify(
    [old, next].map((entry) => [
      entry.stage,
      entry.domain,
      entry.inputControlPoints,
      entry.outputControlPoints,
      SIGNATURES.map((signature) => entry[signature]),
    ]),
  );
}

/** How many things are wrong between two stages, or infinity if Direct3D would refuse the pair. */
function faultsBetween(writer: Entry, reader: Entry): number {
  const report = new Report();
  const shaders = [writer, reader].map((entry) => ({
    place: { name: '' },
    resources: [],
    subobjects: [],
    classes: [],
    entries: [entry],
  }));
  unlessRejected(() => checkLinkage(shaders, report));
  return report.hasErrors
    ? Infinity
    : report.diagnostics.filter(({ severity }) => severity === 'warning').length;
}

/** The stages that suited one side of a shader in the old build. */
interface Partners {
  readonly count: number;
  readonly allStillSuit: boolean;
  /** The semantics that they read, in capitals. */
  readonly semantics: ReadonlySet<string>;
}

export class StageLinks {
  private readonly stages: readonly StageVersions[];
  private readonly partners = new Map<string, Partners>();

  constructor(shaders: readonly ShaderVersions[]) {
    const all = shaders.flatMap((shader) => stageVersions(shader) ?? []);
    this.stages = [...new Map(all.map((stage) => [keyOf(stage), stage])).values()];
  }

  private findPartners(own: StageVersions, side: 'inputs' | 'outputs'): Partners {
    const links = this.stages.flatMap((other) => {
      const [writer, reader] = side === 'outputs' ? [own, other] : [other, own];
      const canFollow =
        writer.old.stage && LATER_STAGES[writer.old.stage]?.some((stage) => stage === reader.old.stage);
      const faults = canFollow ? faultsBetween(writer.old, reader.old) : Infinity;
      return faults === Infinity
        ? []
        : { other, stillSuits: faultsBetween(writer.next, reader.next) <= faults };
    });
    const read = links.flatMap(({ other: { old } }) => [...old.inputs, ...old.patchConstants]);
    return {
      count: links.length,
      allStillSuit: links.every(({ stillSuits }) => stillSuits),
      semantics: new Set(read.map((element) => semanticOf(element).toUpperCase())),
    };
  }

  /** An output that no stage of the build read may be for stream output or for another build, so it stays in doubt. */
  areKept(shader: ShaderVersions, side: 'inputs' | 'outputs', semantic: string | undefined): boolean {
    const own = stageVersions(shader);
    if (!own) return false;
    const key = side + keyOf(own);
    const partners = this.partners.get(key) ?? this.findPartners(own, side);
    this.partners.set(key, partners);
    return (
      partners.count > 0 &&
      partners.allStillSuit &&
      (semantic === undefined || partners.semantics.has(semantic))
    );
  }
}
