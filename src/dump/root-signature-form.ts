import { compileBare } from '../rootsig/compile.ts';
import { decodeWritable } from '../rootsig/decompile.ts';
import { VERSIONS, type Version } from '../rootsig/model.ts';
import { formatLines } from '../rootsig/printer.ts';
import { encodeRts0 } from '../rootsig/rts0.ts';
import { PART } from './dxbc-shapes.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import type { PartForm } from './form.ts';
import { lines, oneOf, record, type Shape } from '../text/shape.ts';

/** Without its quotes, YAML reads the version as a number. */
const version: Shape<Version> = {
  show: (value) => value,
  read: (node) =>
    oneOf(VERSIONS).read({
      ...node,
      value: typeof node.value === 'number' ? node.value.toFixed(1) : node.value,
    }),
};

export const ROOT_SIGNATURE_FORM: PartForm = {
  show(part) {
    const signature = decodeWritable(part);
    return {
      version: signature.version,
      rootSignature: formatLines(signature)
        .map((line) => `${line}\n`)
        .join(''),
    };
  },
  read(node) {
    const fields = record({ version, rootSignature: lines }, PART).read(node);
    return encodeRts0(compileBare(embeddedSource(node.child('rootSignature')), fields.version, node.report));
  },
};
