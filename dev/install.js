// Runs `npm ci` unless the installed packages are those of the lock file. Plain JavaScript, because nothing
// that could run TypeScript is installed yet.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock.json', root);
const lock = readFileSync(new URL('package-lock.json', root), 'utf8');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
  writeFileSync(stamp, lock);
}
