import { hash } from 'node:crypto';
import { MEGABYTE } from '../../domain/common/sizes.js';
import type { LoggedEvent } from '../../domain/events.js';
import type { Composer } from '../../domain/sinks/composer.js';
import type { Message, SinkSettings } from '../../domain/sinks/schema.js';
import { spellEvent } from '../events/subscriptions.js';
import type { Cursor } from './cursor.js';

/** A batch ends early once it is past this many characters. */
const FULL_SIZE = MEGABYTE / 2;

/** The events of one message. It is retried as it is, and its devices send nothing else meanwhile. */
export class Parcel {
  readonly cursors = new Set<Cursor>();
  size = 0;
  /** Whether it tells only of bytes that were counted. */
  isOnlyOfTraffic = true;
  private readonly names: string[] = [];
  private readonly bodies: string[] = [];
  private address = '';

  constructor(
    private readonly settings: SinkSettings,
    private readonly composer: Composer,
  ) {}

  /** How many more events fit. */
  get room(): number {
    return this.size < FULL_SIZE ? (this.settings.batch ?? 1) - this.names.length : 0;
  }

  /** Throws `Undeliverable` for an event that makes no message. */
  add(cursor: Cursor, event: LoggedEvent): void {
    const { address, body } = this.composer.compose(spellEvent(cursor.deviceId, event));
    this.cursors.add(cursor);
    // The log tells a device from an earlier one that had its id, and counted from 1 as well.
    this.names.push(`${cursor.log}_${event.seq}`);
    this.bodies.push(body);
    this.address = address;
    this.size += body.length;
    this.isOnlyOfTraffic &&= event.type.endsWith('linkDataThreshold');
  }

  /** Its id follows from its events, so one id never stands for two contents. */
  message(): Message {
    const { names, address } = this;
    const name = names.length === 1 ? names[0] : hash('sha256', String(names)).slice(0, 32);
    return {
      id: `msg_${this.settings.nonce}_${name}`,
      address,
      body: this.composer.join(this.bodies),
    };
  }
}
