// Writes every generated file from the built server's schemas.
import { writeFileSync } from 'node:fs';
import { generateFiles } from './generated.js';

for (const [path, text] of Object.entries(await generateFiles())) {
  writeFileSync(path, text);
}
