import { describe, expect, it } from 'vitest';
import { containersIn, labelled } from '../../../dev/testing/labels.ts';
import { PartReader } from '../../container/part-reader.ts';
import { readModule } from '../../dxil/bitcode/read-module.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { usedFlags } from './flags.ts';
import { DERIVED_PARTS, derivedParts } from './parts.ts';
import { runtimeDataOf } from './runtime-data.ts';

const hex = (parts) => parts.map(({ fourCC, data }) => [fourCC, Buffer.from(data).toString('hex')]);
const COMPILED = containersIn('labels', 'compiled', 'parts').filter((file) =>
  new PartReader(file).part('DXIL'),
);

describe.each(COMPILED.map((file) => [file.name, new PartReader(file)]))('%s', (_, parts) => {
  it("has the compiler's parts and flags", () => {
    const module = readModule(parts.part('DXIL'));
    const stored = parts.container.parts.filter(({ fourCC }) => DERIVED_PARTS.includes(fourCC));
    expect(hex(derivedParts(module, parts))).toEqual(hex(stored));
    expect(usedFlags(module)).toEqual(metadataOf(module).flags);
  });
});

it('covers every validator version at which a rule changes', () => {
  const versions = COMPILED.map((file) => {
    const { major, minor } = metadataOf(readModule(new PartReader(file).part('DXIL'))).validator;
    return `${major}.${minor}`;
  });
  expect(versions).toEqual(
    expect.arrayContaining(['0.0', '1.0', '1.3', '1.4', '1.5', '1.6', '1.7', '1.8', '1.9', '1.10']),
  );
});

it('works out the features of a function from its code', () => {
  const module = readModule(new PartReader(labelled('features_1_9')).part('DXIL'));
  const features = Object.fromEntries(
    runtimeDataOf(module, []).functions.map((one) => [one.name, one.features]),
  );
  expect(features).toMatchObject({
    addDoubles: ['doubles'],
    divideDoubles: ['doubles', 'doubleExtensions'],
    loadWide: ['typedUavLoads'],
    loadNarrow: [],
    addBound: ['int64'],
    addFromHeap: ['int64', 'atomic64Typed', 'resourceHeapIndexing', 'atomic64Heap'],
  });
});
