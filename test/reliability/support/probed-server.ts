import { serveInProcessOfItsOwn } from '../../support/process.js';

const PROBE = new URL('probe.js', import.meta.url);

/** A server in a process of its own, with that process's id and a way to weigh it. */
export async function probedServer(args) {
  const env = { NODE_OPTIONS: `--expose-gc --import=${PROBE}` };
  const server = await serveInProcessOfItsOwn(args, env);
  const pid = Number((await server.printed(/^pid (\d+)\n/m))[1]);
  let readings = 0;

  /** In bytes, after a garbage collection. */
  async function memory() {
    process.kill(pid, 'SIGUSR2');
    const [, json] = await server.printed(new RegExp(`^memory ${++readings} (.*)\n`, 'm'));
    return JSON.parse(json);
  }
  return Object.assign(server, { pid, memory });
}
