import { once } from 'node:events';
import { Command, InvalidArgumentError } from 'commander';
import type { Channel, EventType, StreamState } from '../client/index.js';
import { StartError } from '../domain/common/errors.js';
import { checkToken, interruption, tokenOption, urlOption } from './common.js';

interface WatchOptions {
  url: string;
  token?: string;
  json?: boolean;
  channels?: Channel[];
  types?: EventType[];
  after?: number;
}

export function watchCommand(): Command {
  const list = (text: string) => text.split(',');
  return new Command('watch')
    .description("print a device's events as they happen")
    .argument('[device]', 'its id', 'default')
    .addOption(urlOption('the server').default('http://127.0.0.1:6060'))
    .addOption(tokenOption())
    .option('--json', 'print each event as one line of JSON')
    .option('--channels <names>', 'only these, comma-separated', list)
    .option('--types <names>', 'only these, comma-separated', list)
    .option('--after <seq>', 'begin after this event, and not from now', sequenceNumber)
    .action(watch);
}

function sequenceNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) {
    throw new InvalidArgumentError('It must be a whole number.');
  }
  return Number(text);
}

async function watch(device: string, options: WatchOptions): Promise<void> {
  const { url, token, json, ...filters } = options;
  checkToken(token);
  const { createClient } = await import('../client/index.js');
  const { eventLine } = await import('../client/lines.js');
  const signal = interruption();

  // Standard output has events alone, so that it can be piped.
  const notes: Partial<Record<StreamState, string>> = {
    open: `Watching ${device} at ${url}`,
    reconnecting: 'The connection was lost. Trying again…',
  };
  try {
    const phone = createClient({ url, token }).device(device);
    const events = await phone.subscribe({
      ...filters,
      signal,
      onState: (state) => notes[state] && console.error(notes[state]),
      onGap: () => console.error('The events asked for are not in the log. Going on from now.'),
    });
    for await (const event of events) {
      if (!process.stdout.write(`${json ? JSON.stringify(event) : eventLine(event)}\n`)) {
        await once(process.stdout, 'drain', { signal });
      }
    }
  } catch (error) {
    if (!signal.aborted) {
      throw new StartError((error as Error).message);
    }
  }
}
