/** The means with which the kinds of patch change a program's lossless text. */
import type { Random } from '../testing/random.ts';

/** Gives the text back unchanged where the program has nothing for the edit to work on. */
export type Edit = (text: string, random: Random) => string;

export function oneOf<T>(items: readonly T[], random: Random): T {
  return items[random(items.length)];
}

export function anyMatch(text: string, pattern: RegExp, random: Random): RegExpExecArray | undefined {
  return oneOf([...text.matchAll(new RegExp(pattern, 'gm'))], random);
}

export function replaced(text: string, match: RegExpExecArray, replacement: string): string {
  return text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length);
}

/** Replaces one match of the pattern, which is chosen at random. */
export function change(
  pattern: RegExp,
  make: (match: RegExpExecArray, random: Random) => string | number,
): Edit {
  return (text, random) => {
    const match = anyMatch(text, pattern, random);
    return match ? replaced(text, match, String(make(match, random))) : text;
  };
}

/** Makes an edit inside one match of the pattern. */
export function within(pattern: RegExp, edit: Edit): Edit {
  return change(pattern, ([inside], random) => edit(inside, random));
}

export function either(...edits: readonly Edit[]): Edit {
  return (text, random) => oneOf(edits, random)(text, random);
}

/** Most often a neighbour or a small number, since those are what people mistype. */
function otherNumber(old: number, random: Random): number {
  return oneOf(
    [old + 1, old + 1, Math.max(old - 1, 0), 2 * old, 0, random(5), random(20), 2 ** random(13)],
    random,
  );
}

/** Replaces a number that the pattern matches. */
export function changeNumber(pattern: RegExp): Edit {
  return change(pattern, ([old], random) => otherNumber(Number(old), random));
}

/** Adds a line outside the functions, unless the text has the name that it declares. */
export function declare(text: string, declaration: string): string {
  const name = /[@%][\w.]+(?=\(| =)/.exec(declaration)?.[0];
  if (text.includes(`${name}(`) || text.includes(`${name} =`)) return text;
  return text.replace(/^(?=define )/m, () => `${declaration}\n`);
}

/** Adds instructions before a function's end. */
export function insert(lines: string, declaration = ''): Edit {
  return (text, random) => {
    const declared = declaration === '' ? text : declare(text, declaration);
    return change(/^ {2}ret void/, ([end]) => `${lines.replace(/^/gm, '  ')}\n${end}`)(declared, random);
  };
}

/** Adds a call of an operation. `args` has a type and a value for each argument, the opcode among them. */
export function insertCall(result: string, callee: string, args: string): Edit {
  const types = args.split(', ').map((argument) => argument.split(' ')[0]);
  return insert(
    `${result === 'void' ? '' : '%added = '}call ${result} @dx.op.${callee}(${args})`,
    `declare ${result} @dx.op.${callee}(${types.join(', ')}) nounwind`,
  );
}
