/** Gathers the interfaces of a build's shaders. */
import { fail } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { BuildInterface, ShaderInterface } from './model.ts';

/** "shaders/lit", of "./shaders\\lit.cso" and of "shaders/lit.interface.yaml" */
export function shaderName(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^(\.\/+)+/, '')
    .replace(/(?<=[^/])(\.interface)?\.[^./]+$/, '');
}

/** Makes equal things one object, so that a build takes little more memory than its distinct parts do. */
export class BuildGatherer {
  private readonly shaders = new Map<string, ShaderInterface>();
  private readonly files = new Map<string, string>();
  private readonly known = new Map<string, unknown>();

  get build(): BuildInterface {
    return this.shaders;
  }

  private once<T>(value: T): T {
    const contents = JSON.stringify(value);
    if (!this.known.has(contents)) this.known.set(contents, value);
    return this.known.get(contents) as T;
  }

  /** For a shader of a build's text, whose parts are shared already. */
  addShared(name: string, shader: ShaderInterface, file: string): void {
    const other = this.files.get(name);
    if (other !== undefined)
      fail(
        'shader-name-taken',
        { name: file },
        `this shader and ${quote(other)} would both be named ${quote(name)}`,
      );
    this.files.set(name, file);
    this.shaders.set(name, shader);
  }

  add(name: string, shader: ShaderInterface, file: string): void {
    const shared = {
      ...shader,
      rootSignature: shader.rootSignature && this.once(shader.rootSignature),
      resources: shader.resources.map((resource) => this.once(resource)),
      entries: shader.entries.map((entry) => ({
        ...entry,
        heapViews: entry.heapViews.map((view) => this.once(view)),
        rawAccesses: entry.rawAccesses.map((access) => this.once(access)),
      })),
    };
    this.addShared(name, shared, file);
  }
}
