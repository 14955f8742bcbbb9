/** DXC describes a struct only when some variable has it. `buffer.Load<T>(at).member` needs none, nor does an unread record. */
import { layoutsOf } from '../layouts.ts';
import { isReflected, type ShaderInterface } from '../model.ts';

/**
 * HLSL that declares a buffer of each struct whose names the front end left out. Put it after the source and ask the
 * front end again. Returns undefined when nothing is missing, as is usual.
 */
export function frontEndSupplement(shader: ShaderInterface): string | undefined {
  const nameless = layoutsOf(shader)
    .filter(({ kind, layout }) => kind !== 'resource' && !isReflected(layout))
    .flatMap(({ layout }) => layout.structName ?? layout.members?.at(0)?.structName ?? []);
  const lines = [...new Set(nameless)].map(
    (name, at) => `StructuredBuffer<${name} > dxtool_supplement_${at};\n`,
  );
  return shader.hasFrontEnd && lines.length > 0 ? lines.join('') : undefined;
}
