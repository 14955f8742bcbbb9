/** What a module says of itself as a whole. */
import { flagMismatches, usedFlags } from '../../derive/dxil/flags.ts';
import { list, quote } from '../../diagnostics/phrases.ts';
import { encodeFlags } from '../../dxil/metadata/flags.ts';
import { isValidatorKnown } from '../../dxil/metadata/read.ts';
import { words } from '../../support/words.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';

const TRIPLE = 'dxil-ms-dx';
const FIRST_LIBRARY_MODEL = 1;
const NAMED_METADATA = words`
  dx.version dx.valver dx.shaderModel dx.entryPoints dx.resources dx.typeAnnotations dx.viewIdState
  dx.dxrPayloadAnnotations dx.targetTypes llvm.ident llvm.module.flags
`;

function checkFlags({ module, metadata }: Program, say: Say): void {
  const { missing, unused } = flagMismatches(module);
  const faults = [
    ...(missing.length > 0 ? [`lack ${list(missing, 'and')}, which the program uses`] : []),
    ...(unused.length > 0 ? [`have ${list(unused, 'and')}, which the program does not use`] : []),
  ];
  if (faults.length === 0) return;
  const [declared, used] = [encodeFlags(metadata.flags), encodeFlags(usedFlags(module))];
  say(
    `the shader flags ${faults.join(', and ')}; tag 0 of !dx.entryPoints is ${declared}, and must be ${used}`,
  );
}

function checkVersions(program: Program, say: Say): void {
  const { shaderModel, dxilVersion, validator, stage } = program.metadata;
  const model = `${shaderModel.prefix}_${shaderModel.major}_${shaderModel.minor}`;
  if (!stage || shaderModel.major !== 6 || (program.isLibrary && !program.hasModel(FIRST_LIBRARY_MODEL)))
    say(`DXIL has no shader model ${quote(model)}`);
  else if (dxilVersion.major !== 1 || dxilVersion.minor !== shaderModel.minor)
    say(
      `${model} needs DXIL 1.${shaderModel.minor}, and !dx.version is ${dxilVersion.major}.${dxilVersion.minor}`,
    );
  if (validator.major !== 1)
    say(`!dx.valver is ${validator.major}.${validator.minor}, which no validator accepts`);
}

export const MODULE_RULES: readonly Rule[] = [
  {
    name: 'well-formed',
    code: 'dxil-module',
    purpose:
      'The records of entry points, signatures and resources have their fields, and no metadata is unknown.',
    covers:
      'META.WELLFORMED META.REQUIRED META.KNOWN META.TARGET SM.WAVESIZEEXPECTSONEPARAM SM.WAVESIZERANGEEXPECTSTHREEPARAMS',
    check({ module, metadata }, say) {
      for (const { name, message } of metadata.flaws) say(`in !${name}, ${message}`);
      if (module.triple !== TRIPLE)
        say(`the target triple is ${quote(module.triple)}, and must be '${TRIPLE}'`);
      if (!isValidatorKnown(metadata)) return;
      for (const name of module.namedMetadata.keys())
        if (!NAMED_METADATA.includes(name)) say(`a finished program has no metadata ${quote(`!${name}`)}`);
    },
  },
  {
    name: 'versions',
    code: 'dxil-module',
    purpose: 'The shader model exists, and has its DXIL version and a validator.',
    covers: 'SM.NAME SM.DXILVERSION META.VERSIONSUPPORTED',
    metadata: 'dx.shaderModel',
    check: checkVersions,
  },
  {
    name: 'flags',
    code: 'dxil-flags',
    purpose: 'The shader flags are those that the program uses.',
    covers: 'META.FLAGSUSAGE',
    metadata: 'dx.entryPoints',
    check: checkFlags,
  },
];
