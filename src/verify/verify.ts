import type { Region } from '../binary/region.ts';
import { BindingCheck } from '../bindings/check.ts';
import { checkLinkage } from '../bindings/linkage.ts';
import { usagesOf } from '../bindings/usage.ts';
import { PartReader } from '../container/part-reader.ts';
import { readRuntimeData } from '../container/parts/rdat.ts';
import type { Code } from '../diagnostics/catalogue.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { signatureDifferences } from '../rootsig/compare.ts';
import { asSignatureContainer, rootSignaturePart } from '../rootsig/container.ts';
import type { RootSignature } from '../rootsig/model.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { checkStructure } from './structure.ts';

/** The errors that neither compiler has, or that a working program can have. */
export const LOWERABLE_CHECKS: readonly Code[] = [
  'binding-heap-flag',
  'stage-input-missing',
  'rootsig-mismatch',
  'rootsig-too-large',
  'container-stale-checksum',
];

export interface VerifyOptions {
  /** Without it, each file is checked against the root signature that it embeds. */
  readonly rootSignature?: Region;
  /** They bind what the root signature leaves out, for the functions of a library. */
  readonly localRootSignatures?: readonly Region[];
}

const signatureIn = (file: Region): RootSignature => decodeRts0(rootSignaturePart(file));

function subobjectSignatures(parts: PartReader): Record<'globals' | 'locals', RootSignature[]> {
  const { subobjects = [] } = parts.read('RDAT', readRuntimeData) ?? {};
  const ofKind = (wanted: string): RootSignature[] =>
    subobjects.flatMap(({ name, kind, data }) =>
      data && kind === wanted ? decodeRts0(parts.file.child(data, `RDAT/${name}`)) : [],
    );
  return { globals: ofKind('GlobalRootSignature'), locals: ofKind('LocalRootSignature') };
}

function checkShader(
  parts: PartReader,
  check: BindingCheck,
  locals: readonly RootSignature[],
  report: Report,
): void {
  for (const usage of usagesOf(parts)) check.check(usage, usage.function === undefined ? [] : locals, report);
}

/** Checks a container's bindings against the root signature in it, and nothing else. */
export function verifyAttached(parts: PartReader, report: Report): void {
  const signature = parts.read('RTS0', decodeRts0);
  if (signature) checkShader(parts, new BindingCheck(signature), subobjectSignatures(parts).locals, report);
}

/** Checks files one at a time, and then what they share. Only a given root signature makes them one set. */
export class Verifier {
  private readonly options: VerifyOptions;
  private hasErrors = false;
  private readonly given: BindingCheck | undefined;
  private readonly locals: readonly RootSignature[];
  private readonly shaders: PartReader[] = [];

  constructor(options: VerifyOptions) {
    this.options = options;
    this.given = options.rootSignature && new BindingCheck(signatureIn(options.rootSignature));
    this.locals = options.localRootSignatures?.map(signatureIn) ?? [];
  }

  add(file: Region, report: Report): void {
    const { given } = this;
    const parts = new PartReader(asSignatureContainer(file));
    if (!checkStructure(parts, report)) return;
    const { globals, locals } = subobjectSignatures(parts);
    // With several global signatures in a library, which function has which is decided at run time.
    const embedded = parts.read('RTS0', decodeRts0) ?? (globals.length === 1 ? globals[0] : undefined);
    const differences = given && embedded ? signatureDifferences(given.signature, embedded) : [];
    if (differences.length > 0) {
      const message = `${parts.profile() ? 'the root signature that it embeds' : 'this root signature'} differs from ${this.options.rootSignature?.name}`;
      report.error(
        'rootsig-mismatch',
        file.place(),
        message,
        differences.map((text) => ({ message: text })),
      );
    }
    const check = given ?? (embedded && new BindingCheck(embedded));
    if (check) checkShader(parts, check, [...this.locals, ...locals], report);
    this.hasErrors ||= report.hasErrors;
    if (parts.profile()) this.shaders.push(parts);
  }

  finish(report: Report): void {
    const { rootSignature } = this.options;
    if (!rootSignature || this.shaders.length === 0) return;
    // After an error, a parameter may be unused only because of it.
    if (!this.hasErrors) this.given?.noteUnused(rootSignature.place(), report);
    checkLinkage(this.shaders, report);
  }
}
