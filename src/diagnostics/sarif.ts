import { CATALOGUE } from './catalogue.ts';
import type { Diagnostic } from './diagnostic.ts';
import { toJson, type JsonPlace } from './structured.ts';

export function toUri(path: string): string {
  const slashed = path.replaceAll('\\', '/');
  const [drive = ''] = /^[A-Za-z]:(?=\/)/.exec(slashed) ?? [];
  const rest = slashed.slice(drive.length).split('/').map(encodeURIComponent).join('/');
  return drive ? `file:///${drive}${rest}` : rest.startsWith('/') ? `file://${rest}` : rest;
}

function location({ file, line, column, endLine, endColumn, part, offset }: JsonPlace): object {
  if (file === undefined) return {};
  const text = line === undefined ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
  // SARIF's byte offsets count from the start of the file, so one inside a part is a logical location.
  const bytes = offset === undefined || part !== undefined ? undefined : { byteOffset: offset };
  return {
    physicalLocation: { artifactLocation: { uri: toUri(file) }, region: text ?? bytes },
    logicalLocations: part === undefined ? undefined : [{ name: part, properties: { offset } }],
  };
}

/** A SARIF 2.1.0 log. */
export function sarifLog(version: string, rules: readonly object[], results: readonly object[]): object {
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: 'dxtool', version, rules } }, columnKind: 'unicodeCodePoints', results },
    ],
  };
}

export function toSarif(diagnostics: readonly Diagnostic[], version: string): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  const rules = codes.map((id) => ({
    id,
    shortDescription: { text: CATALOGUE[id].cause },
    help: { text: CATALOGUE[id].fix },
  }));
  const results = diagnostics.map(toJson).map((diagnostic) => ({
    ruleId: diagnostic.code,
    level: diagnostic.severity,
    message: { text: diagnostic.message },
    locations: [location(diagnostic)],
    relatedLocations: diagnostic.notes.map((note, id) => ({
      id,
      message: { text: note.message },
      ...location(note),
    })),
  }));
  return sarifLog(version, rules, results);
}
