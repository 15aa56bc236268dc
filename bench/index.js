// Runs every benchmark, or those named: `npm run bench -- calendar`.
import { cpus } from 'node:os';
import { install } from '../scripts/install.js';

const ALL = [
  'requests',
  'events',
  'start',
  'devices',
  'calendar',
  'proxy',
  'driving',
  'location',
  'sky',
  'stalls',
  'fleets',
  'reference',
];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;

install('bench', 'Installing the load generator and the baselines…');
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
for (const name of names) {
  if (!ALL.includes(name)) {
    throw new Error(`There is no benchmark "${name}". There are: ${ALL.join(', ')}.`);
  }
  const { run } = await import(`./${name}.js`);
  await run();
}
