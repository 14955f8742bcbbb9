export const GENERATED = '<!-- Made by `npm run docs`. Change the source, not this page. -->\n';

export function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|')).join(' | ')} |\n`;
  return line(titles) + line(titles.map(() => '---')) + rows.map(line).join('');
}

/** Links to the headings with these names. */
export function contents(names: readonly string[]): string {
  return `${names.map((name) => `[\`${name}\`](#${name.toLowerCase().replaceAll('.', '')})`).join(', ')}\n`;
}
