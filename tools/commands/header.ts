import { quote } from '../../src/diagnostics/phrases.ts';
import { Header } from '../../src/header/header.ts';
import { isNamespace } from '../../src/header/identifiers.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { eachFile } from '../cli/each-file.ts';
import { readBinary, writeResult } from '../cli/files.ts';
import { UsageError } from '../cli/status.ts';

export const command = defineCommand({
  summary: 'Writes a C++ header with the bytes of containers and the layout of their root signatures',
  operands: ['FILE...'],
  options: {
    namespace: { value: 'NAME', default: 'shaders', help: "The namespace around each file's own" },
    output: OUTPUT,
  },
  example: 'bindings.cso lit_ps.cso --namespace game::shaders -o shaders.h',
  run(session, paths, { namespace, output }) {
    if (!isNamespace(namespace))
      throw new UsageError(`${quote(namespace)} cannot be the name of a namespace`);
    const header = new Header();
    if (eachFile(session, paths, (path) => header.add(readBinary(session, path))))
      writeResult(session, output, header.format(namespace));
  },
});
