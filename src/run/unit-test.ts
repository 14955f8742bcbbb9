/** Runs a shader that was compiled with `rules/testing/dx_test.hlsli`, and listens to what it says. */
import { doubleFromBits, floatFromBits, shortestDouble, shortestFloat } from '../binary/float.ts';
import { fail, type Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { dispatch, type Settings } from './machine.ts';
import { Memory } from './memory.ts';
import type { Scalar } from './numbers.ts';
import type { Program } from './program.ts';
import { Bindings, View } from './resources.ts';
import type { Accessor } from './accessor.ts';

/** These three are as in the header. */
const SPACE = 7357;
const WORDS = ['case', 'count', 'low', 'high', 'value', 'verdict'] as const;
const TYPES: readonly ((low: number, high: number) => string)[] = [
  (low) => String(low !== 0),
  (low) => String(low),
  (low) => String(low >>> 0),
  (low) => real(floatFromBits(low), shortestFloat),
  (low, high) => real(doubleFromBits(low, high), shortestDouble),
  (low, high) => String((BigInt(high) << 32n) | BigInt(low >>> 0)),
  (low, high) => String((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0)),
];
const HEADER = /(^|\/)dx_test(_main)?\.hlsli$/;
const MAX_LISTED = 20;

function real(value: number, shortest: (value: number) => string): string {
  return Number.isFinite(value) ? shortest(value) : String(value);
}

/** The call that starts at a place, up to its closing parenthesis. */
function callAt({ file, start, end }: Span): Span {
  let depth = 0;
  for (let at = start; at < file.text.length && (depth > 0 || at < end); at++) {
    if (file.text[at] === '(') depth++;
    if (file.text[at] === ')' && --depth === 0) return { file, start, end: at + 1 };
  }
  return { file, start, end };
}

const textOf = ({ file, start, end }: Span): string => file.text.slice(start, end).replace(/\s+/g, ' ');

class Port extends Memory {
  readonly names: string[] = [];
  readonly failures: Diagnostic[] = [];
  assertions = 0;
  failed = 0;
  private readonly program: Program;
  private readonly wanted: number;
  private readonly halves = { low: 0, high: 0 };
  private scalars: string[] = [];
  private operands: string[] = [];

  constructor(program: Program, wanted: number) {
    super('dx_test_port', new Uint8Array());
    this.program = program;
    this.wanted = wanted;
  }

  override load(): Scalar {
    return Number(this.names.length - 1 === this.wanted);
  }

  override store(_thread: Accessor, site: number, at: number, _size: number, value: Scalar): void {
    const word = WORDS[at / 4];
    if (word === 'low' || word === 'high') this.halves[word] = Number(value);
    if (word === 'value')
      this.scalars.push(TYPES.at(Number(value))?.(this.halves.low, this.halves.high) ?? '?');
    if (word === 'count') {
      this.operands.push(value === 1 ? this.scalars.join() : `(${this.scalars.join(', ')})`);
      this.scalars = [];
    }
    if (word === 'case') {
      const call = this.wanted < 0 ? textOf(callAt(this.framesOf(site)[0])) : '';
      this.names.push(/^TEST ?\( ?(\w+) ?\)$/.exec(call)?.[1] ?? call);
    }
    if (word !== 'verdict') return;
    this.assertions++;
    if (!value && this.failed++ < MAX_LISTED) this.failures.push(this.failure(this.framesOf(site)));
    this.operands = [];
  }

  private framesOf(site: number): Span[] {
    const { program } = this;
    const frames = program.site(site).frames.filter(({ file }) => !HEADER.test(file.name));
    if (frames.length > 0) return frames;
    fail(
      'run-unsupported',
      { name: program.name },
      "the test has no debug information for its lines; is there a '#line' in it?",
    );
  }

  private failure([own, ...callers]: readonly Span[]): Diagnostic {
    const place = callAt(own);
    const values =
      this.operands.length > 1
        ? `the values are ${this.operands.join(' and ')}`
        : `the value is ${this.operands.join()}`;
    // The outermost caller is the TEST line.
    const notes = callers
      .slice(0, -1)
      .map((caller) => ({ message: 'called from here', place: caller, isContext: true }));
    return {
      severity: 'error',
      code: 'run-mismatch',
      place,
      message: `${textOf(place)} does not hold: ${values}`,
      notes,
    };
  }
}

function listen(program: Program, wanted: number, settings: Settings): Port {
  const port = new Port(program, wanted);
  const bindings = new Bindings();
  bindings.bind(
    'u',
    SPACE,
    0,
    new View('raw or structured buffer', port, true, { type: 'i32', isSigned: false, channels: 1 }),
  );
  dispatch(program, bindings, [1, 1, 1], settings);
  return port;
}

export interface CaseOutcome {
  readonly assertions: number;
  readonly failed: number;
  /** The first few. */
  readonly failures: readonly Diagnostic[];
}

export function caseNames(program: Program, settings: Settings): string[] {
  return listen(program, -1, settings).names;
}

/** Each case runs alone, so it starts with fresh static and group-shared variables. */
export function runCase(program: Program, index: number, settings: Settings): CaseOutcome {
  return listen(program, index, settings);
}
