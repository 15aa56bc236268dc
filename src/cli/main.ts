#!/usr/bin/env node
// Each command loads what it needs only when it runs, so that --help and a bad flag answer at once.
import { Command } from 'commander';
import { StartError } from '../domain/common/errors.js';
import { manifest } from '../package.js';
import { compactCommand } from './compact.js';
import { fleetCommand } from './fleet.js';
import { runCommand } from './run.js';
import { serveCommand } from './serve.js';
import { watchCommand } from './watch.js';

const program = new Command('handset')
  .description(manifest.description)
  .version(manifest.version)
  .addCommand(serveCommand())
  .addCommand(runCommand())
  .addCommand(fleetCommand())
  .addCommand(watchCommand())
  .addCommand(compactCommand());

// Compose files and CI settings often leave a variable empty to mean that it is not set.
// For a Service named `handset`, Kubernetes sets HANDSET_PORT to its address, as tcp://10.0.0.1:6060.
for (const { envVar } of program.commands.flatMap((command) => command.options)) {
  const unmeant = envVar?.endsWith('_PORT') ? /^$|^(tcp|udp|sctp):\/\// : /^$/;
  if (envVar && unmeant.test(process.env[envVar] ?? '')) {
    delete process.env[envVar];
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
