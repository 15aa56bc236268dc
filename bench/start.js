import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { ms, race, report, startProcess, withFolder } from './support.js';

async function bench(folder) {
  let files = 0;
  let running;

  /** Each start has a new database, so Handset also migrates it and creates its first device. */
  const contender = (args) => async () => {
    await running?.stop();
    return async () => {
      running = await startProcess([...args, join(folder, `${files++}.db`)]);
      const [response] = await once(get(`${running.addresses[0]}/healthz`), 'response');
      await once(response.resume(), 'end');
    };
  };
  const { handset, bare } = await race(
    {
      handset: contender(['dist/cli.js', 'serve', '--port', '0', '--db']),
      bare: contender(['bench/baselines/fastify-with-plugins.js']),
    },
    { rounds: 11 },
  );
  await running.stop();

  report(
    'From start to the first reply, against bare Fastify with the same plugins',
    `Handset ${ms(handset)}, bare ${ms(bare)}`,
    handset / bare,
    { atMost: 1.4 },
  );
}

export function run() {
  return withFolder(bench);
}
