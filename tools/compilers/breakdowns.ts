/** Tells a compiler that broke down from one that refused the source. No failure test may pass on the first. */
import type { Ending } from '../programs/start.ts';
import { isWindowsException } from '../cli/status.ts';

interface Sign {
  /** Matches one line of what the compiler printed. */
  readonly pattern: RegExp;
  readonly cause: string;
}

const INTERNAL = 'the compiler reported an internal error';
const UNLOADED = 'the compiler could not be loaded';
const EXHAUSTED = 'the compiler ran out of memory';
const UNEXPLAINED = 'the compiler failed for a reason of its own';
const CRASHED = 'the compiler crashed';

/** A message that has words of the source, as `#error` does, starts with its place, and so matches none of these. */
const SIGNS: readonly Sign[] = [
  // DXC's exception filter, and the handlers in dxcompilerobj.cpp and dxc.cpp.
  { pattern: /^Internal compiler error: cannot not load /, cause: UNLOADED },
  { pattern: /^(dxc failed : |(fatal )?error: )?Internal compiler error\b/i, cause: INTERNAL },
  { pattern: /^dxc failed : Out of Memory|^[A-Za-z ]+ failed - out of memory/, cause: EXHAUSTED },
  {
    pattern: /^dxc failed : error code 0x|^[A-Za-z ]+ failed - (unknown|unable to retrieve) error/,
    cause: UNEXPLAINED,
  },
  {
    pattern: /^(?!.*: ).*\.(dll|so|dylib) failed to load|^dxil\.dll path .* could not be found/,
    cause: UNLOADED,
  },
  // LLVM's ErrorHandling.cpp and assert.cpp, as DXC has them.
  {
    pattern: /^(error: )?(LLVM ERROR: |UNREACHABLE executed|\S*cast\w*<X>\(\) argument of)/,
    cause: INTERNAL,
  },
  {
    pattern: /^Error: assert\(|^Assertion failed\b|^\S+: \S+:\d+: .*Assertion `.*' failed\.$/,
    cause: INTERNAL,
  },
  // DXC's SPIR-V back end.
  { pattern: /^(\S+:\d+:\d+: )?note: please file a bug report on /, cause: INTERNAL },
  {
    pattern: /^(dxc failed : )?SPIR-V CodeGen not available/,
    cause:
      'this DXC was built without SPIR-V; those from GitHub and from the Vulkan SDK have it, and the one in the Windows SDK does not',
  },
  // The system.
  {
    pattern:
      /^(dxc failed : |(fatal )?error: ).*(No space left on device|not enough space on the disk|Too many open files|Cannot allocate memory)/,
    cause: UNEXPLAINED,
  },
  // FXC.
  {
    pattern: /^(.*\([\d,-]+\): )?(internal error: |error X8000: D3D\w* Internal Compiler Error)/,
    cause: INTERNAL,
  },
  // The loaders of Linux, macOS and Wine, a C++ runtime, and a shell that runs a wrapper.
  { pattern: /^[^:]+: (error while loading shared libraries|symbol lookup error): /, cause: UNLOADED },
  { pattern: /^[^:]+: [^:]+: version [`'].*' not found \(required by /, cause: UNLOADED },
  {
    pattern: /^dyld(\[\d+\])?: |^(\w+:)?err:module:(import_dll|loader_init)|^cannot load \S+\.dll/,
    cause: UNLOADED,
  },
  { pattern: /^wine: (cannot find|could not load|failed to start|Bad EXE format)/, cause: UNLOADED },
  { pattern: /^wine: Unhandled |^Stack dump:|^terminate called |^libc\+\+abi: terminating/, cause: CRASHED },
];

/** What Docker, a shell and `cmd.exe` give when they cannot run or find a program. */
const NOT_STARTED = [125, 126, 127, 9009];
/** A shell's 128 + SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGKILL, SIGSEGV and SIGTERM. DXC's own are below 32. */
const WRAPPED_SIGNALS = [132, 133, 134, 135, 136, 137, 139, 143];

/** Why a compiler that did not succeed is at fault itself, if it is. `lines` are its own words, without quoted source. */
export function breakdownOf(ending: Ending, lines: readonly string[]): string | undefined {
  if (ending.kind === 'unstarted') return `cannot start the compiler: ${ending.cause}`;
  if (ending.kind === 'signalled') return `${CRASHED} (${ending.signal})`;
  const { status } = ending;
  const sign = SIGNS.find(({ pattern }) => lines.some((line) => pattern.test(line)));
  if (sign) return sign.cause;
  if (isWindowsException(status) || WRAPPED_SIGNALS.includes(status)) return `${CRASHED} (${status})`;
  if (NOT_STARTED.includes(status)) return `${UNLOADED} (status ${status})`;
  return lines.length === 0 ? `the compiler failed with status ${status}, and did not say why` : undefined;
}
