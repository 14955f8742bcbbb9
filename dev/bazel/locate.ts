import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { execaSync } from 'execa';
import { CACHE, ROOT } from '../paths.ts';
import { debianTools } from './debian.ts';

/** Exists once Bazelisk has failed to download Bazel on this machine. */
const USE_DEBIAN = join(CACHE, 'use-debian');
const DOWNLOAD_TIMEOUT = 180_000;

function bazelisk(): string {
  const { getNativeBinary } = createRequire(import.meta.url)('@bazel/bazelisk') as {
    getNativeBinary: () => string;
  };
  return getNativeBinary();
}

/** The Bazel to run. `DX_BAZEL` decides outright: `bazelisk`, `debian`, or a program. */
export function locateBazel(): string {
  const choice = process.env.DX_BAZEL || (existsSync(USE_DEBIAN) ? 'debian' : undefined);
  if (choice === 'bazelisk') return bazelisk();
  if (choice === 'debian') return join(debianTools(), 'bin/bazel');
  if (choice !== undefined) return /[/\\]/.test(choice) ? resolve(choice) : choice;

  const download = execaSync(bazelisk(), ['--version'], {
    cwd: ROOT,
    reject: false,
    timeout: DOWNLOAD_TIMEOUT,
  });
  if (!download.failed) return bazelisk();
  console.error(`Bazelisk cannot download Bazel: ${download.stderr.split('\n').at(-1) || 'no answer'}`);
  const bazel = join(debianTools(), 'bin/bazel');
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(USE_DEBIAN, '');
  console.error(`Using Debian's build from now on. Delete ${USE_DEBIAN} to try Bazelisk again.`);
  return bazel;
}
