/** A list of names, written with blanks or line ends between them. */
export function words([text]: TemplateStringsArray): string[] {
  return text.trim().split(/\s+/);
}
