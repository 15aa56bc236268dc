import { Command, InvalidArgumentError } from 'commander';
import { type Config, serveOptions } from '../config.js';
import { StartError } from '../domain/common/errors.js';
import { checkToken } from './common.js';
import { paceHeapGrowth } from './heap.js';

export function serveCommand(): Command {
  const command = new Command('serve').description('start the server').action(serve);
  for (const option of serveOptions()) {
    command.addOption(option);
  }
  return command;
}

async function serve(config: Partial<Config>): Promise<void> {
  checkToken(config.token);
  const { startServer } = await import('../server.js');
  const server = await startServer(config);
  // Only now, because code that was cached under other flags is compiled again.
  paceHeapGrowth();

  for (const signal of ['SIGTERM', 'SIGINT']) {
    // A terminal and npm may each pass the same signal on, so a second one is not an order to abort.
    process.on(signal, server.close);
  }

  // Whoever started the server may stop reading once it has the address.
  process.stdout.on('error', () => {});
  process.stderr.on('error', () => {});

  console.log(`Handset is listening on ${server.url}`);
  console.log(`API reference: ${server.url}/docs`);
  for (const { label, url } of server.others) {
    console.log(`${label}: ${url}`);
  }
  if (server.generatedToken) {
    console.log(`Token: ${server.generatedToken}`);
  }
}

/** Reads a program's options with the flags' own parsers, so that both obey the same rules. */
export function parseServeOptions(given: object): Partial<Config> {
  const flags = new Map(serveOptions().map((option) => [option.attributeName(), option]));
  const config: Record<string, unknown> = {};

  for (const [name, value] of Object.entries(given)) {
    const flag = flags.get(name);
    if (!flag) {
      throw new StartError(`Unknown option "${name}". There are: ${[...flags.keys()].join(', ')}.`);
    }
    if (value === undefined) {
      continue;
    }
    try {
      config[name] = flag.parseArg
        ? flag.parseArg<unknown>(String(value), undefined)
        : String(value);
    } catch (error) {
      throw error instanceof InvalidArgumentError
        ? new StartError(`The option "${name}" is not valid. ${error.message}`)
        : error;
    }
  }
  checkToken(config.token as string | undefined);
  return config;
}
