import { wearsLabel } from '../device/devices/service.js';
import type { Engine } from '../device/engine/engine.js';
import type { Phone } from '../device/engine/phone.js';
import type { Listener } from '../device/engine/watchers.js';
import { HandsetError, problemOf } from '../domain/common/errors.js';
import { MEGABYTE } from '../domain/common/sizes.js';
import type { EventTest } from '../domain/events.js';
import type { Outlet } from './outlets.js';
import { CLOSINGS, messageOf } from './subscription.js';

/** No one cursor could say where in all the logs a reader is, so what it has yet to take is in memory. */
const MOST_BEHIND = 8 * MEGABYTE;

/** Feeds one reader the events of every device, straight from their commits. */
export class AllEventsReader implements Listener {
  /** The commands whose device had the label when they ran. By their commit it may be gone. */
  private readonly labelled = new WeakSet<Phone>();

  constructor(
    private readonly outlet: Outlet,
    private readonly label: string | undefined,
    private readonly matches: EventTest,
  ) {}

  start(engine: Engine): void {
    this.outlet.onClose(engine.watchers.listen(this));
    this.outlet.greet();
  }

  logging(phone: Phone): void {
    if (this.label !== undefined && wearsLabel(phone, this.label)) {
      this.labelled.add(phone);
    }
  }

  committed(phone: Phone): void {
    if (!this.outlet.isOpen || (this.label !== undefined && !this.labelled.has(phone))) {
      return;
    }
    for (const event of phone.events.filter(this.matches)) {
      if (this.outlet.buffered > MOST_BEHIND) {
        const detail = `This reader fell over ${MOST_BEHIND / MEGABYTE} MB behind, and is sent no more. Narrow the filter, or use a sink, which waits.`;
        this.outlet.fail(problemOf(new HandsetError('KErrOverflow', detail)));
        return;
      }
      this.outlet.send(messageOf(phone.row.id, event));
    }
  }

  shuttingDown(): void {
    this.outlet.close(CLOSINGS.shutdown);
  }
}
