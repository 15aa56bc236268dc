import { ConnectionError, HandsetError } from '../client/index.js';
import { printable } from '../client/lines.js';
import { BadScenario } from '../client/scenario/source.js';
import { StartError } from '../domain/common/errors.js';

export const EXIT = { passed: 0, failed: 1, cannotRun: 2, interrupted: 130 };

/** Why a scenario cannot run. Anything but these is a bug, and keeps its stack. */
export function reasonOf(error: unknown): string {
  const expected = [BadScenario, ConnectionError, HandsetError, StartError];
  if (!expected.some((kind) => error instanceof kind)) {
    throw error;
  }
  return printable((error as Error).message);
}
