import { DIALECTS } from '../../src/preprocess/context.ts';
import { compileRootSignature, LOWERABLE_CODES } from '../../src/rootsig/compile.ts';
import { signatureContainer } from '../../src/rootsig/container.ts';
import { VERSIONS } from '../../src/rootsig/model.ts';
import { encodeRts0 } from '../../src/rootsig/rts0.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readSource, writeResult } from '../cli/files.ts';
import { diskHost, PREPROCESSOR_OPTIONS, recordingHost } from '../cli/include-host.ts';
import { UsageError } from '../cli/status.ts';
import { writeUnused } from '../cli/unused-inputs.ts';

export const command = defineCommand({
  summary: 'Compiles the root signature of an HLSL file to a signed container',
  operands: ['FILE'],
  options: {
    macro: { short: 'E', value: 'MACRO', help: 'The macro or the subobject that holds the root signature' },
    'entry-point': { value: 'FUNCTION', help: 'The function whose [RootSignature] attribute holds it' },
    ...PREPROCESSOR_OPTIONS,
    'rootsig-version': { choices: VERSIONS, default: '1.1', help: 'The version to write' },
    preprocessor: {
      choices: DIALECTS,
      default: 'dxc',
      help: "Whose macro rules to follow; FXC expands arguments before '#' and '##'",
    },
    warn: {
      value: 'CODE',
      choices: LOWERABLE_CODES,
      repeatable: true,
      help: 'Report this error as a warning',
    },
    raw: { help: 'Write the RTS0 part alone' },
    output: OUTPUT,
  },
  example: 'bindings.hlsli -E RS -D MAX_LIGHTS=8 -o bindings.cso',
  run(session, [path], options) {
    const { macro, 'entry-point': entryPoint, declared, 'unused-list': unusedList } = options;
    const from =
      macro === undefined
        ? entryPoint !== undefined && { entryPoint }
        : entryPoint === undefined && { macro };
    if (!from) throw new UsageError('give either -E MACRO or --entry-point FUNCTION');
    const file = readSource(session, path, 'HLSL source');
    const used = new Set([path]);
    const host = recordingHost(diskHost(session, file, declared), used);
    const { signature, warnings } = compileRootSignature(file, {
      from,
      version: options['rootsig-version'],
      defines: options.define,
      includeFolders: options.include,
      host,
      dialect: options.preprocessor,
      warn: options.warn,
    });
    session.report(warnings);
    if (unusedList !== undefined) writeUnused(session, unusedList, declared, used);
    const data = encodeRts0(signature);
    writeResult(session, options.output, options.raw ? data : signatureContainer(data));
  },
});
