import type { PartReader } from '../container/part-reader.ts';
import { isDxilProgram } from '../container/parts/dxil.ts';
import type { Module } from './ir/model.ts';
import { readModule } from './bitcode/read-module.ts';

/** The module in STAT, which keeps the names and the struct layouts that the program is stripped of. */
export function reflectionModule(parts: PartReader): Module | undefined {
  const part = parts.part('STAT');
  return part && isDxilProgram(part) ? parts.once(part, readModule) : undefined;
}
