import TinyQueue from 'tinyqueue';
import type { Database } from '../../db/common/database.js';
import { inSavepoint, inTransaction } from '../../db/common/transactions.js';
import { shuttingDown } from '../../domain/common/errors.js';
import { startSlice } from './slices.js';

/**
 * Requests, the timers of real-time clocks, and steps of bulk work each queue apart. Every lane has
 * its own share of each batch, so none can starve another.
 */
const LANES = ['command', 'timer', 'slice'] as const;
export type Lane = (typeof LANES)[number];

export interface Place {
  lane: Lane;
  /** The device that it writes to, if that exists yet. */
  deviceId?: string;
  /** Lower ranks run first. Equal ones run in the order that they came. */
  rank?: number;
}

export interface Turn {
  /** The effect runs only if the command commits. */
  afterCommit(effect: () => void): void;
  /** Commits what is done, and runs the command again in a later batch, before any other of its device. */
  runAgain(): void;
}

/** Reads and writes without awaiting. */
export type Command<T> = (turn: Turn) => T;

interface Job extends Place {
  rank: number;
  order: number;
  /** Runs the command, and returns what to do once its transaction has committed. */
  run(): () => void;
  reject(error: unknown): void;
}

/** Why the jobs of one device must wait, and those that do. */
interface Hold {
  readers: number;
  unfinished?: Job;
  waiting: Job[];
}

function newLane(): TinyQueue<Job> {
  return new TinyQueue<Job>([], (a, b) => a.rank - b.rank || a.order - b.order);
}

/** Runs the commands of one turn of the event loop in one transaction, for one fsync. */
export class Runner {
  readonly counts = { commands: 0, commits: 0, failedCommits: 0 };
  private readonly lanes = { command: newLane(), timer: newLane(), slice: newLane() };
  private readonly holds = new Map<string | undefined, Hold>();
  private submitted = 0;
  private scheduled?: NodeJS.Immediate;
  private refused: readonly Lane[] = [];

  constructor(
    private readonly db: Database,
    private readonly hooks: { committed(): void; report(error: unknown): void },
  ) {}

  get isDraining(): boolean {
    return this.refused.length > 0;
  }

  submit<T>({ lane, deviceId, rank = 0 }: Place, command: Command<T>): Promise<T> {
    if (this.refused.includes(lane)) {
      return Promise.reject(shuttingDown());
    }

    return new Promise((resolve, reject) => {
      const run = () => this.run(job, command, resolve);
      const job: Job = { lane, deviceId, rank, order: this.submitted++, run, reject };
      this.enqueue(job);
    });
  }

  /** Keeps every write from a device until the function returned is called. */
  pause(deviceId: string): () => void {
    const hold = this.holdOf(deviceId);
    hold.readers++;
    return () => {
      hold.readers--;
      this.release(deviceId, hold);
    };
  }

  hasWaiting(deviceId: string): boolean {
    return (this.holds.get(deviceId)?.waiting.length ?? 0) > 0;
  }

  /** Ends bulk work at its next slice, so that a shutdown need not wait for it. */
  drain(): void {
    this.refused = ['timer', 'slice'];
  }

  close(): void {
    this.refused = LANES;
    clearImmediate(this.scheduled);
    const queued = LANES.flatMap((lane) => this.lanes[lane].data);
    const waiting = [...this.holds.values()].flatMap((hold) => hold.waiting.splice(0));
    for (const job of [...queued, ...waiting]) {
      job.reject(shuttingDown());
    }
  }

  private enqueue(job: Job): void {
    this.lanes[job.lane].push(job);
    this.schedule();
  }

  private schedule(): void {
    this.scheduled ??= setImmediate(() => {
      this.scheduled = undefined;
      this.runBatch();
      if (LANES.some((lane) => this.lanes[lane].length > 0)) {
        this.schedule();
      }
    });
  }

  private runBatch(): void {
    const first = this.take('command') ?? this.take('timer') ?? this.take('slice');
    if (!first) {
      return;
    }
    const batch = [first];
    const finishers: (() => void)[] = [];

    try {
      inTransaction(this.db, () => {
        for (const lane of LANES) {
          const isTimeUp = startSlice();
          let job = lane === first.lane ? first : this.take(lane, batch);
          while (job) {
            finishers.push(job.run());
            job = isTimeUp() ? undefined : this.take(lane, batch);
          }
        }
      });
    } catch (error) {
      this.counts.failedCommits++;
      this.hooks.report(error);
      for (const job of batch) {
        this.finish(job);
        job.reject(error);
      }
      return;
    }

    this.counts.commits++;
    this.counts.commands += batch.length;
    for (const finish of finishers) {
      finish();
    }
    this.runEffects([this.hooks.committed]);
  }

  /** The next job of a lane that may run. Those of held devices are set aside. */
  private take(lane: Lane, batch?: Job[]): Job | undefined {
    for (let job = this.lanes[lane].pop(); job; job = this.lanes[lane].pop()) {
      const hold = this.holds.get(job.deviceId);
      if (!hold || (hold.readers === 0 && hold.unfinished === job)) {
        batch?.push(job);
        return job;
      }
      hold.waiting.push(job);
    }
    return undefined;
  }

  private run<T>(job: Job, command: Command<T>, resolve: (value: T) => void): () => void {
    const effects: (() => void)[] = [];
    let isDone = true;
    const turn: Turn = {
      afterCommit: (effect) => effects.push(effect),
      runAgain: () => {
        isDone = false;
      },
    };

    const outcome = inSavepoint(this.db, () => command(turn));
    if ('error' in outcome) {
      return () => {
        this.finish(job);
        job.reject(outcome.error);
      };
    }
    if (!isDone && job.deviceId !== undefined) {
      this.holdOf(job.deviceId).unfinished = job;
    }

    return () => {
      this.runEffects(effects);
      if (isDone) {
        this.finish(job);
        resolve(outcome.value);
      } else {
        this.enqueue(Object.assign(job, { lane: 'slice', order: this.submitted++ }));
      }
    };
  }

  private finish(job: Job): void {
    const hold = this.holds.get(job.deviceId);
    if (hold?.unfinished === job) {
      hold.unfinished = undefined;
      this.release(job.deviceId, hold);
    }
  }

  private holdOf(deviceId: string): Hold {
    const hold = this.holds.get(deviceId) ?? { readers: 0, waiting: [] };
    this.holds.set(deviceId, hold);
    return hold;
  }

  private release(deviceId: string | undefined, hold: Hold): void {
    if (hold.readers > 0) {
      return;
    }
    if (!hold.unfinished) {
      this.holds.delete(deviceId);
    }
    for (const job of hold.waiting.splice(0)) {
      this.enqueue(job);
    }
  }

  private runEffects(effects: (() => void)[]): void {
    for (const effect of effects) {
      try {
        effect();
      } catch (error) {
        // The command is durable by now, so its caller must still hear that it succeeded.
        this.hooks.report(error);
      }
    }
  }
}
