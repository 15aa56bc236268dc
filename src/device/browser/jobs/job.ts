// Work on a control that goes on outside commands, and reports back as commands.
import type { Static, TObject, TProperties } from 'typebox';
import { browserStore } from '../../../db/browser/stores.js';
import { TESTER } from '../../../domain/apps.js';
import type { Answer, QuestionType } from '../../../domain/browser/questions.js';
import { HandsetError } from '../../../domain/common/errors.js';
import type { Engine } from '../../engine/engine.js';
import { DeviceHandle } from '../../engine/handle.js';
import type { Phone } from '../../engine/phone.js';
import {
  asOwner,
  type Control,
  changeControl,
  findControl,
  observes,
} from '../controls/control.js';
import { putQuestion } from '../controls/questions.js';
import type { Place } from '../runtime.js';
import { endJobs } from './hand-over.js';

/** Calls back once, when a commit leaves the phone without something, or the phone goes. */
export function whenGone(
  device: DeviceHandle,
  space: number,
  isThere: (phone: Phone) => boolean,
  callback: () => void,
): () => void {
  let stopWatching = () => {};
  function end(): void {
    stopWatching();
    callback();
  }
  function check(): void {
    try {
      if (device.read((phone) => phone.space === space && isThere(phone))) {
        return;
      }
    } catch {
      // The device was deleted.
    }
    end();
  }

  try {
    stopWatching = device.watch({ caller: TESTER, changed: check, ended: end });
    check();
  } catch {
    end();
  }
  return stopWatching;
}

function jobEnded(): HandsetError {
  return new HandsetError('KErrCancel', 'It was cancelled.');
}

/** It lives for as long as its control's row names it. After that, everything it tries fails. */
export class Job {
  readonly device: DeviceHandle;
  /** How many resources it has asked for. */
  requests = 0;
  /** How long servers have kept it waiting, in real time. */
  waited = 0;
  private readonly life = new AbortController();
  private readonly sleepers = new Map<number, (answer?: Answer) => void>();
  private readonly owned = new Set<{ close(): void }>();
  private readonly stopWatching: () => void;

  constructor(
    readonly engine: Engine,
    readonly place: Place,
    readonly id: number,
    readonly loadId?: number,
  ) {
    this.device = new DeviceHandle(engine, { deviceId: place.deviceId });
    const isWanted = (phone: Phone) => this.isWanted(phone);
    this.stopWatching = whenGone(this.device, place.space, isWanted, () => this.end());
  }

  get signal(): AbortSignal {
    return this.life.signal;
  }

  read<T>(view: (control: Control) => T): T {
    this.signal.throwIfAborted();
    return this.device.read((phone) => {
      const control = findControl(phone, this.place.browserId);
      return asOwner(control, () => view(control));
    });
  }

  async run<T>(command: (control: Control) => T): Promise<T> {
    this.signal.throwIfAborted();
    return this.device.interrupt((phone) => {
      if (!this.isWanted(phone)) {
        throw jobEnded();
      }
      return changeControl(phone, this.place.browserId, command);
    });
  }

  /** Ends the job in its last command, so that no reply falls between the two. */
  conclude(command?: (control: Control) => unknown): Promise<void> {
    return this.run((control) => {
      endJobs(control, ({ id }) => id === this.id);
      command?.(control);
    });
  }

  /** Waits for the host or the clock. `arrange` gives the ticket that `wakeJob` will be called with. */
  async sleep(arrange: (control: Control) => number): Promise<Answer | undefined> {
    const answer = await new Promise<Answer | undefined>((resolve, reject) => {
      const arranging = this.run((control) => {
        this.sleepers.set(arrange(control), resolve);
        for (const job of control.row.jobs.filter(({ id }) => id === this.id)) {
          job.waits++;
        }
      });
      arranging.catch(reject);
    });
    this.signal.throwIfAborted();
    return answer;
  }

  wake(ticket: number, answer?: Answer): void {
    this.sleepers.get(ticket)?.(answer);
    this.sleepers.delete(ticket);
  }

  /** Undefined for a no, which is also what no observer and no answer in time come to. */
  async ask<Fields extends TProperties>(
    type: QuestionType<Fields>,
    fields: NoInfer<Static<TObject<Fields>>>,
  ): Promise<Answer | undefined> {
    if (!this.read((control) => observes(control, type))) {
      return undefined;
    }
    return this.sleep((control) => putQuestion(control, this.id, type, fields));
  }

  /** Closes it when the job ends, unless it is disowned first. */
  own(thing: { close(): void }): void {
    this.owned.add(thing);
    if (this.signal.aborted) {
      thing.close();
    }
  }

  disown(thing: { close(): void }): void {
    this.owned.delete(thing);
  }

  /** Runs a command that gives it another owner, and closes it if that fails. */
  async handOver(thing: { close(): void }, command: (control: Control) => unknown): Promise<void> {
    this.disown(thing);
    try {
      await this.run(command);
    } catch (error) {
      thing.close();
      throw error;
    }
  }

  end(): void {
    // A job that is unwanted from the start ends before its constructor has.
    this.stopWatching?.();
    this.life.abort(jobEnded());
    for (const ticket of this.sleepers.keys()) {
      this.wake(ticket);
    }
    for (const thing of this.owned) {
      thing.close();
    }
    this.owned.clear();
  }

  private isWanted(phone: Phone): boolean {
    const { space, browserId } = this.place;
    const row = phone.space === space ? browserStore.get(phone, browserId) : undefined;
    return row?.jobs.some(({ id }) => id === this.id) ?? false;
  }
}
