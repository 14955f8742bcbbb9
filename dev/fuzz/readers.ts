/** Each reader, with the valid inputs that its mutants start from. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { equalBytes } from '../../src/binary/bytes.ts';
import { Region } from '../../src/binary/region.ts';
import { newContainer, readContainer, writeContainer } from '../../src/container/container.ts';
import { strip } from '../../src/container/edit.ts';
import { findContainers } from '../../src/container/find.ts';
import { STRIP_KINDS } from '../../src/container/part-table.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { unwrapContainer } from '../../src/container/unwrap.ts';
import { InputError, Report } from '../../src/diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../../src/diagnostics/render.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import { compareFiles } from '../../src/diff/compare.ts';
import { htmlReport } from '../../src/diff/report/html.ts';
import { dump, pack } from '../../src/dump/dump.ts';
import { dumpLlvm } from '../../src/dump/llvm/container.ts';
import { formatHeader } from '../../src/header/header.ts';
import { readInterface } from '../../src/interface/read.ts';
import { formatInterface, parseInterface } from '../../src/interface/text.ts';
import { looksLikeDxil } from '../../src/listing/assemble-dxil.ts';
import { assemble } from '../../src/listing/assemble.ts';
import { disassemble, type ListingSyntax } from '../../src/listing/disassemble.ts';
import { summarize, summarizeContents } from '../../src/interface/summary.ts';
import { compileRootSignature } from '../../src/rootsig/compile.ts';
import { Verifier } from '../../src/verify/verify.ts';
import { ROOT } from '../paths.ts';
import { containerFixture, joinBytes, shaderMakeBlob } from '../testing/wrappers.ts';
import { fixture, recordedListing } from '../testing/fixtures.ts';
import { partsFixture } from '../testing/parts.ts';
import { seededRandom, type Random } from '../testing/random.ts';
import { signatureFile } from '../testing/signatures.ts';
import { assembleAndReadBack, dxilTexts } from './dxil-text.ts';
import { mutateBytes, mutateText } from './mutate.ts';

type Reader = (random: Random) => unknown;

const SIGNATURE =
  'RootFlags(ALLOW_STREAM_OUTPUT), CBV(b0), RootConstants(num32BitConstants = 2, b1), DescriptorTable(SRV(t0, numDescriptors = 4), UAV(u0, offset = 9)), StaticSampler(s0, maxLOD = 4.5)';
const HLSL = `#pragma once\n#define TEXT(x) #x\n#define JOIN(a, ...) a##__VA_ARGS__\n#if defined(A) || (1 << 2) > 3 ? 1 : 0\n#define RS "${SIGNATURE}," \\\n TEXT(JOIN(SRV(t, 9)))\n#endif\n[RootSignature(RS)] void main() {}\n`;
const SMALL = [
  'vertex_50',
  'classes',
  'hull_tri',
  'geometry_50',
  'messages',
  'bindless',
  'library',
  'pixel_level_9_3',
  'doubles',
];
const MODULES = [
  'dxil_pixel',
  'dxil_compute',
  'dxil_hull',
  'dxil_rays',
  'dxil_nodes',
  'dxil_mesh',
  'dxil_geometry',
];

const text = (file: Region, syntax?: ListingSyntax): string => disassemble(file, { syntax }, new Report());

/** A fixture with only some of its parts, so that mutations fall on those. */
function only(name: string, keeps: (fourCC: string) => boolean): Region {
  return new Region(
    writeContainer(newContainer(readContainer(fixture(name)).parts.filter(({ fourCC }) => keeps(fourCC)))),
    name,
  );
}
const dataParts = (): Region[] =>
  [...MODULES, 'vertex_50', 'classes'].map((name) => only(name, (fourCC) => !/DXIL|STAT|SHEX/.test(fourCC)));
const tokensOf = (name: string): Region =>
  new Region(new PartReader(fixture(name)).tokens()?.bytes ?? fixture(name).bytes, name);
const eachPart = (files: readonly Region[]): Region[] =>
  files.flatMap((file) =>
    readContainer(file)
      .parts.filter(({ data }) => data.length < 400)
      .map((part) => new Region(writeContainer(newContainer([part])), 'a')),
  );

function binary(
  seeds: () => Region[],
  read: (file: Region, original: Region, random: Random) => unknown,
): () => Reader {
  return () => {
    const files = seeds();
    return (random) => {
      const original = files[random(files.length)];
      return read(new Region(mutateBytes(original.bytes, random), 'a.cso'), original, random);
    };
  };
}

function textual(seeds: () => string[], read: (file: SourceFile, random: Random) => unknown): () => Reader {
  return () => {
    const texts = seeds();
    return (random) => read({ name: 'a', text: mutateText(texts[random(texts.length)], random) }, random);
  };
}

function requireSame(file: Region, back: () => Uint8Array): void {
  let bytes: Uint8Array;
  try {
    bytes = back();
  } catch (error) {
    throw new Error(`its own text is refused: ${String(error)}`);
  }
  if (!equalBytes(bytes, file.bytes)) throw new Error('its own text gives other bytes');
}

/** Short modules that together have the typed operations of a long one, so that each gets its share of mutations. */
function excerpts(module: string): string[] {
  const [header, ...lines] = module.split('\n');
  const typed = lines.filter((line) => /^ {2}dxsa\.(?!instruction)/.test(line));
  const some = (at: number): string => [header, ...typed.slice(at, at + 12), '}'].join('\n');
  return [
    module.slice(0, 3000).replace(/[^\n]*$/, '}'),
    ...typed.flatMap((_, at) => (at % 12 === 0 ? some(at) : [])),
  ];
}

export const READERS: Readonly<Record<string, () => Reader>> = {
  hlsl: textual(
    () => [HLSL, readFileSync(join(ROOT, 'examples/checks/bindless.hlsli'), 'utf8')],
    (file, random) =>
      compileRootSignature(file, {
        from: random(2) ? { macro: 'RS' } : { entryPoint: 'main' },
        dialect: random(2) ? 'dxc' : 'fxc',
      }),
  ),
  'root-signature': binary(
    () => (['1.0', '1.1', '1.2'] as const).map((version) => signatureFile(SIGNATURE, version)),
    (file, original) => [htmlReport([compareFiles('a', original, file)]), text(file), formatHeader([file])],
  ),
  container: binary(
    () => SMALL.map(fixture),
    (file, _, random) => {
      const container = readContainer(file);
      requireSame(file, () => writeContainer(container));
      return [
        writeContainer(strip(container, STRIP_KINDS[random(STRIP_KINDS.length)])),
        summarize(file),
        text(file, 'fxc'),
      ];
    },
  ),
  tokens: binary(
    () => SMALL.filter((name) => name !== 'library').map(tokensOf),
    (file, _, random) => {
      const listing = text(file, (['dxsa', 'dxsa', 'mlir', 'mlir-typed'] as const)[random(4)]);
      requireSame(file, () =>
        assemble({ name: 'a', text: listing }, { output: 'raw', unchecked: true }, new Report()),
      );
    },
  ),
  assembly: textual(
    () =>
      SMALL.flatMap((name) => [
        text(fixture(name)),
        ...(/vertex_50|level_9/.test(name) ? [recordedListing(name, 'asm')] : []),
        // As people edit it, with sources of three letters.
        text(fixture(name)).replace(/(, \S+\.[xyzw]{3})[xyzw]/g, '$1'),
      ]),
    (file) => assemble(file, { output: 'container' }, new Report()),
  ),
  mlir: textual(
    () =>
      ['vertex_50', 'messages', 'geometry_50'].map(
        (name) => text(fixture(name), 'mlir').split('\n').slice(0, 40).join('\n') + '\n}',
      ),
    (file) => assemble(file, { output: 'container' }, new Report()),
  ),
  'mlir-typed': textual(
    () =>
      [...SMALL, 'feedback', 'min_precision']
        .map((name) => text(fixture(name), 'mlir-typed'))
        .flatMap(excerpts),
    (file) => {
      // What the reader takes must be tokens that go to text and back.
      const bytes = assemble(file, { output: 'raw', unchecked: true }, new Report());
      const tokens = new Region(bytes, 'a.bin');
      const again = { name: 'a', text: text(tokens, 'mlir-typed') };
      requireSame(tokens, () => assemble(again, { output: 'raw', unchecked: true }, new Report()));
      return assemble(file, { output: 'container' }, new Report());
    },
  ),
  'data-parts': binary(dataParts, (file, original, random) =>
    [
      () => dump(file, 'json'),
      () => compareFiles('a', original, file),
      () => new Verifier({ rootSignature: signatureFile(SIGNATURE) }).add(file, new Report()),
    ][random(3)](),
  ),
  dump: textual(
    () =>
      eachPart([...dataParts(), signatureFile(SIGNATURE), fixture('vertex_50')]).flatMap((file) => [
        dump(file),
        dump(file, 'json'),
        dumpLlvm(file, new Report()),
      ]),
    (file) => pack(file, new Report()),
  ),
  'c-header': textual(
    () =>
      [signatureFile('CBV(b0)').bytes].flatMap((bytes) => [
        `#if 0\n// A listing\nret\n#endif\n\nconst BYTE g_main[] =\n{\n${bytes.join(', ')}\n};\n`,
        `/* a */ const unsigned char g_main[] = {${Array.from(bytes, (byte) => `0x${byte.toString(16)}`).join()}};`,
      ]),
    (file) => summarizeContents(findContainers(new Region(new TextEncoder().encode(file.text), 'a.h'))),
  ),
  'several-containers': binary(
    () => {
      const [first, second] = [fixture('vertex_40').bytes, signatureFile('CBV(b0)').bytes];
      const blobs = [
        shaderMakeBlob({ 'A=1': first, 'A=2': second }),
        joinBytes([1, 2, 3], first, [0], second),
      ];
      return [...blobs.map((bytes) => new Region(bytes, 'a.bin')), containerFixture('effect_40')];
    },
    (file) => summarizeContents(findContainers(file)),
  ),
  pdb: binary(
    () => ['tint.pdb', 'tint_red.pdb', 'tint_fxc.pdb'].map(partsFixture),
    (file) => summarize(unwrapContainer(file)),
  ),
  'tables-and-sources': binary(
    () =>
      ['library.cso', 'library_stages.cso', 'tint_red.pdb'].map((name) => {
        const { parts } = readContainer(unwrapContainer(partsFixture(name)));
        return new Region(
          writeContainer(newContainer(parts.filter(({ fourCC }) => /RDAT|SRCI/.test(fourCC)))),
          name,
        );
      }),
    (file) => {
      const dumped = dump(file, 'json');
      requireSame(file, () => pack({ name: 'a', text: dumped }, new Report()));
    },
  ),
  'whole-dump': textual(
    () =>
      ['library.cso', 'tint.cso', 'tint_red.pdb'].map((name) => dump(unwrapContainer(partsFixture(name)))),
    (file) => pack(file, new Report()),
  ),
  interface: binary(
    () => [...SMALL, ...MODULES].map(fixture),
    (file) => formatInterface(readInterface(file)),
  ),
  'interface-text': textual(
    () =>
      ['vertex_50', 'dxil_pixel', 'dxil_rays'].flatMap((name) =>
        (['yaml', 'json'] as const).map((format) => formatInterface(readInterface(fixture(name)), format)),
      ),
    (file) => formatInterface(parseInterface(file)),
  ),
  pipeline: binary(
    () => [...SMALL, ...MODULES].map(fixture),
    (file, _, random) => {
      const [verifier, report] = [new Verifier({ pipeline: true }), new Report()];
      for (const one of [file, fixture(SMALL[random(SMALL.length)])]) verifier.add(one, report);
      verifier.finish(report);
    },
  ),
  bitcode: binary(
    () => [...MODULES, 'vertex_dxil'].map((name) => only(name, (fourCC) => fourCC === 'DXIL')),
    (file, original, random) => (random(8) ? text(file) : compareFiles('a', original, file)),
  ),
  'dxil-text': textual(dxilTexts, assembleAndReadBack),
  'bitcode-as-text': binary(
    () => [...MODULES, 'vertex_dxil'].map((name) => only(name, (fourCC) => fourCC === 'DXIL')),
    (file) => {
      const lossless = { name: 'a', text: text(file, 'dxil') };
      if (looksLikeDxil(lossless))
        requireSame(file, () => assemble(lossless, { output: file }, new Report()));
    },
  ),
  'debug-bitcode': binary(
    () => [
      only('dxil_pixel_debug', (fourCC) => fourCC === 'ILDB'),
      only('dxil_pixel', (fourCC) => fourCC === 'DXIL' || fourCC === 'STAT'),
    ],
    (file) => text(file),
  ),
};

/** Runs one mutant. Anything that it throws is a bug: a diagnostic is not thrown. */
export function runMutant(reader: Reader, seed: number): void {
  try {
    reader(seededRandom(seed));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    error.diagnostics.forEach((diagnostic) => renderDiagnostic(diagnostic));
  }
}
