import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS } from '../dev/paths.ts';
import { ourOutcome } from '../dev/reference/root-signatures.ts';
import { corpusShaders, hasCorpus, readJsonLines } from '../dev/testing/fixtures.ts';
import { equalBytes } from '../src/binary/bytes.ts';
import { Region } from '../src/binary/region.ts';
import { checksumState, readContainer, writeSigned } from '../src/container/container.ts';
import { Report } from '../src/diagnostics/diagnostic.ts';
import { parseListing } from '../src/dxsa/parser.ts';
import { replacePrograms } from '../src/dxsa/programs.ts';
import { disassemble } from '../src/listing/disassemble.ts';
import { summarize } from '../src/listing/summary.ts';

const namesOf = (files) => files.map(({ name }) => name);
const textOf = (file, options = {}) => disassemble(file, options, new Report());
const signatureCases = () =>
  ['root-signatures', 'root-signature-edges'].flatMap((name) => readJsonLines(join(CORPUS, `${name}.jsonl`)));

describe.skipIf(!hasCorpus)('the corpus', () => {
  it("has DXC's verdict and bytes for every root signature", () => {
    const cases = signatureCases();
    expect(cases).not.toHaveLength(0);
    expect(cases.filter((recorded) => ourOutcome(recorded, []).container !== recorded.container)).toEqual([]);
  });

  it('has every root signature decompile to text that gives the same bytes', () => {
    const differs = ({ version, container }) => {
      const source = textOf(new Region(Buffer.from(container, 'base64'), 'a.cso'));
      return ourOutcome({ version, source }, []).container !== container;
    };
    expect(signatureCases().filter((recorded) => recorded.container && differs(recorded))).toEqual([]);
  });

  it('has every shader go to text and back unchanged, with no raw form', () => {
    const shaders = corpusShaders();
    const differs = (file) => {
      const text = textOf(file);
      return (
        /\.raw|customdata/.test(text) ||
        !equalBytes(replacePrograms(file, parseListing({ name: 'a', text })), file.bytes)
      );
    };
    expect(shaders).not.toHaveLength(0);
    expect(namesOf(shaders.filter(differs))).toEqual([]);
  });

  it('has stale checksums only where it says so, and signing mends them', () => {
    const stale = corpusShaders().filter((file) => summarize(file).includes('(stale'));
    expect(namesOf(stale)).toEqual(
      namesOf(corpusShaders()).filter((name) => /\basm-|FxDis-test_PS/.test(name)),
    );
    for (const file of stale)
      expect(checksumState(readContainer(new Region(writeSigned(readContainer(file)), 'a')))).toBe('valid');
  });
});
