/** The interface of a shader that was just compiled, with what only the compiler's front end knows. */
import type { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { fail, InputError, type Report } from '../../diagnostics/diagnostic.ts';
import { isBareBitcode, readModule } from '../../dxil/bitcode/read-module.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { unwrapArrays, VOID } from '../../dxil/ir/types.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { functionFinder, withCodeFacts } from '../dxil/code-facts.ts';
import { withRecords } from '../layouts.ts';
import { hasLayout, isReflected, type Entry, type ShaderInterface, type ShaderResource } from '../model.ts';
import { checksumOf, declaredInterfaceOf, readInterface } from '../read.ts';
import { reportUnseen } from '../unseen.ts';
import { declarationsIn, type Declaration } from './declarations.ts';
import { FrontEndFinder } from './finder.ts';
import { pointeeOf } from './memory.ts';
import { signatureFieldsOf, withMatrices, withMeshPayload, withNodeRecords } from './parameters.ts';
import { FrontEndTypes } from './types.ts';

function readFrontEnd(file: Region, shader: ShaderInterface): Module {
  const reject = (message: string): never => fail('wrong-format', { name: file.name }, message);
  if (!isBareBitcode(file)) reject(file.size === 0 ? 'the compiler gave none' : 'it is no LLVM bitcode');
  const module = readModule(file, { withSources: false });
  if (!module.namedMetadata.has('dx.options')) reject("it is not what DXC's -fcgl writes");
  const { prefix } = metadataOf(module).shaderModel;
  if (!shader.profile?.startsWith(`${prefix}_`)) reject(`it is not that of a ${shader.profile} shader`);
  return module;
}

/** Stripping takes a resource's name, and the front end knows only the registers that the source gives. */
function declarationOf(resource: ShaderResource, declared: readonly Declaration[]): Declaration | undefined {
  const ofClass = declared.filter((one) => one.class === resource.type);
  const isAtRegister = ({ first, space }: Declaration): boolean =>
    first === resource.register && space === resource.space;
  const named = ofClass.filter(({ name }) => name === resource.name);
  if (resource.name !== undefined) return named.find(isAtRegister) ?? named.at(0);
  const placed = ofClass.filter(isAtRegister);
  return placed.length === 1 ? placed[0] : undefined;
}

function completeResource(
  resource: ShaderResource,
  declared: readonly Declaration[],
  types: FrontEndTypes,
): ShaderResource {
  const declaration = declarationOf(resource, declared);
  if (!declaration) return types.complete(resource);
  const { name, symbol } = declaration;
  const [lengths, type] = unwrapArrays(symbol ? pointeeOf(symbol) : VOID);
  const named = {
    ...resource,
    name,
    dimensions: lengths.length > 0 && !lengths.includes(0) ? lengths : undefined,
  };
  const isElement = resource.kind === 'StructuredBuffer' && type.kind === 'struct';
  if (isElement && resource.structName === undefined)
    return { ...named, ...types.elementOf(type), size: resource.size };
  if (isReflected(resource) || !hasLayout(resource) || type.kind !== 'struct')
    return types.complete(named, name);
  const { members, structName } = isElement ? types.elementOf(type) : types.structs.constants(type, name);
  return types.complete({ ...named, members, structName }, name);
}

function withFrontEnd(parts: PartReader, file: Region): ShaderInterface {
  const declared = declaredInterfaceOf(parts);
  const module = readFrontEnd(file, declared);
  const types = new FrontEndTypes(module);
  const declarations = declarationsIn(module);
  const resources = declared.resources.map((one) => completeResource(one, declarations, types));
  let finder: FrontEndFinder | undefined;
  const shader = withCodeFacts({ ...declared, resources }, parts, (symbol) =>
    (finder ??= new FrontEndFinder(module, types)).forEntry(symbol),
  );
  const find = functionFinder(module);
  const completeEntry = (found: Entry): Entry => {
    const entry = withRecords(found, (layout) => types.recordLike(layout));
    const { own } = find(entry);
    if (!own) return entry;
    return entry.node
      ? { ...entry, node: withNodeRecords(entry.node, own, module, types) }
      : withMatrices(
          withMeshPayload(entry, own, module, types),
          signatureFieldsOf(own, module, types.structs),
        );
  };
  return {
    ...shader,
    entries: shader.entries.map(completeEntry),
    hasFrontEnd: true,
    checksum: checksumOf(parts),
  };
}

/**
 * `frontEnd` is what DXC wrote for `frontEndArguments`. Other compilers have none. One that cannot be read gives a
 * warning, and the interface is then the container's own.
 */
export function readCompiledInterface(
  container: Region,
  frontEnd: Region | undefined,
  report: Report,
): ShaderInterface {
  let shader: ShaderInterface | undefined;
  let problem: InputError | undefined;
  try {
    shader = frontEnd && withFrontEnd(new PartReader(container), frontEnd);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problem = error;
  }
  // If the fault is the container's, this reports it.
  shader ??= readInterface(container);
  if (problem)
    report.warning(
      'front-end-unreadable',
      { name: container.name },
      `cannot read the module of the compiler's front end, so the interface has only what the binary says: ${problem.diagnostics[0].message}`,
    );
  reportUnseen([[container.name, shader]], report);
  return shader;
}
