import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { CACHE, ROOT } from '../paths.ts';

/** Unpacks the tools of Debian unstable on first use, and returns their folder. Nothing is installed. */
export function debianTools(): string {
  const home = join(CACHE, 'debian-unstable');
  if (existsSync(join(home, 'ready'))) return home;
  if (!existsSync('/usr/bin/apt-get')) throw new Error("Debian's build needs a machine with apt-get");
  console.error(`Unpacking Debian's Bazel into ${home}. This takes about a minute and 900 MB, once.`);
  execaSync('bash', [join(ROOT, 'dev/bazel/debian-unstable.sh'), home], { stdio: 'inherit' });
  return home;
}
