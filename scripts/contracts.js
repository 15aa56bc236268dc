// Writes the contracts from the schemas in src/. It needs no build, because the build needs the contracts.
import { writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const { module } = await runnerImport('./scripts/contract-files.js');
for (const [path, text] of Object.entries(module.contractFiles)) {
  writeFileSync(path, text);
}
