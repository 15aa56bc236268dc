import type { Database } from '../../db/common/database.js';
import type { Store } from '../../db/common/store.js';
import type { EventType } from '../../domain/events.js';
import type { Phone } from './phone.js';
import type { RuntimeType } from './runtime.js';

export interface TimerType {
  /** Stored with each timer, so a released kind must keep its name. */
  kind: string;
  fire(phone: Phone, key: number): void;
}

/**
 * All that a part of the phone brings with it. Hooks run inside the command that caused them.
 * A service that offers the others a hook of its own declares it by adding to this interface.
 */
export interface Service {
  /** Its state, which snapshots carry. */
  stores: Store[];
  events: EventType[];
  timers?: TimerType[];
  runtime?: RuntimeType;
  /** Writes the first state, at creation and reset. Events emitted here are dropped. */
  setUp?(phone: Phone): void;
  reboot?(phone: Phone): void;
  /** The date was set, moving by `shift` milliseconds. Timers have already moved with it. */
  dateSet?(phone: Phone, shift: number): void;
  /** For a service that has real sockets. */
  network?: {
    /** Whether an exchange is live, which a clock advance then waits for. */
    isWaiting(phone: Phone): boolean;
    devicesWithSockets(db: Database): string[];
    /** After a restart or a restore, the sockets that its rows name are gone. */
    socketsLost(phone: Phone): void;
  };
  /** Refuses restored rows that pass their schemas but contradict each other. */
  verify?(phone: Phone): void;
}
