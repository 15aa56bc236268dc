import { MEGABYTE } from './domain/common/sizes.js';

/** How much may wait for a reader that has stopped reading. */
const MOST_WAITING = MEGABYTE;

/** Standard error, as a log whose failure costs lines and never the server. */
export class LogStream {
  droppedLines = 0;

  write(line: string): void {
    const { stderr } = process;
    if (stderr.writableLength > MOST_WAITING) {
      this.droppedLines++;
      return;
    }
    // A failed write is also emitted as an error, which ends a process that does not listen for it.
    if (!stderr.listeners('error').includes(ignore)) {
      stderr.on('error', ignore);
    }
    try {
      stderr.write(line, (error) => {
        this.droppedLines += error ? 1 : 0;
      });
    } catch {
      this.droppedLines++;
    }
  }
}

function ignore(): void {}
