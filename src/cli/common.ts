import { InvalidArgumentError, Option } from 'commander';
import { StartError } from '../domain/common/errors.js';

export function urlOption(description: string): Option {
  return new Option('--url <url>', description).env('HANDSET_URL').argParser(serverUrl);
}

export function serverUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InvalidArgumentError('It must look like http://127.0.0.1:6060.');
  }
  return url.origin + url.pathname;
}

export function tokenOption(): Option {
  return new Option('--token <token>', "that server's token").env('HANDSET_TOKEN');
}

/** Not an option's parser, because commander's refusal would print the token. */
export function checkToken(token: string | undefined): void {
  if (token !== undefined && !/^[\x21-\x7e]+$/.test(token)) {
    throw new StartError('The token must be printable ASCII, without spaces.');
  }
}

/** Aborts on Ctrl-C, on SIGTERM, and when whatever reads standard output has gone. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const abort = () => controller.abort();
  process.once('SIGINT', abort).once('SIGTERM', abort);
  process.stdout.on('error', abort);
  return controller.signal;
}
