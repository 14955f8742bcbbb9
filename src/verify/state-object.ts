/** Each function of some libraries against the root signatures and the configuration that it gets. */
import { RAY_STAGES } from '../container/profile.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { list, plural, quote } from '../diagnostics/phrases.ts';
import { describeResource } from '../interface/describe.ts';
import type { Entry, Layout, ShaderResource, Subobject } from '../interface/model.ts';
import { labelsOf, resourcesOf } from '../interface/uses.ts';
import { signatureDifferences } from '../rootsig/compare.ts';
import { Associations, distinct, ofKind, type OfKind } from './associations.ts';
import { Binder, bindingProblems, NO_SIGNATURE, overlapProblems } from './bindings.ts';
import { describeEntry, ofBestChoice, reportProblems, type Problem, type Shader } from './problem.ts';

const WITH_LOCAL_ARGUMENTS = [...RAY_STAGES, 'node', 'library'];

export interface StateObjectOptions {
  /** What the application associates, which overrides what the libraries do. */
  readonly global: Binder | undefined;
  readonly locals: readonly Binder[];
  /** The libraries are a whole state object, and nothing will be linked to them. */
  readonly isWhole: boolean;
}

type SignatureKind = 'GlobalRootSignature' | 'LocalRootSignature';

function sizeProblems(entry: Entry, config: OfKind<'ShaderConfig'>): Problem[] {
  const { stage, payload, attributes, traces, reports } = entry;
  const largest = (layouts: readonly (Layout | undefined)[]): number =>
    layouts.reduce((most, layout) => Math.max(most, layout?.size ?? 0), 0);
  // The limit holds neither for a callable shader's argument nor for a payload with access qualifiers.
  const payloads = [stage === 'callable' ? undefined : payload, ...traces].filter(
    (layout) => !layout?.members?.some(({ access }) => access),
  );
  const limits = [
    ['state-object-payload-size', 'a payload', largest(payloads), config.maxPayloadSize],
    ['state-object-attribute-size', 'attributes', largest([attributes, ...reports]), config.maxAttributeSize],
  ] as const;
  return limits.flatMap(([code, noun, size, most]) => {
    const message = `${describeEntry(entry)} has ${noun} of ${plural(size, 'byte')}, but the shader config ${quote(config.name)} allows ${most}`;
    return size > most ? { code, message } : [];
  });
}

class FunctionCheck {
  private readonly libraries: readonly Shader[];
  private readonly options: StateObjectOptions;
  private readonly associations: Associations;
  private readonly binders = new Map<Subobject, Binder>();
  private readonly definitions = new Map<string | undefined, readonly [Shader, Entry]>();
  private readonly overlaps = new Map<Binder, Set<Binder>>();

  constructor(libraries: readonly Shader[], options: StateObjectOptions) {
    this.libraries = libraries;
    this.options = options;
    this.associations = new Associations(libraries);
    for (const library of libraries)
      for (const entry of library.entries) this.definitions.set(entry.symbol, [library, entry]);
  }

  private binder(subobject: OfKind<SignatureKind>): Binder {
    const binder = this.binders.get(subobject) ?? new Binder(subobject.rootSignature, quote(subobject.name));
    this.binders.set(subobject, binder);
    return binder;
  }

  /** With those of the functions that it calls in other libraries. */
  private resources(library: Shader, entry: Entry): ShaderResource[] {
    const reached = new Map([[entry, library]]);
    for (const [{ imports }] of reached)
      for (const [owner, callee] of imports.flatMap((symbol) => [this.definitions.get(symbol) ?? []]))
        if (owner && callee) reached.set(callee, owner);
    return [...new Set([...reached].flatMap(([one, owner]) => resourcesOf(owner, one)))];
  }

  /** The subobjects that a function may get. Several defaults are the application's to choose from. */
  private candidates<Kind extends Subobject['kind']>(
    library: Shader,
    entry: Entry,
    kind: Kind,
    problems: Problem[],
    isOverridden = false,
  ): readonly OfKind<Kind>[] {
    const { found, isExplicit } = this.associations.of(library, entry, kind);
    if (found.length > 1 && !isOverridden && (isExplicit || this.options.isWhole))
      problems.push({
        code: 'state-object-conflict',
        message: `${describeEntry(entry)} gets ${list(
          found.map(({ name }) => quote(name)),
          'and',
        )}${isExplicit ? '' : ' by default'}, which differ, and it can have only one ${kind}`,
      });
    return found;
  }

  /** For what all ray-tracing shaders of a state object share, when only another library has it. */
  private shared<Kind extends Subobject['kind']>(kind: Kind): OfKind<Kind>[] {
    const all = distinct(this.libraries.flatMap((library) => ofKind(library, kind)));
    return this.options.isWhole && all.length === 1 ? all : [];
  }

  private globals(library: Shader, entry: Entry, problems: Problem[]): (Binder | undefined)[] {
    const { global, locals } = this.options;
    const found = this.candidates(library, entry, 'GlobalRootSignature', problems, global !== undefined);
    const associated = (found.length > 0 ? found : this.shared('GlobalRootSignature')).map((one) =>
      this.binder(one),
    );
    const own = entry.rootSignature
      ? [new Binder(entry.rootSignature, `of ${describeEntry(entry)}`)]
      : associated;
    const differences =
      global && entry.rootSignature ? signatureDifferences(global.signature, entry.rootSignature) : [];
    if (differences.length > 0)
      problems.push({
        code: 'rootsig-mismatch',
        message: `the root signature of ${describeEntry(entry)} differs from ${global?.name}`,
        notes: differences,
      });
    if (global) return [global];
    return own.length > 0 ? own : [locals.length > 0 ? new Binder(NO_SIGNATURE, 'none') : undefined];
  }

  private locals(library: Shader, entry: Entry, problems: Problem[]): (Binder | undefined)[] {
    if (!WITH_LOCAL_ARGUMENTS.includes(entry.stage)) return [undefined];
    const { locals } = this.options;
    // A function that others call runs with the signature of whichever calls it.
    const found =
      entry.stage === 'library'
        ? this.libraries.flatMap((one) => ofKind(one, 'LocalRootSignature'))
        : this.candidates(library, entry, 'LocalRootSignature', problems, locals.length > 0);
    const all = [...locals, ...found.map((one) => this.binder(one))];
    return all.length > 0 ? all : [undefined];
  }

  /** Each pair is reported once, however many functions have it. */
  private newOverlaps(global: Binder | undefined, local: Binder | undefined): Problem[] {
    if (!global || !local || this.overlaps.get(global)?.has(local)) return [];
    this.overlaps.set(global, (this.overlaps.get(global) ?? new Set<Binder>()).add(local));
    return overlapProblems(global, local);
  }

  check(library: Shader, entry: Entry): Problem[] {
    const problems: Problem[] = [];
    const isCalled = entry.stage === 'library';
    const resources = this.resources(library, entry);
    const globals = this.globals(library, entry, isCalled ? [] : problems);
    const locals = this.locals(library, entry, problems);
    const choices = globals.flatMap((global) => locals.map((local) => [global, local] as const));
    const others = [
      ...this.options.locals,
      ...ofKind(library, 'LocalRootSignature').map((one) => this.binder(one)),
    ];
    problems.push(
      ...ofBestChoice(choices, ([global, local]) =>
        bindingProblems(entry, resources, global, { local, others }),
      ),
    );
    if (isCalled) return problems;
    // Where there is a choice, only the signatures that the application gave are sure to be used.
    const sure =
      locals.length === 1 ? locals : locals.filter((one) => one && this.options.locals.includes(one));
    if (globals.length === 1) problems.push(...sure.flatMap((local) => this.newOverlaps(globals[0], local)));
    const unbound = globals[0]
      ? []
      : resources.filter((one) => !locals.some((local) => local?.rangeFor(one, undefined)));
    if (this.options.isWhole && unbound.length > 0)
      problems.push({
        code: 'pipeline-unchecked',
        severity: 'note',
        message: 'the bindings are not checked, because there is no global root signature',
      });
    return RAY_STAGES.includes(entry.stage)
      ? [...problems, ...this.configProblems(library, entry)]
      : problems;
  }

  private configProblems(library: Shader, entry: Entry): Problem[] {
    const problems: Problem[] = [];
    const found = this.associations.of(library, entry, 'ShaderConfig').found;
    const configs = found.length > 0 ? found : this.shared('ShaderConfig');
    if (this.options.isWhole && configs.length === 0)
      problems.push({
        code: 'pipeline-unchecked',
        severity: 'note',
        message:
          'the sizes of payloads and attributes are not checked, because there is no RaytracingShaderConfig',
      });
    return [...problems, ...ofBestChoice(configs, (config) => sizeProblems(entry, config))];
  }
}

/** Until it is linked, a library may leave a register open. A state object's own linker assigns none. */
function registerProblems(library: Shader, { global, locals, isWhole }: StateObjectOptions): Problem[] {
  const isBound = isWhole || global !== undefined || locals.length > 0;
  if (!isBound && ofKind(library, 'GlobalRootSignature', 'LocalRootSignature').length === 0) return [];
  return [...labelsOf(library.resources)].flatMap(([resource, label]): Problem | [] => {
    const user = resource.register === undefined && library.entries.find(({ uses }) => uses?.includes(label));
    if (!user) return [];
    return {
      code: 'binding-no-register',
      severity: isBound ? undefined : 'warning',
      message: `${describeEntry(user)} uses ${describeResource(resource, quote)}, so no root signature can bind it`,
      notes: ['give it a register(), or compile with -auto-binding-space'],
    };
  });
}

export function checkFunctions(
  libraries: readonly Shader[],
  options: StateObjectOptions,
  report: Report,
): void {
  const check = new FunctionCheck(libraries, options);
  for (const library of libraries) {
    // A called function's resources are checked with the shaders that reach them, when there are such.
    const ofShaders = new Set(
      library.entries.flatMap(({ stage, uses = [] }) => (stage === 'library' ? [] : uses)),
    );
    const entries = library.entries.flatMap((entry) => {
      if (entry.stage !== 'library') return entry;
      return options.isWhole ? [] : { ...entry, uses: entry.uses?.filter((name) => !ofShaders.has(name)) };
    });
    const problems = [
      ...registerProblems(library, options),
      ...entries.flatMap((entry) => check.check(library, entry)),
    ];
    reportProblems([...new Map(problems.map((one) => [one.message, one])).values()], library.place, report);
  }
}
