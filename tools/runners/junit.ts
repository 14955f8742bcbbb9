export interface CaseResult {
  readonly name: string;
  readonly seconds: number;
  /** What the case printed. */
  readonly detail: string;
  /** Why it failed, in a line. */
  readonly failure?: string;
  /** Why it did not run, in a line. */
  readonly skipped?: string;
}

function escape(text: string): string {
  // XML 1.0 has no way to write most control characters.
  const legal = text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
  return legal.replace(
    /[&<>"]/g,
    (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character]};`,
  );
}

function bodyOf({ detail, failure, skipped }: CaseResult): string {
  if (failure !== undefined) return `<failure message="${escape(failure)}">${escape(detail)}</failure>`;
  const mark = skipped === undefined ? '' : `<skipped message="${escape(skipped)}"/>`;
  return `${mark}<system-out>${escape(detail)}</system-out>`;
}

export function junitXml(suite: string, results: readonly CaseResult[]): string {
  const cases = results.map(
    (result) =>
      `    <testcase name="${escape(result.name)}" classname="${escape(suite)}" time="${result.seconds.toFixed(3)}">${bodyOf(result)}</testcase>\n`,
  );
  const failures = results.filter(({ failure }) => failure !== undefined).length;
  const skips = results.filter(({ skipped }) => skipped !== undefined).length;
  const counts = `tests="${results.length}" failures="${failures}" errors="0"${skips > 0 ? ` skipped="${skips}"` : ''}`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${counts}>
  <testsuite name="${escape(suite)}" ${counts}>
${cases.join('')}  </testsuite>
</testsuites>
`;
}
