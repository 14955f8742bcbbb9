import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diagnosticsOf, placesAndCodes } from '../../dev/testing/errors.ts';
import { fixture, fixtureNames } from '../../dev/testing/fixtures.ts';
import { fromLatin1 } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { checksumState, newContainer, readContainer, writeContainer, writeSigned } from './container.ts';
import { setPart, setRootSignature, strip } from './edit.ts';

const read = (bytes) => readContainer(new Region(bytes, 'a.cso'));
const part = (fourCC, text = 'abcd') => ({ fourCC, data: fromLatin1(text) });
const codes = (container) => container.parts.map(({ fourCC }) => fourCC);

function patched(name, offset, word) {
  const file = fixture(name);
  file.view.setUint32(offset, word, true);
  return file;
}

describe('reading and writing', () => {
  it.each(fixtureNames('cso'))("gives %s back, with the compiler's checksum", (name) => {
    const file = fixture(name);
    const container = readContainer(file);
    expect(writeContainer(container)).toEqual(file.bytes);
    const form = name === 'messages' ? 'debug' : undefined;
    expect(writeSigned({ ...container, digest: new Uint8Array(16) }, form)).toEqual(file.bytes);
    expect(checksumState(container)).toBe(form ?? 'valid');
  });

  it('keeps gaps, parts out of order and bytes past the declared size', () => {
    const bytes = fromLatin1(
      `DXBC${'\0'.repeat(16)}\x01\0\0\0\x41\0\0\0\x02\0\0\0\x35\0\0\0\x2a\0\0\0` +
        '??BBBB\x01\0\0\0b??AAAA\x03\0\0\0aaa?tail',
    );
    const container = read(bytes);
    expect(container.parts).toEqual([part('AAAA', 'aaa'), part('BBBB', 'b')]);
    expect(writeContainer(container)).toEqual(bytes);
    expect(checksumState(read(writeSigned(container)))).toBe('valid');
  });

  it('gives back any parts, of any size', () => {
    const parts = fc.array(
      fc.record({ fourCC: fc.string({ minLength: 4, maxLength: 4 }), data: fc.uint8Array() }),
    );
    fc.assert(
      fc.property(parts, (some) => void expect(read(writeSigned(newContainer(some))).parts).toEqual(some)),
      { seed: 1 },
    );
  });

  it('tells a stale checksum from an absent or a bypassed one', () => {
    const container = readContainer(fixture('vertex_50'));
    const withDigest = (byte) => checksumState({ ...container, digest: new Uint8Array(16).fill(byte) });
    expect([checksumState(container), withDigest(9), withDigest(0), withDigest(1)]).toEqual([
      'valid',
      'stale',
      'unsigned',
      'bypass',
    ]);
  });
});

describe('a damaged container', () => {
  it.each([
    ['a size past the end', 24, 1 << 20, 'vertex_rs.cso:0x18 container-truncated'],
    ['a count that the file cannot back', 28, 0xffffffff, 'vertex_rs.cso:0x1c container-bad-offset'],
    ['an offset into the header', 32, 8, 'vertex_rs.cso:0x20 container-bad-offset'],
    ['a part past the end', 40, 0xfffffff0, 'vertex_rs.cso:0x28 container-truncated'],
  ])('with %s is reported at that field', (_, offset, word, expected) => {
    expect(placesAndCodes(diagnosticsOf(() => readContainer(patched('vertex_rs', offset, word))))).toEqual([
      expected,
    ]);
  });

  it('is rejected when two parts overlap', () => {
    const file = patched('vertex_50', 36, fixture('vertex_50').u32(32));
    expect(diagnosticsOf(() => readContainer(file))[0].message).toContain('inside another part');
  });

  it('is rejected wherever it is cut', () => {
    const { bytes } = fixture('vertex_rs');
    for (let size = 0; size < bytes.length; size++)
      expect(diagnosticsOf(() => read(bytes.slice(0, size)))).toHaveLength(1);
  });

  it.each([
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\n', 'Git LFS pointer'],
    ['\x03\x02\x23\x07\0\0\x01\0', 'SPIR-V'],
    ['\0\x03\xff\xff\xff\xff\0\0', 'Direct3D 9 shader'],
    ['#if 0\nps_5_0\n#endif\nconst BYTE g_main[] =\n{ 68, 88 };', 'C header'],
    ['', 'empty'],
  ])('is named for what it is: %j', (content, name) => {
    expect(diagnosticsOf(() => read(fromLatin1(content)))[0].message).toContain(name);
  });
});

describe('editing', () => {
  it('appends a root signature after private data in DXBC, as FXC does', () => {
    const container = newContainer([part('RTS0'), part('SHEX'), part('PRIV')]);
    expect(codes(setRootSignature(container, fromLatin1('new!')))).toEqual(['SHEX', 'PRIV', 'RTS0']);
  });

  it('keeps private data last in DXIL, as DXC does', () => {
    const container = newContainer([part('PRIV'), part('RTS0'), part('DXIL')]);
    expect(codes(setRootSignature(container, fromLatin1('new!')))).toEqual(['DXIL', 'RTS0', 'PRIV']);
  });

  it('replaces a part where it stands', () => {
    const container = setPart(newContainer([part('AAAA'), part('BBBB')]), part('AAAA', 'new'));
    expect(container.parts).toEqual([part('AAAA', 'new'), part('BBBB')]);
  });

  it('strips every part of a kind', () => {
    expect(codes(strip(newContainer([part('PRIV'), part('SHEX'), part('PRIV')]), 'private'))).toEqual([
      'SHEX',
    ]);
  });
});
