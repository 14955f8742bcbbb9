import type { Region } from '../binary/region.ts';
import { findContainers, unreadNotes } from '../container/find.ts';
import type { PartReader } from '../container/part-reader.ts';
import { InputError, type BinaryPlace, type Report } from '../diagnostics/diagnostic.ts';
import { isLibrary } from '../interface/model.ts';
import { bindableInterfaceOf } from '../interface/read.ts';
import { signatureDifferences } from '../rootsig/compare.ts';
import { rootSignaturePart } from '../rootsig/container.ts';
import type { RootSignature } from '../rootsig/model.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { Application, type ApplicationFiles } from './application.ts';
import { distinct, ofKind } from './associations.ts';
import { Binder, bindingProblems } from './bindings.ts';
import { checkAlone, type Examined } from './examine.ts';
import { checkLinkage, stageOf } from './linkage.ts';
import { checkRasterizerInput, checkStages, inputLayoutProblems, signatureProblems } from './pipeline.ts';
import { reportProblems, type Problem, type Shader } from './problem.ts';
import { checkFunctions } from './state-object.ts';
import { checkSubobjects, staticSamplerProblems } from './subobjects.ts';
import { checkWorkGraph } from './work-graph.ts';

export { LOWERABLE_CHECKS } from './lowerable.ts';

export interface VerifyOptions extends ApplicationFiles {
  /** Without it, each file is checked against the root signature that it embeds. */
  readonly rootSignature?: Region;
  /** A function of a library may have any one of these in place of the local root signature that its library gives it. */
  readonly localRootSignatures?: readonly Region[];
  /** The files are one pipeline or one state object, whole. */
  readonly pipeline?: boolean;
}

const binderOf = (file: Region): Binder => new Binder(decodeRts0(rootSignaturePart(file)), file.name);

function shaderProblems({ entries, resources }: Shader, binder: Binder): Problem[] {
  return entries.flatMap((entry) => bindingProblems(entry, resources, binder));
}

function flagProblems(binder: Binder, role: 'local' | 'global'): Problem[] {
  const message = `${binder.name} is given as a ${role} root signature, but ${binder.isLocal ? 'has' : 'lacks'} the flag LOCAL_ROOT_SIGNATURE`;
  return binder.isLocal === (role === 'local') ? [] : [{ code: 'rootsig-local-flag', message }];
}

/** A library's embedded signature is the global one among its subobjects, unless it has several. */
function embeddedSignature(shader: Shader): RootSignature | undefined {
  const globals = distinct(ofKind(shader, 'GlobalRootSignature'));
  return shader.rootSignature ?? (globals.length === 1 ? globals[0].rootSignature : undefined);
}

function mismatchProblems(shader: Shader, { signature, name }: Binder): Problem[] {
  const embedded = embeddedSignature(shader);
  const notes = embedded ? signatureDifferences(signature, embedded) : [];
  const subject = shader.profile ? 'the root signature that it embeds' : 'this root signature';
  return notes.length > 0
    ? [{ code: 'rootsig-mismatch', message: `${subject} differs from ${name}`, notes }]
    : [];
}

/** Checks a container's bindings against the root signature in it, and nothing else. */
export function verifyAttached(parts: PartReader, report: Report): void {
  if (!parts.part('RTS0')) return;
  const shader = { ...bindableInterfaceOf(parts), place: parts.file.place() };
  const global = binderOf(parts.file);
  if (isLibrary(shader)) checkFunctions([shader], { global, locals: [], isWhole: false }, report);
  else reportProblems(shaderProblems(shader, global), shader.place, report);
}

/** Checks files one at a time, and then what they share. A given root signature, or `pipeline`, makes them one set. */
export class Verifier {
  private readonly isPipeline: boolean;
  private readonly given: Binder | undefined;
  private readonly locals: readonly Binder[];
  private readonly application: Application;
  private readonly files: Shader[] = [];
  private readonly unread: BinaryPlace[] = [];
  private hasErrors = false;

  constructor({ rootSignature, localRootSignatures = [], pipeline = false, state, device }: VerifyOptions) {
    this.isPipeline = pipeline || state !== undefined;
    this.application = new Application({ state, device });
    this.given = rootSignature && binderOf(rootSignature);
    this.locals = localRootSignatures.map(binderOf);
  }

  add(file: Region, report: Report): void {
    this.addFrom(file.name, () => file, report);
  }

  /** Takes each container of the file. One that cannot be opened counts too, so that `finish` does not pass without it. */
  addFrom(name: string, open: () => Region, report: Report): void {
    this.unread.push({ name });
    const contents = findContainers(open());
    this.unread.pop();
    if (contents.form === 'plain') return this.addContainer(contents.containers[0].file, report);
    for (const { file } of contents.containers) report.attempt(() => this.addContainer(file, report));
    report.add(unreadNotes(contents));
  }

  private addContainer(file: Region, report: Report): void {
    this.unread.push({ name: file.name });
    const { isReadable, shader } = checkAlone(file, this.isPipeline, report);
    if (isReadable) this.unread.pop();
    if (shader) this.addShader(shader, report);
  }

  addExamined({ name, diagnostics, isReadable, shader }: Examined, report: Report): void {
    if (!isReadable) {
      this.unread.push({ name });
      throw new InputError(diagnostics);
    }
    report.add(diagnostics);
    if (shader) this.addShader(shader, report);
  }

  private addShader(shader: Shader, report: Report): void {
    this.files.push(shader);
    if (isLibrary(shader)) this.checkLibrary(shader, report);
    else this.checkShader(shader, report);
    this.hasErrors ||= report.hasErrors;
  }

  private checkShader(shader: Shader, report: Report): void {
    const { given } = this;
    const binder = given ?? (shader.rootSignature && new Binder(shader.rootSignature, shader.place.name));
    const problems = [
      ...(given ? mismatchProblems(shader, given) : []),
      ...(binder && stageOf(shader)
        ? [...flagProblems(binder, 'global'), ...shaderProblems(shader, binder)]
        : []),
    ];
    reportProblems(problems, shader.place, report);
  }

  private checkLibrary(library: Shader, report: Report): void {
    const { given, locals, isPipeline } = this;
    const problems = [
      ...(given ? [...flagProblems(given, 'global'), ...mismatchProblems(library, given)] : []),
      ...locals.flatMap((local) => flagProblems(local, 'local')),
    ];
    reportProblems(problems, library.place, report);
    if (isPipeline) return;
    const global = given ?? (library.rootSignature && new Binder(library.rootSignature, library.place.name));
    checkSubobjects([library], false, report);
    checkFunctions([library], { global, locals, isWhole: false }, report);
  }

  /** The given one, or else the first that a file has. The other files must then agree with it. */
  private pipelineSignature(report: Report): Binder | undefined {
    const owner = this.files.find(({ rootSignature }) => rootSignature);
    if (this.given || !owner?.rootSignature) return this.given;
    const binder = new Binder(owner.rootSignature, owner.place.name);
    for (const shader of this.files) {
      const isChecked = shader.rootSignature !== undefined || isLibrary(shader);
      const problems = isChecked ? mismatchProblems(shader, binder) : shaderProblems(shader, binder);
      reportProblems(problems, shader.place, report);
    }
    return binder;
  }

  private checkPipeline(shaders: readonly Shader[], report: Report): void {
    if (!checkStages(shaders, report)) return;
    const global = this.pipelineSignature(report);
    this.application.checkState(shaders, global, report);
    const { locals } = this;
    const [{ place }] = shaders;
    reportProblems(signatureProblems(shaders, [this.given ?? [], locals].flat()), place, report);
    if (isLibrary(shaders[0])) {
      checkSubobjects(shaders, true, report);
      checkFunctions(shaders, { global, locals, isWhole: true }, report);
      reportProblems(staticSamplerProblems(shaders, locals), place, report);
      return checkWorkGraph(shaders, report);
    }
    checkLinkage(shaders, report);
    checkRasterizerInput(shaders, report);
    if (global)
      for (const shader of shaders) reportProblems(inputLayoutProblems(shader, global), shader.place, report);
    else if (shaders.some(({ resources, entries }) => resources.length + entries[0].heapViews.length > 0))
      report.note(
        'pipeline-unchecked',
        place,
        'the bindings are not checked, because there is no root signature',
      );
  }

  finish(report: Report): void {
    const { given, locals, isPipeline, unread } = this;
    const shaders = this.files.filter((file) => isLibrary(file) || stageOf(file));
    if (unread.length === 0 && !shaders.some(isLibrary))
      for (const { name } of locals)
        report.warning(
          'rootsig-local-unused',
          { name },
          'this local root signature is not used, because no file is a library',
        );
    this.application.checkDevice(this.files, given ? [given, ...locals] : locals, report);
    if (!given && !isPipeline) return;
    if (isPipeline || shaders.length > 0)
      for (const place of unread)
        report.error(
          'pipeline-unreadable',
          place,
          'the files cannot be checked together, because this one cannot be read',
        );
    if (!isPipeline) {
      const stages = shaders.filter((shader) => !isLibrary(shader));
      checkLinkage(stages, report);
      // The compilers let this pass, and one root signature may serve shaders that are never drawn with it.
      for (const shader of stages)
        for (const problem of given ? inputLayoutProblems(shader, given) : [])
          reportProblems([{ ...problem, severity: 'warning' }], shader.place, report);
    } else if (unread.length > 0) return;
    else if (shaders.length > 0) this.checkPipeline(shaders, report);
    else
      report.error(
        'pipeline-stages',
        this.files.at(0)?.place ?? { name: 'the pipeline' },
        'none of the files is a shader',
      );
    // After an error, a parameter may be unused only because of it.
    if (given && shaders.length > 0 && !this.hasErrors && !report.hasErrors)
      reportProblems(given.unusedParameters(), { name: given.name }, report);
  }
}
