import type { Database } from '../../db/common/database.js';
import { finishShrinking, isWorthShrinking, shrinkStep } from '../../db/common/free-space.js';
import { abandonSpace, sweepSpace } from '../../db/common/spaces.js';
import type { Runner } from './runner.js';
import { startSlice } from './slices.js';

const ROWS_PER_STEP = 64;

/**
 * Deletes, in the background, the rows that deletes, resets and restores leave behind, and then
 * gives the file's free space back.
 */
export class Sweeper {
  private isQueued = false;
  private isShrinking = false;

  constructor(
    private readonly db: Database,
    private readonly runner: Runner,
  ) {}

  /** Call after any commit, since any may have freed space. */
  check(): void {
    if (!this.isQueued && isWorthShrinking(this.db)) {
      this.start();
    }
  }

  start(): void {
    if (this.isQueued) {
      return;
    }
    this.isQueued = true;

    const slice = this.runner.submit({ lane: 'slice' }, ({ afterCommit }) => {
      this.isQueued = false;
      const isTimeUp = startSlice();
      while (sweepSpace(this.db, ROWS_PER_STEP) || this.shrink()) {
        if (isTimeUp()) {
          afterCommit(() => this.start());
          return;
        }
      }
      if (this.isShrinking) {
        this.isShrinking = false;
        afterCommit(() => finishShrinking(this.db));
      }
    });
    // The rows stay marked, so the next start of the sweeper or the server takes them.
    slice.catch(() => {
      this.isQueued = false;
    });
  }

  /** Gives up a space that was being filled. If even this fails, the next start of the server will. */
  discard(space: number): void {
    const slice = this.runner.submit({ lane: 'slice' }, () => abandonSpace(this.db, space));
    slice.then(
      () => this.start(),
      () => {},
    );
  }

  private shrink(): boolean {
    this.isShrinking ||= isWorthShrinking(this.db);
    return this.isShrinking && shrinkStep(this.db);
  }
}
