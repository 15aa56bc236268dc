// From a sink's settings to its messages. Whatever is wrong with the settings is refused here.
import { fieldError, quote } from '../common/errors.js';
import { keysOf } from '../common/schema.js';
import { MEGABYTE } from '../common/sizes.js';
import type { Event, EventType } from '../events.js';
import { type Fill, Placeholders, withStandIns } from './placeholders.js';
import type { Protocol, Receiver } from './receiver.js';
import {
  DEFAULT_SUBJECT,
  DEFAULT_TOPIC,
  type Message,
  type NewSink,
  Undeliverable,
} from './schema.js';

const ONLY_FOR = {
  batch: 'http',
  headers: 'http',
  secret: 'http',
  topic: 'mqtt',
  subject: 'nats',
} as const;

/** In characters. Past these a receiver would drop the connection, and others' events with it. */
const LONGEST_ADDRESS: Record<Protocol, number> = { http: 8000, mqtt: 8000, nats: 1000 };
const LARGEST_BODY = 16 * MEGABYTE;

export class Composer {
  private readonly address: Fill;
  private readonly body?: Fill;
  private readonly hasPlaceholders: boolean;
  /** At most how many times a body repeats its event. */
  private readonly growth: number;

  constructor(
    private readonly settings: NewSink,
    private readonly receiver: Receiver,
    events: EventType[],
  ) {
    checkFields(settings, receiver.protocol);
    const inAddress = new Placeholders(fieldOfAddress(receiver.protocol), events);
    const inBody = new Placeholders('template', events);
    this.address = addressOf(settings, receiver, inAddress);
    this.body = settings.template === undefined ? undefined : inBody.json(templateOf(settings));
    this.hasPlaceholders = inAddress.count + inBody.count > 0;
    this.growth = Math.max(1, inBody.count);

    if (settings.batch !== undefined && inAddress.count > 0) {
      const detail = 'A URL with placeholders is for one event, so it cannot go with "batch".';
      throw fieldError('KErrArgument', 'batch', detail);
    }
  }

  /** The address and the body for one event, which is given as JSON. */
  compose(json: string): Omit<Message, 'id'> {
    if (this.body && json.length * this.growth > LARGEST_BODY) {
      throw new Undeliverable('The event is too large for the template.');
    }
    const event: Event = this.hasPlaceholders ? JSON.parse(json) : undefined;
    const address = this.address(event);
    if (address === '' || address.length > LONGEST_ADDRESS[this.receiver.protocol]) {
      const field = fieldOfAddress(this.receiver.protocol);
      throw new Undeliverable(`The event would make the ${field} empty or too long.`);
    }
    return { address, body: this.body?.(event) ?? json };
  }

  join(bodies: string[]): string {
    return this.settings.batch === undefined ? bodies.join('') : `[${bodies}]`;
  }
}

function checkFields(settings: NewSink, protocol: Protocol): void {
  for (const field of keysOf(ONLY_FOR)) {
    if (settings[field] !== undefined && ONLY_FOR[field] !== protocol) {
      const detail = `"${field}" is for ${ONLY_FOR[field]} sinks, and this is ${protocol}.`;
      throw fieldError('KErrArgument', field, detail);
    }
  }
}

/** A template that was quoted once too often means what it would without the quotes. */
function templateOf({ template }: NewSink): unknown {
  try {
    return typeof template === 'string' && /^\s*[[{]/.test(template)
      ? JSON.parse(template)
      : template;
  } catch {
    return template;
  }
}

function fieldOfAddress(protocol: Protocol): string {
  return { http: 'url', mqtt: 'topic', nats: 'subject' }[protocol];
}

function addressOf(settings: NewSink, { protocol, rest }: Receiver, holes: Placeholders): Fill {
  const { topic = DEFAULT_TOPIC, subject = DEFAULT_SUBJECT } = settings;
  if (protocol === 'mqtt') {
    if (!/^[^$#+\p{C}][^#+\p{C}]*$/u.test(withStandIns(topic))) {
      const detail = `${quote(topic)} is no topic to publish to, which has no + or #, and no $ first.`;
      throw fieldError('KErrArgument', 'topic', detail);
    }
    return holes.text(topic, (value) => value.replace(/[/+#$%\p{C}]/gu, percentEncode));
  }

  if (protocol === 'nats') {
    const tokens = withStandIns(subject).split('.');
    if (!tokens.every((token) => /^[^\s*>$\p{C}]+$/u.test(token))) {
      const detail = `${quote(subject)} is no subject to publish to, which has words between dots, and no space, *, > or $.`;
      throw fieldError('KErrArgument', 'subject', detail);
    }
    return holes.text(subject, (value) => value.replace(/[.\s*>$%\p{C}]/gu, percentEncode) || '_');
  }

  const fill = holes.text(rest.startsWith('/') ? rest : `/${rest}`, (value) =>
    // A segment of dots alone would climb the path.
    value.replace(/^\.+$|[^\w.~-]/gu, percentEncode),
  );
  return (event) => fill(event).replace(/[^!-~]|["<>\\`{}]/gu, percentEncode);
}

function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}
