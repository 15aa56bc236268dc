import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES, MEETING, perSecond, posting, raceLoads } from './load.js';
import { report, withFolder, withHandset, withProcess } from './support.js';

const STORED = 1000;

function reportAgainstBoth(title, { handset, bare, jsonServer }, atLeast) {
  const ours = `Handset ${perSecond(handset)}`;
  report(`${title}, against bare Fastify`, `${ours}, bare ${perSecond(bare)}`, handset / bare, {
    atLeast,
  });
  report(
    `${title}, against json-server`,
    `${ours}, json-server ${perSecond(jsonServer)}`,
    handset / jsonServer,
    { atLeast: 10 },
  );
}

async function compare(urls) {
  const loads = (loadOf) =>
    Object.fromEntries(Object.entries(urls).map(([name, url]) => [name, loadOf(url)]));

  const reads = await raceLoads(loads((url) => ({ url: `${url}/${STORED / 2}` })));
  reportAgainstBoth('Reading one entry', reads, 0.8);
  const writes = await raceLoads(loads((url) => posting(url, MEETING)));
  reportAgainstBoth('Creating an entry durably', writes, 0.5);
}

async function bench(folder, api, [address]) {
  const entries = [];
  while (entries.length < STORED) {
    const entry = await api('POST', `devices/default/${ENTRIES}`, MEETING);
    entries.push(entry);
  }
  const file = join(folder, 'db.json');
  const numbered = entries.map((entry, index) => ({ ...entry, id: index + 1 }));
  writeFileSync(file, JSON.stringify({ entries: numbered }));

  const bareArguments = [join(folder, 'bare.db'), JSON.stringify(entries[0])];
  await withProcess(['bench/baselines/fastify.js', ...bareArguments], (bare) =>
    withProcess(['bench/baselines/json-server.js', file], (jsonServer) =>
      compare({
        handset: `${address}/v1/devices/default/${ENTRIES}`,
        bare: `${bare}/entries`,
        jsonServer: `${jsonServer}/entries`,
      }),
    ),
  );
}

export function run() {
  return withFolder((folder) => withHandset([], (...handset) => bench(folder, ...handset)));
}
