/** A table's columns. A negative width sets its column flush left. As in C's printf, long text is never cut. */
export type Widths = readonly number[];

export function formatRow(widths: Widths, cells: readonly (string | number)[]): string {
  return cells
    .map((cell, at) =>
      widths[at] < 0 ? String(cell).padEnd(-widths[at]) : String(cell).padStart(widths[at]),
    )
    .join(' ');
}

/** The titles, and the line of dashes under them. */
export function formatHeading(widths: Widths, titles: readonly string[]): string[] {
  return [formatRow(widths, titles), widths.map((width) => '-'.repeat(Math.abs(width))).join(' ')];
}

/** A write mask with each component in its own column: "x z ". */
export function spacedMask(mask: number): string {
  return [...'xyzw'].map((letter, component) => (mask & (1 << component) ? letter : ' ')).join('');
}
