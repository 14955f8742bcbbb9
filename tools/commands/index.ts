import type { Command } from '../cli/command.ts';

type Loader = () => Promise<{ command: Command }>;

/** A command's code is set up only when it runs, which keeps a start short. */
export const COMMANDS: Readonly<Record<string, Loader>> = {
  rootsig: () => import('./rootsig.ts'),
  compile: () => import('./compile.ts'),
  disasm: () => import('./disasm.ts'),
  asm: () => import('./asm.ts'),
  dump: () => import('./dump.ts'),
  pack: () => import('./pack.ts'),
  info: () => import('./info.ts'),
  reflect: () => import('./reflect.ts'),
  edit: () => import('./edit.ts'),
  build: () => import('./build.ts'),
  extract: () => import('./extract.ts'),
  sign: () => import('./sign.ts'),
  roundtrip: () => import('./roundtrip.ts'),
  verify: () => import('./verify.ts'),
  diff: () => import('./diff.ts'),
  header: () => import('./header.ts'),
  run: () => import('./run.ts'),
  explain: () => import('./explain.ts'),
};

/** What only the rules call. These are no public interface. */
export const RULE_COMMANDS: Readonly<Record<string, Loader>> = {
  'record-action': () => import('./record-action.ts'),
  'run-test': () => import('./run-test.ts'),
};
