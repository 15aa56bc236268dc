#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { type Config, serveOptions, variableOf } from './config.js';
import { StartError } from './domain/errors.js';

const { version, description } = createRequire(import.meta.url)('../package.json');

async function serve(config: Partial<Config>): Promise<void> {
  // Checked here, because commander's own refusal would print the token.
  if (config.token !== undefined && !/^[\x21-\x7e]+$/.test(config.token)) {
    throw new StartError('The token must be printable ASCII, without spaces.');
  }

  // Loaded only now, so that --help and a bad flag answer at once.
  const { startServer } = await import('./server.js');
  const server = await startServer(config);

  for (const signal of ['SIGTERM', 'SIGINT']) {
    // A terminal and npm may each pass the same signal on, so a second one is not an order to abort.
    process.on(signal, server.close);
  }

  console.log(`Handset is listening on ${server.url}`);
  console.log(`API reference: ${server.url}/docs`);
  if (server.proxyUrl) {
    console.log(`Proxy: ${server.proxyUrl}`);
  }
  for (const url of server.slpUrls) {
    console.log(`SLP: ${url}`);
  }
  if (server.generatedToken) {
    console.log(`Token: ${server.generatedToken}`);
  }
}

const program = new Command('handset').description(description).version(version);
const serveCommand = program.command('serve').description('start the server').action(serve);

for (const option of serveOptions()) {
  serveCommand.addOption(option);
  // Compose files and CI settings often leave a variable empty to mean that it is not set.
  if (process.env[variableOf(option)] === '') {
    delete process.env[variableOf(option)];
  }
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartError)) {
    throw error;
  }
  console.error(error.message);
  process.exitCode = 1;
}
