import { expect, it } from 'vitest';
import { diagnosticsOf } from '../../../dev/testing/errors.ts';
import { toHex } from '../../binary/bytes.ts';
import { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { readSourceInfo } from '../../container/parts/sources.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { pack } from '../dump.ts';

function packed(name, size, fields) {
  const text = `--- !dxcontainer\nHeader: {Hash: [], Version: {Major: 1, Minor: 0}}\nParts:\n- Name: ${name}\n  Size: ${size}\n  ${fields}\n...\n`;
  const report = new Report();
  const file = new Region(pack({ name: 'a.yaml', text }, report), 'a.cso');
  expect(report.diagnostics).toEqual([]);
  return new PartReader(file).part(name);
}

it.each([
  ['ILDN', 12, 'DebugName: {Flags: 0, NameLength: 7, DebugName: fog.pdb}', '0000 0700 666f672e706462 00'],
  ['ILDN', 12, 'DebugName: {Flags: 2, DebugName: é.pdb}', '0200 0600 c3a92e706462 00 00'],
  ['ILDN', 8, 'DebugName: {NameLength: 3, DebugName: fog.pdb}', '0000 0300 666f67 00'],
  ['PRIV', 5, 'PrivateData: [1, 2, 3, 4, 0xFE]', '01020304fe'],
  [
    'VERS',
    28,
    'CompilerVersion: {Major: 1, Minor: 8, IsDebugBuild: true, CommitCount: 258, CommitSha: 0012e4, CustomVersionString: 1.80}',
    '0100 0800 01000000 02010000 0c000000 303031326534 00 312e3830 00',
  ],
  [
    'VERS',
    20,
    'CompilerVersion: {IsValidated: true, ContentSizeInBytes: 4}',
    '00000000 02000000 00000000 04000000 00000000',
  ],
  ['VERS', 20, 'CompilerVersion:', '00000000 00000000 00000000 02000000 00000000'],
  [
    'ILDB',
    28,
    'Program: {MajorVersion: 6, MinorVersion: 2, ShaderKind: 5, DXILMajorVersion: 1, DXILMinorVersion: 2, DXIL: [9, 8, 7, 6]}',
    '62000500 07000000 4458494c 02010000 10000000 04000000 09080706',
  ],
])('packs %s of %i bytes from %s', (name, size, fields, hex) => {
  expect(toHex(packed(name, size, fields).bytes)).toBe(hex.replaceAll(' ', ''));
});

const sources = (header, contents = '{FileContent: "int a;\\n"}') => `SourceInfo:
    Header:
    Names: {SectionHeader: {Type: SourceNames}, Header: {Count: 1}, Entries: [{FileName: a.hlsl}]}
    Contents: {SectionHeader: {}, Header: {${header}}, Entries: [${contents}]}
    Args: {SectionHeader: {}, Header: {}, Args: [{Arg: HV, Value: 2021}, {Arg: Zs, Value: ''}]}`;

it.each(['None', 'Zlib'])('packs SRCI with the compression %s', (type) => {
  expect(readSourceInfo(packed('SRCI', 0, sources(`Type: ${type}`)))).toEqual({
    isCompressed: type === 'Zlib',
    sources: [{ name: 'a.hlsl', text: 'int a;\n' }],
    arguments: ['HV', '2021', 'Zs', ''],
  });
});

it("gives the header of SRCI's contents a size as LLVM does, unless the text has DXC's zero", () => {
  // The part's header has 8 bytes, the section of names 44, and the next section's header 8.
  const sizeWith = (header) => packed('SRCI', 0, sources(header)).u32(60);
  expect(sizeWith('Type: None')).toBe(40);
  expect(sizeWith('Type: None, AlignedSizeInBytes: 0')).toBe(0);
});

it.each([
  ['ILDN', 'DebugName: {Flags: 0}', "needs 'DebugName'"],
  ['ILDN', 'DebugName:', "needs 'DebugName'"],
  ['PRIVATE', '', 'must be a four-character code'],
  ['ILDN', 'PrivateData: [1]', "no field 'PrivateData'"],
  ['PRIV', 'PrivateData: [256]', '255'],
  ['VERS', 'CompilerVersion: {CommitSHA: abc}', "did you mean 'CommitSha'"],
  ['SRCI', sources('Type: None', ''), 'one for each name'],
])('refuses a mistake in %s: %s', (name, fields, message) => {
  expect(diagnosticsOf(() => packed(name, 4, fields))[0].message).toContain(message);
});
