import type { Region } from '../binary/region.ts';
import { plural } from '../diagnostics/phrases.ts';
import type { Program, Statement } from './model.ts';
import { OPCODE_BY_CODE } from './opcodes.ts';
import { profileOfStream } from './profiles.ts';
import { TokenReader } from './token-reader.ts';
import { CUSTOM_DATA, EXTENDED, get, OPCODE } from './tokens.ts';

export interface Decoded extends Program {
  /** The byte offset of each statement. */
  readonly offsets: readonly number[];
}

/**
 * Reads a program. It fails only when the lengths do not add up. An instruction that the text could not give
 * back bit for bit becomes a raw statement.
 */
export function decodeProgram(stream: Region): Decoded {
  if (stream.size % 4 !== 0) {
    stream.fail(
      'dxsa-invalid-binary',
      stream.size - (stream.size % 4),
      'the program ends in the middle of a token',
    );
  }
  const tokens = new Uint32Array(stream.size / 4);
  for (let at = 0; at < tokens.length; at++) tokens[at] = stream.u32(4 * at);
  const profile = profileOfStream(stream);
  if (!profile && stream.part !== undefined) {
    stream.fail(
      'dxsa-invalid-binary',
      0,
      'the program does not start with the version token of shader model 4 or 5',
    );
  }
  const end = profile ? (tokens.at(1) ?? 0) : tokens.length;
  if (profile && (end < 2 || end > tokens.length)) {
    stream.fail(
      'dxsa-invalid-binary',
      4,
      `the program declares ${plural(end, 'token')}, but has ${tokens.length}`,
    );
  }

  const reader = new TokenReader(tokens);
  const statements: Statement[] = [];
  const offsets: number[] = [];
  for (let at = profile ? 2 : 0; at < end;) {
    const code = get(tokens[at], OPCODE.code);
    const isLong =
      code === CUSTOM_DATA.code || (tokens[at] >= EXTENDED && OPCODE_BY_CODE.get(code)?.canBeLong);
    const length = isLong ? (tokens.at(at + 1) ?? 2) : get(tokens[at], OPCODE.length);
    if (length < (isLong ? 2 : 1) || at + length > end) {
      const problem = at + length > end ? `, but only ${end - at} are left` : ', which is too few';
      stream.fail(
        'dxsa-invalid-binary',
        4 * at,
        `instruction ${statements.length} declares ${plural(length, 'token')}${problem}`,
      );
    }
    statements.push(reader.statement(at, at + length));
    offsets.push(4 * at);
    at += length;
  }
  return { profile, statements, trailer: Array.from(tokens.subarray(end)), offsets };
}
