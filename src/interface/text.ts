/**
 * The interface of a shader or of a build as YAML or JSON, and back. Goldens store this text, so every release reads
 * every earlier version.
 */
import type { Region } from '../binary/region.ts';
import { isContainer } from '../container/identify.ts';
import { fail, Report } from '../diagnostics/diagnostic.ts';
import { decodeSource, looksLikeText } from '../diagnostics/encoding.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { formatJson, parseYamlQuickly } from '../text/document.ts';
import { formatPlainYaml } from '../text/plain-yaml.ts';
import { keysOf, rejectKey, type Node, type Shape } from '../text/shape.ts';
import type { BuildInterface, ShaderInterface } from './model.ts';
import { SECTIONS, SharedSections } from './sections.ts';
import { interfaceShape } from './shapes.ts';

const FORMAT_VERSION = 2;
const VERSION_KEY = 'dxinterface';
const SHADERS_KEY = 'shaders';

export type InterfaceText =
  | { readonly kind: 'shader'; readonly shader: ShaderInterface }
  | { readonly kind: 'build'; readonly build: BuildInterface };

let madeShaderShape: Shape<ShaderInterface> | undefined;
const shaderShape = (): Shape<ShaderInterface> =>
  (madeShaderShape ??= interfaceShape(undefined, [VERSION_KEY]));

function formatDocument(fields: object, format: 'yaml' | 'json'): string {
  const document = { [VERSION_KEY]: FORMAT_VERSION, ...fields };
  return format === 'json' ? formatJson(document) : formatPlainYaml(document);
}

export function formatInterface(shader: ShaderInterface, format: 'yaml' | 'json' = 'yaml'): string {
  return formatDocument(shaderShape().show(shader) as object, format);
}

/** What shaders share is stored once. The text does not depend on the order of `build`. */
export function formatBuild(build: BuildInterface, format: 'yaml' | 'json' = 'yaml'): string {
  const sections = new SharedSections();
  const shape = interfaceShape(sections);
  const shaders = [...build]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, shader]) => [name, shape.show(shader)] as const);
  return formatDocument({ ...sections.shown(), [SHADERS_KEY]: Object.fromEntries(shaders) }, format);
}

function readBuild(root: Node): BuildInterface {
  const keys = [VERSION_KEY, ...SECTIONS, SHADERS_KEY];
  for (const key of keysOf(root)) if (!keys.includes(key)) rejectKey(root, key, keys);
  const sections = new SharedSections(root);
  const shape = interfaceShape(sections);
  sections.readAll();
  const shaders = root.child(SHADERS_KEY);
  if (shaders.value === undefined) root.fail(`needs '${SHADERS_KEY}'`);
  return new Map(keysOf(shaders).map((name) => [name, shape.read(shaders.child(name))]));
}

/** Reads what `formatInterface` or `formatBuild` wrote, in either format. */
export function parseInterfaceText(source: SourceFile): InterfaceText {
  const root = parseYamlQuickly(source, new Report());
  const version = root.child(VERSION_KEY);
  if (version.value === undefined)
    fail(
      'wrong-format',
      { name: source.name },
      `expected an interface, which starts with '${VERSION_KEY}: ${FORMAT_VERSION}'`,
    );
  if (version.value === 1)
    return { kind: 'shader', shader: { ...shaderShape().read(root), isVersion1: true } };
  if (version.value !== FORMAT_VERSION)
    version.fail(`must be 1 or ${FORMAT_VERSION}; an interface of a later version needs a later dxtool`);
  // One shader has `resources` too.
  const isBuild = [SHADERS_KEY, ...SECTIONS].some(
    (key) => key !== 'resources' && root.child(key).value !== undefined,
  );
  return isBuild
    ? { kind: 'build', build: readBuild(root) }
    : { kind: 'shader', shader: shaderShape().read(root) };
}

/** Reads what `formatInterface` wrote, in either format. */
export function parseInterface(source: SourceFile): ShaderInterface {
  const read = parseInterfaceText(source);
  if (read.kind === 'shader') return read.shader;
  fail(
    'wrong-format',
    { name: source.name },
    "expected one shader's interface, but this file is a whole build's",
  );
}

/** A tool that sorts keys moves the marker, so it counts on any line. */
export function isInterfaceText({ name, bytes }: Region): boolean {
  return (
    !isContainer(bytes) &&
    looksLikeText(bytes) &&
    /^(?:[ \t]*|\{[ \t]*)["']?dxinterface["']?[ \t]*:|[,{]"dxinterface":/m.test(
      decodeSource(name, bytes).text,
    )
  );
}
