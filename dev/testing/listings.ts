/** FXC's listing without what it takes from embedded debug information. */
export function withoutDebugLines(listing: string): string {
  return listing
    .replace(/^\/\/\n\/\/ Initial variable locations:\n(\/\/ {3}.*\n)*\/\/\n/m, '')
    .replace(/\n+#line .*/g, '')
    .replace(/ {2}\/\/ ((Prior|Post-call) locations: .*|\S+ <- .*|[\w:]+<[\d,]+>.*)$/gm, '');
}
