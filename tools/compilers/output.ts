/** Checks that a compiler which succeeded has written what it was asked for. */
import { Region } from '../../src/binary/region.ts';
import { readContainer } from '../../src/container/container.ts';
import { fail, InputError } from '../../src/diagnostics/diagnostic.ts';

const SPIRV_MAGIC = 0x07230203;

/** A compiler that does not know `-spirv` may ignore it. */
export function requireSpirv(output: Uint8Array, compiler: string): void {
  if (output.length < 4 || new Region(output, compiler).u32(0) !== SPIRV_MAGIC)
    fail('hlsl-compiler-failed', { name: compiler }, 'the compiler took -spirv, but wrote no SPIR-V module');
}

export function requireContainer(output: Uint8Array, compiler: string): void {
  try {
    readContainer(new Region(output, compiler));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const notes = [{ message: error.message }];
    fail(
      'hlsl-compiler-failed',
      { name: compiler },
      'the compiler succeeded, but wrote no whole container',
      notes,
    );
  }
}
