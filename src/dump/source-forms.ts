/** SRCI and PDBI, with their source files as text. */
import {
  PDB_INFO,
  readPdbInfo,
  readSourceInfo,
  writePdbInfo,
  writeSourceInfo,
  type PdbInfo,
  type SourceInfo,
  type SourceText,
} from '../container/parts/sources.ts';
import { PART } from './dxbc-shapes.ts';
import { typed } from './form.ts';
import {
  boolean,
  converted,
  lines,
  listOf,
  oneOf,
  optional,
  record,
  text,
  type Properties,
} from '../text/shape.ts';
import { propertiesOf } from './table-shapes.ts';

type ShownSource = SourceText & { readonly lineEnds: 'lf' | 'crlf' };

/** A dump's own line ends may change in a checkout, so those of a source are a field. Mixed ones are escaped. */
const source = converted<SourceText, ShownSource>(
  record({ name: text, lineEnds: optional(oneOf(['lf', 'crlf']), 'lf'), text: lines }),
  (file) =>
    file.text.includes('\r\n') && !/(?<!\r)\n/.test(file.text)
      ? { ...file, lineEnds: 'crlf', text: file.text.replaceAll('\r\n', '\n') }
      : { ...file, lineEnds: 'lf' },
  ({ lineEnds, ...file }) => ({
    ...file,
    text: lineEnds === 'crlf' ? file.text.replaceAll('\n', '\r\n') : file.text,
  }),
);

interface Argument {
  readonly option: string;
  readonly value: string;
}

const argumentsShape = converted<readonly string[], readonly Argument[]>(
  listOf(record({ option: optional(text, ''), value: optional(text, '') })),
  (words) => words.flatMap((option, at) => (at % 2 === 0 ? { option, value: words.at(at + 1) ?? '' } : [])),
  (pairs) => pairs.flatMap(({ option, value }) => [option, value]),
);

const SOURCE_PROPERTIES: Properties<SourceInfo> = {
  isCompressed: { ...optional(boolean, true), key: 'compressed' },
  arguments: optional(argumentsShape, []),
  sources: optional(listOf(source), []),
};

export const SOURCE_INFO_FORM = typed(record(SOURCE_PROPERTIES, PART), readSourceInfo, writeSourceInfo);

export const PDB_INFO_FORM = typed(
  record({ ...propertiesOf(PDB_INFO.fields), ...SOURCE_PROPERTIES } as Properties<PdbInfo>, PART),
  readPdbInfo,
  writePdbInfo,
);
