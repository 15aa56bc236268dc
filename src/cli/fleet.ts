import { Command, InvalidArgumentError, Option } from 'commander';
import { integer, listOf } from '../config.js';
import { Duration, secondsOf } from '../domain/common/duration.js';
import { interruption, serverUrl, tokenOption } from './common.js';
import type { FleetOptions } from './fleet-part.js';

const MOST_COPIES = 100_000_000;

export function fleetCommand(): Command {
  const urls = new Option(
    '--url <urls>',
    'running servers, which share the count; default: its own',
  );
  return (
    new Command('fleet')
      .description('play a scenario, copy its phone many times, and run the copies in real time')
      .argument('<scenario>', 'sets up the phone to copy, in YAML or JSON')
      .requiredOption('--count <number>', 'how many phones', integer(1, MOST_COPIES))
      .option('--stagger <seconds>', 'spread them over this much of the route', seconds)
      .option('--duration <seconds>', 'stop after this long; default: at Ctrl-C', seconds)
      .option('--id <id>', "the fleet's id; default: the scenario's file name")
      .option('--sink <url>', 'deliver their events there: http, mqtt or nats')
      .option('--types <types>', 'only these event types, comma-separated')
      .option('--batch <number>', 'send arrays of up to this many events', integer(1, 1000))
      .option('--over-phone', "hold a phone's events while it has no coverage")
      .addOption(urls.env('HANDSET_URL').argParser(listOf(serverUrl)))
      .addOption(tokenOption())
      .option('--keep', 'leave the fleet and its sink running')
      .addHelpText(
        'after',
        '\nExits with 1 if a step fails or the sink misses events, and with 2 if it cannot run.',
      )
      // Commander's 1 for a bad flag would read as a failed run.
      .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
      .action(async (file: string, options: FleetOptions) => {
        const signal = interruption();
        // A terminal and npm may each pass the same signal on, and the second must not stop the tidying.
        process.on('SIGINT', () => {});
        const { runFleet } = await import('./fleet-run.js');
        process.exitCode = await runFleet(file, options, signal);
      })
  );
}

function seconds(text: string): number {
  if (!new RegExp(Reflect.get(Duration, 'pattern')).test(text)) {
    throw new InvalidArgumentError('It must be seconds, or a duration such as 90s or 1h30m.');
  }
  return secondsOf(text);
}
