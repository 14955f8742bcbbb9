import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from './library.ts';
import { structure } from './structure.ts';

const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 2 }), { minLength: 8, maxLength: 8 });

it('takes the same path as the graph', () => {
  const property = fc.property(
    graphs,
    fc.array(fc.nat(1), { minLength: 30, maxLength: 30 }),
    (graph, choices) => {
      const shape = structure(0, (block) => graph[block]);
      fc.pre(shape !== undefined);
      const jump = (from, to) =>
        `${shape.positions.get(to) > from ? 'break b' : 'continue l'}${shape.positions.get(to)};`;
      const blocks = shape.order.map((block, at) => {
        const next = graph[block];
        const end = next.length
          ? `if(links[path.length])${jump(at, next.at(-1))}${jump(at, next[0])}`
          : 'return path;';
        return `${shape.before[at]}if(path.push(${block})===30)return path;${end}`;
      });
      const path = [0];
      while (path.length < 30 && graph[path.at(-1)].length)
        path.push(graph[path.at(-1)].at(-choices[path.length]));
      expect(evaluate(`const path=[];${blocks.join('')}${shape.before.at(-1)}`, choices)).toEqual(path);
    },
  );
  fc.assert(property, { numRuns: 2000, seed: 1 });
});

it('refuses a loop with two ways in', () => {
  expect(structure(0, (block) => [[1, 2], [2], [1]][block])).toBeUndefined();
});
