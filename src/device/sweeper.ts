import type { Database } from '../db/database.js';
import { abandonSpace, sweepSpace } from '../db/spaces.js';
import { startSlice } from './real-time.js';
import type { Runner } from './runner.js';

const ROWS_PER_STEP = 500;

/** Deletes, in the background, the rows that deletes, resets and restores leave behind. */
export class Sweeper {
  private isQueued = false;

  constructor(
    private readonly db: Database,
    private readonly runner: Runner,
  ) {}

  start(): void {
    if (this.isQueued) {
      return;
    }
    this.isQueued = true;

    const slice = this.runner.submit('slice', (afterCommit) => {
      this.isQueued = false;
      const isTimeUp = startSlice();
      while (sweepSpace(this.db, ROWS_PER_STEP)) {
        if (isTimeUp()) {
          afterCommit(() => this.start());
          return;
        }
      }
    });
    // The rows stay marked, so the next start of the sweeper or the server takes them.
    slice.catch(() => {
      this.isQueued = false;
    });
  }

  /** Gives up a space that was being filled. If even this fails, the next start of the server will. */
  discard(space: number): void {
    const slice = this.runner.submit('slice', () => abandonSpace(this.db, space));
    slice.then(
      () => this.start(),
      () => {},
    );
  }
}
