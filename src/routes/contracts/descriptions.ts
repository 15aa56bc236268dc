import { CHANNELS } from '../../domain/events.js';
import type { EventName } from '../emissions.js';
import type { Operation } from '../operation.js';

/** What an operation does, which events it causes and who may call it, as three paragraphs. */
export function descriptionOf(operation: Operation): string {
  const events = eventsOf(operation);
  const paragraphs = [
    operation.description,
    events && describeEvents(events),
    describeAccess(operation),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

/** Only a read is taken to cause none without saying so. */
export function eventsOf({ emits, method }: Operation): EventName[] | undefined {
  return emits || method === 'GET' ? [...new Set(emits)] : undefined;
}

function describeEvents(events: EventName[]): string {
  const byChannel = new Map<string, string[]>();
  for (const [channel = '', type = ''] of events.map((name) => name.split('.'))) {
    byChannel.set(channel, [...(byChannel.get(channel) ?? []), type]);
  }
  const whole = [...byChannel.keys()].filter((channel) => byChannel.get(channel)?.includes('*'));
  if (whole.length === CHANNELS.length) {
    return 'It can cause events on every channel.';
  }

  const causes = [...byChannel]
    .filter(([channel]) => !whole.includes(channel))
    .map(([channel, types]) => `${listOf(types)} on the \`${channel}\` channel`);
  if (whole.length > 0) {
    causes.push(`events on the ${listOf(whole)} ${whole.length > 1 ? 'channels' : 'channel'}`);
  }
  const sentences = causes.map((cause, index) => `It can ${index ? 'also ' : ''}cause ${cause}.`);
  return sentences.join(' ') || 'It causes no events.';
}

function describeAccess({ access }: Operation): string {
  if (access === 'public') {
    return 'It needs no token.';
  }
  if (access === 'tester') {
    return 'Only the tester may call it.';
  }
  if (access.length === 0) {
    return 'The tester and any app may call it.';
  }
  const noun = access.length > 1 ? 'capabilities' : 'capability';
  return `The tester may call it, and so may an app with the ${listOf(access)} ${noun}.`;
}

function listOf(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  const last = quoted.pop();
  return [quoted.join(', '), last].filter(Boolean).join(' and ');
}
