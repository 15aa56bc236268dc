import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { temporaryFolder } from './server.js';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** A project with the packed package in it. Dependencies are linked, so SQLite is not compiled. */
export function projectWithPackage(optional = []) {
  const folder = temporaryFolder();
  const tarball = String(
    execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder]),
  ).trim();
  const installed = join(folder, 'node_modules', manifest.name);
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1'], { cwd: folder });
  for (const name of [...Object.keys(manifest.dependencies), ...optional]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link);
  }
  return { folder, installed };
}
