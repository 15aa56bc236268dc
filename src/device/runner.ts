import type { Database } from '../db/database.js';
import { inSavepoint, inTransaction } from '../db/transactions.js';
import { shuttingDown } from '../domain/errors.js';
import { startSlice } from './real-time.js';

/** A slice is one step of bulk work. Slices run after commands, and only while time is left. */
export type Lane = 'command' | 'slice';

/** Reads and writes without awaiting. What it passes to `afterCommit` runs only if it commits. */
export type Command<T> = (afterCommit: (effect: () => void) => void) => T;

interface Job {
  /** Runs the command, and returns what to do once its transaction has committed. */
  run(): () => void;
  reject(error: unknown): void;
}

/** Runs every command of one turn of the event loop in one transaction, for one fsync. */
export class Runner {
  readonly counts = { commands: 0, commits: 0, failedCommits: 0 };
  private readonly lanes: Record<Lane, Job[]> = { command: [], slice: [] };
  private scheduled?: NodeJS.Immediate;
  private refused: Lane[] = [];

  constructor(
    private readonly db: Database,
    private readonly report: (error: unknown) => void,
  ) {}

  submit<T>(lane: Lane, command: Command<T>): Promise<T> {
    if (this.refused.includes(lane)) {
      return Promise.reject(shuttingDown());
    }

    return new Promise((resolve, reject) => {
      const run = () => {
        const effects: (() => void)[] = [];
        const outcome = inSavepoint(this.db, () => command((effect) => effects.push(effect)));
        if ('error' in outcome) {
          return () => reject(outcome.error);
        }
        return () => {
          this.runEffects(effects);
          resolve(outcome.value);
        };
      };
      this.lanes[lane].push({ run, reject });
      this.schedule();
    });
  }

  /** Ends bulk work at its next slice, so that a shutdown need not wait for it. */
  refuseSlices(): void {
    this.refused = ['slice'];
  }

  close(): void {
    this.refused = ['command', 'slice'];
    clearImmediate(this.scheduled);
    for (const job of [...this.lanes.command.splice(0), ...this.lanes.slice.splice(0)]) {
      job.reject(shuttingDown());
    }
  }

  private schedule(): void {
    this.scheduled ??= setImmediate(() => {
      this.scheduled = undefined;
      this.runBatch();
      if (this.lanes.slice.length > 0) {
        this.schedule();
      }
    });
  }

  private runBatch(): void {
    // At least one slice joins each batch, so that a stream of commands cannot starve bulk work.
    const batch = [...this.lanes.command.splice(0), ...this.lanes.slice.splice(0, 1)];
    const finishers: (() => void)[] = [];
    const isTimeUp = startSlice();

    try {
      inTransaction(this.db, () => {
        for (const job of batch) {
          finishers.push(job.run());
          if (job === batch.at(-1) && !isTimeUp()) {
            batch.push(...this.lanes.slice.splice(0, 1));
          }
        }
      });
    } catch (error) {
      this.counts.failedCommits++;
      this.report(error);
      for (const job of batch) {
        job.reject(error);
      }
      return;
    }

    this.counts.commits++;
    this.counts.commands += batch.length;
    for (const finish of finishers) {
      finish();
    }
  }

  private runEffects(effects: (() => void)[]): void {
    for (const effect of effects) {
      try {
        effect();
      } catch (error) {
        // The command is durable by now, so its caller must still hear that it succeeded.
        this.report(error);
      }
    }
  }
}
