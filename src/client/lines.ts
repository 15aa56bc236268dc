import type { Schemas } from './types.js';

/** An event as one line for a terminal. */
export function eventLine({ seq, time, channel, type, appId, data }: Schemas['Event']): string {
  const name = `${channel}.${type}${appId === undefined ? '' : ` (app ${appId})`}`;
  const fields = Object.entries(data).map(([key, value]) => `${key}=${wordOf(value)}`);
  return printable(`${time}  #${seq}  ${name}  ${fields.join(' ')}`.trimEnd());
}

function wordOf(value: unknown): string {
  return typeof value === 'string' && /^[\w.:/-]+$/.test(value) ? value : JSON.stringify(value);
}

/** Escapes what would steer a terminal, start a line, or be illegal in XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
