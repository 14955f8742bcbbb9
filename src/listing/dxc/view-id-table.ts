import type { ShaderMetadata } from '../../dxil/metadata/model.ts';

/** A signature has at most 32 registers of four components. */
const MAX_SCALARS = 128;

/** Which outputs depend on the view and on which inputs. Each line is what follows the semicolon. */
export function viewIdTable({ viewIdState: words, shaderModel, flags }: ShaderMetadata): string[] {
  if (!words) return [];
  const { prefix } = shaderModel;
  const usesViewId = flags.has('viewInstancing');
  let at = 0;
  const count = (): number => Math.min(words[at++] ?? 0, MAX_SCALARS);
  const mask = (size: number): number[] => {
    const start = at;
    at += (size + 31) >> 5;
    return [...Array(size).keys()].filter((bit) => (words[start + (bit >> 5)] >>> (bit & 31)) & 1);
  };
  const onView: string[] = [];
  const onInputs: string[] = [];
  const readView = (name: string, size: number): void =>
    void onView.push(` ${name} dependent on ViewId: { ${usesViewId ? mask(size).join(', ') : ''} }`);
  const readInputs = (from: string, inputs: number, to: string, size: number): void => {
    const reached = Array.from({ length: inputs }, () => mask(size));
    onInputs.push(` ${from} contributing to computation of ${to}:`);
    for (let output = 0; output < size; output++) {
      const sources = [...reached.keys()].filter((input) => reached[input].includes(output));
      if (sources.length > 0)
        onInputs.push(`   output ${output} depends on inputs: { ${sources.join(', ')} }`);
    }
  };
  const inputs = count();
  const readOutputs = (name: string, size: number): void => {
    readView(name, size);
    readInputs('Inputs', inputs, name, size);
  };

  const streams = (prefix === 'gs' ? [0, 1, 2, 3] : [0]).map((stream) => {
    const size = count();
    if (prefix !== 'gs') readOutputs('Outputs', size);
    else if (size > 0) readOutputs(`Outputs for Stream ${stream}`, size);
    return size;
  });
  let summary = prefix === 'gs' ? `outputs per stream: { ${streams.join(', ')} }` : `outputs: ${streams[0]}`;
  if (prefix === 'hs' || prefix === 'ds' || prefix === 'ms') {
    const size = count();
    summary += `, ${prefix === 'ms' ? 'primitive outputs' : 'patchconst'}: ${size}`;
    if (prefix === 'ds') readInputs('PCInputs', size, 'Outputs', streams[0]);
    else readOutputs(prefix === 'ms' ? 'Primitive Outputs' : 'PCOutputs', size);
  }
  return ['', ' ViewId state:', '', ` Number of inputs: ${inputs}, ${summary}`, ...onView, ...onInputs, ''];
}
