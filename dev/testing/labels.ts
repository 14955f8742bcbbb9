import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { assemble } from '../../src/listing/assemble.ts';
import { disassemble } from '../../src/listing/disassemble.ts';
import { ROOT } from '../paths.ts';

export type Edit = (text: string) => string;

function containerAt(path: string): Region {
  return new Region(new Uint8Array(readFileSync(join(ROOT, 'testdata', path))), path);
}

/** A shader of testdata/labels, by its name without the extension. */
export function labelled(name: string): Region {
  return containerAt(`labels/${name}.cso`);
}

export function containersIn(...folders: string[]): Region[] {
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, 'testdata', folder)).flatMap((name) =>
      name.endsWith('.cso') ? containerAt(`${folder}/${name}`) : [],
    ),
  );
}

/** Makes each replacement once, and throws if the text has nothing to replace. */
export function replacing(...pairs: (readonly [from: string | RegExp, to: string])[]): Edit {
  return (text) =>
    pairs.reduce((before, [from, to]) => {
      const after = before.replace(from, to);
      if (after === before) throw new Error(`the text has no ${String(from)}`);
      return after;
    }, text);
}

export function programText(file: Region): string {
  return disassemble(file, new PartReader(file).part('DXIL') ? { syntax: 'dxil' } : {}, new Report());
}

/** What `asm --into` makes of an edit of the program. */
export function patched(file: Region, edit: Edit, report = new Report(), unchecked = false): Region {
  const text = edit(programText(file));
  return new Region(
    assemble({ name: 'edited.txt', text }, { output: file, unchecked }, report),
    'patched.cso',
  );
}

/** Edits of `blur`. testdata/labels/patched.hlsl has a variant for each. */
export const BLUR_EDITS = {
  threads: replacing(['!{i32 64, i32 1, i32 1}', '!{i32 32, i32 1, i32 1}']),
  moved: replacing(
    [/(RWBuffer<unsigned int>"\* undef, !"\w*", i32 0), i32 0/g, '$1, i32 5'],
    ['i32 57, i8 1, i32 0, i32 0', 'i32 57, i8 1, i32 0, i32 5'],
  ),
  waves: replacing(
    ['call i32 @dx.op.unary.i32(i32 30,', 'call i32 @dx.op.waveReadLaneFirst.i32(i32 118,'],
    [/declare i32 @dx.op.unary.i32.*/, 'declare i32 @dx.op.waveReadLaneFirst.i32(i32, i32) nounwind'],
  ),
};
export const MOVE_IN_LIBRARY = replacing([/!"target", i32 0, i32 0/g, '!"target", i32 0, i32 5']);
