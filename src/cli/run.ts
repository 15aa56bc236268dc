import { Command } from 'commander';
import { interruption, tokenOption, urlOption } from './common.js';
import type { RunOptions } from './run-files.js';

export function runCommand(): Command {
  return (
    new Command('run')
      .description('run scenarios, each on a new device')
      .argument('<files...>', 'scenarios in YAML or JSON, or folders of them')
      .addOption(urlOption('a running server; without it, each file gets its own'))
      .addOption(tokenOption())
      .option('--junit <file>', 'write a JUnit XML report')
      .option('--events <file>', 'write the event log, as JSON lines')
      .option('--verbose', 'print the events of each step')
      .option('--keep', 'leave the devices on the running server')
      .addHelpText(
        'after',
        '\nExits with 0 if all pass, 1 if a step fails, and 2 if they cannot run.',
      )
      // Commander's 1 for a bad flag would read as a failed step.
      .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
      .action(async (files: string[], options: RunOptions) => {
        const { runFiles } = await import('./run-files.js');
        process.exitCode = await runFiles(files, options, interruption());
      })
  );
}
