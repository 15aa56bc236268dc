import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BadScenario } from './source.js';

/** A JSON file this large is data that a scenario sends. */
const LARGEST_JSON = 16 * 1024 * 1024;

/** The path itself, or the scenarios in a folder and below it, by name. */
export function scenarioFilesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) {
      return [path];
    }
  } catch {
    // Reading it as a scenario says what is wrong.
    return [path];
  }

  let files: string[];
  try {
    files = scenariosIn(path);
  } catch (error) {
    throw new BadScenario(path, undefined, `Cannot read this folder: ${(error as Error).message}`);
  }
  if (files.length === 0) {
    throw new BadScenario(path, undefined, 'This folder has no scenario, in .yaml, .yml or .json.');
  }
  return files;
}

function scenariosIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      return scenariosIn(path);
    }
    return /\.ya?ml$/i.test(path) || (/\.json$/i.test(path) && hasSteps(path)) ? [path] : [];
  });
}

/** Without parsing, so that a scenario with a typo is reported and not passed over. */
function hasSteps(path: string): boolean {
  const text = statSync(path).size > LARGEST_JSON ? '' : readFileSync(path, 'latin1');
  // In UTF-16 every other byte is zero.
  return /\bsteps["']?\s*:\s*\[/i.test(text.replaceAll('\0', ''));
}
