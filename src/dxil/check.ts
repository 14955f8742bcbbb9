import { checkFlow } from './ir/check-flow.ts';
import { OperationChecker } from './check-operations.ts';
import { instructionsOf, type Module } from './ir/model.ts';
import type { Problem } from './ir/problem.ts';

/** The mistakes that an edit is likely to make. This is far from all that DXC's validator looks for. */
export function checkModule(module: Module): Problem[] {
  const problems: Problem[] = [];
  const operations = new OperationChecker(module);
  for (const definition of module.functions.filter(({ blocks }) => blocks.length > 0)) {
    for (const instruction of instructionsOf(definition)) operations.check(instruction, problems);
    checkFlow(definition, problems);
  }
  return problems;
}
