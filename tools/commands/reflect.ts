import { Report } from '../../src/diagnostics/diagnostic.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { readCompiledInterface } from '../../src/interface/front-end/read.ts';
import { formatBuild, formatInterface, type InterfaceText } from '../../src/interface/text.ts';
import { reportUnseen } from '../../src/interface/unseen.ts';
import { defineCommand, OPTIONAL_OUTPUT } from '../cli/command.ts';
import { readBinary, readRaw, writeResult } from '../cli/files.ts';
import { isFolder, readBuild, readInterfaces } from '../cli/interfaces.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
import { UsageError } from '../cli/status.ts';

export const command = defineCommand({
  summary:
    'Prints the interface of a shader or of a whole build: all that an application or another stage must agree on',
  operands: ['FILE...'],
  options: {
    format: { choices: ['yaml', 'json'], default: 'yaml', help: "The text's form" },
    build: { help: "Write a build's interface even for one shader, as several files or a folder do" },
    'front-end': { value: 'FILE', help: 'What DXC wrote to -Fo for this shader with -fcgl -Zi' },
    error: ERROR_OPTION,
    output: OPTIONAL_OUTPUT,
  },
  example: 'out/shaders -o shaders.yaml',
  run(session, paths, { format, output, 'front-end': frontEnd, ...options }) {
    const report = new Report([], severitiesOf(options).error);
    const [first] = paths;
    const isBuild = options.build || paths.length > 1 || isFolder(session, first);
    let read: InterfaceText;
    if (frontEnd === undefined) {
      read = isBuild ? { kind: 'build', build: readBuild(session, paths) } : readInterfaces(session, first);
      reportUnseen(read.kind === 'build' ? read.build : [[first, read.shader]], report);
    } else {
      if (isBuild) throw new UsageError("--front-end belongs to one shader, and makes no build's interface");
      const container = unpacked(readBinary(session, first));
      read = { kind: 'shader', shader: readCompiledInterface(container, readRaw(session, frontEnd), report) };
    }
    report.throwIfFailed();
    session.report(report.diagnostics);
    writeResult(
      session,
      output,
      read.kind === 'build' ? formatBuild(read.build, format) : formatInterface(read.shader, format),
    );
  },
});
