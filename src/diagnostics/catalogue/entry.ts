/** Text, or bytes in hexadecimal. */
export type ExampleFile = string | { readonly hex: string };

export interface Example {
  readonly files: Readonly<Record<string, ExampleFile>>;
  /** Arguments of dxtool, split at spaces. The last command gives the diagnostic. */
  readonly commands: readonly string[];
}

export interface Entry {
  readonly cause: string;
  readonly example: Example;
  readonly fix: string;
}

export function exampleFileText(file: ExampleFile): string {
  return typeof file === 'string' ? file : `(bytes) ${file.hex}`;
}

export function hlslExample(source: string, flags = '-E RS'): Example {
  return { files: { 'rs.hlsl': source }, commands: [`rootsig rs.hlsl ${flags} -o rs.cso`] };
}

export function signatureExample(text: string, flags?: string): Example {
  return hlslExample(`#define RS "${text}"`, flags);
}

export function assemblyExample(source: string, flags = '--raw '): Example {
  return { files: { 'shader.asm': source }, commands: [`asm shader.asm ${flags}-o shader.cso`] };
}

export function binaryExample(hex: string, command: string): Example {
  return { files: { 'input.bin': { hex } }, commands: [`${command} input.bin`] };
}

/** `later` are commands that read the packed container. */
export function dumpExample(dump: ExampleFile, ...later: string[]): Example {
  return { files: { 'shader.yaml': dump }, commands: ['pack shader.yaml -o shader.cso', ...later] };
}
