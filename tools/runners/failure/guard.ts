/** The two ends of a guard, with which Bazel builds a record only when it safely can. See rules/private/failure/guard.bzl. */
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allSucceeded } from './record.ts';

export type GuardPlan =
  | {
      readonly kind: 'open';
      readonly after: readonly string[];
      readonly folder: string;
      readonly record: string;
    }
  | { readonly kind: 'collect'; readonly folder: string; readonly record: string };

export function runGuard(plan: GuardPlan): void {
  if (plan.kind === 'open') {
    mkdirSync(plan.folder, { recursive: true });
    if (allSucceeded(plan.after)) writeFileSync(join(plan.folder, 'record.c'), plan.record);
    return;
  }
  const copy = existsSync(plan.folder) ? readdirSync(plan.folder).at(0) : undefined;
  if (copy === undefined) writeFileSync(plan.record, JSON.stringify(null));
  else copyFileSync(join(plan.folder, copy), plan.record);
}
