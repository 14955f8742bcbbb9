/** Patches a shader with dxtool's own commands, as a user would, and asks `verify` about the result. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { memorySession } from '../../tools/cli/memory-session.ts';
import { run } from '../../tools/cli/run.ts';

export const ROUTES = ['asm', 'pack'] as const;
export type Route = (typeof ROUTES)[number];

export interface Result {
  readonly bytes: Uint8Array;
  /** The errors of `verify`. It accepts the result if there is none. */
  readonly codes: readonly string[];
  readonly printed: string;
  /** Whether the command that wrote the result warned of anything. */
  readonly wasWarned: boolean;
}

const PROGRAM_IN_DUMP = /(?<=^ {2}- part: DXIL\n {4}program: \|\n)(?:(?: {6}.*)?\n)+/m;
const BUG = 70;

export class Patcher {
  private readonly folder: string;
  private readonly dumps = new Map<string, string>();

  /** `folder` is for scratch files. */
  constructor(folder: string) {
    this.folder = folder;
  }

  private async dxtool(...args: string[]): Promise<{ status: number; printed: string }> {
    const session = memorySession(this.folder, { DXTOOL_DEBUG: '1' });
    const status = await run(args, session);
    if (status === BUG) throw new Error(`dxtool ${args.join(' ')}: ${session.printed()}`);
    return { status, printed: session.printed() };
  }

  private async dumpOf(shader: string): Promise<string> {
    if (!this.dumps.has(shader)) {
      const { status } = await this.dxtool('dump', shader, '-o', 'dump.yaml');
      this.dumps.set(shader, status === 0 ? readFileSync(join(this.folder, 'dump.yaml'), 'utf8') : '');
    }
    return this.dumps.get(shader) ?? '';
  }

  /** The lossless text of the shader's program. Empty if it has none. */
  async textOf(shader: string): Promise<string> {
    return PROGRAM_IN_DUMP.exec(await this.dumpOf(shader))?.[0].replace(/^ {6}/gm, '') ?? '';
  }

  async verify(shader: string): Promise<Pick<Result, 'codes' | 'printed'>> {
    const { status, printed } = await this.dxtool('verify', shader);
    const codes = [...new Set([...printed.matchAll(/: error: .*\[([\w-]+)\]$/gm)].map(([, code]) => code))];
    if ((status === 0) !== (codes.length === 0)) throw new Error(`verify gave status ${status}: ${printed}`);
    return { codes, printed };
  }

  /** Puts the edited program into the shader. Nothing if the command refuses the text. */
  async patch(shader: string, program: string, route: Route): Promise<Result | undefined> {
    const indented = program.replace(/^(?=.)/gm, ' '.repeat(6));
    const text =
      route === 'asm' ? program : (await this.dumpOf(shader)).replace(PROGRAM_IN_DUMP, () => indented);
    writeFileSync(join(this.folder, 'edited.txt'), text);
    const into = route === 'asm' ? ['--into', shader] : [];
    const { status, printed } = await this.dxtool(route, 'edited.txt', ...into, '-o', 'patched.cso');
    if (status !== 0) return undefined;
    const bytes = readFileSync(join(this.folder, 'patched.cso'));
    return { bytes, ...(await this.verify('patched.cso')), wasWarned: printed.includes(': warning: ') };
  }
}
