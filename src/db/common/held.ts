// The small parts of a phone that commands read and write many times, held as values in memory.
//
// A command changes only the value. What differs when it ends is written once, inside its savepoint.
// So between commands the database holds everything, and a row that came and went costs nothing.
import { LRUCache } from 'lru-cache';
import { sizeOfJson } from '../../domain/common/plain-data.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { type Database, prepared, type Scope } from './database.js';

/** How a part of a phone is kept in its table. */
interface Part<Value> {
  read(scope: Scope): Value;
  write(scope: Scope, stored: Value, current: Value): void;
}

interface Cell<Value = unknown> {
  part: Part<Value>;
  stored: Value;
  current: Value;
  bytes: number;
}

/** The parts of one phone that have been read, by their numbers. */
type Cells = (Cell | undefined)[];

/** Enough for the busy parts of about 10,000 phones. */
const HELD_BYTES = 48 * MEGABYTE;
const CELL_BYTES = 80;

function bytesOf(cells: Cells): number {
  return cells.reduce((sum, cell) => sum + (cell?.bytes ?? 0), 8 * cells.length);
}

const holdings = prepared(() => ({
  recent: new LRUCache<number, Cells>({ maxSize: HELD_BYTES, sizeCalculation: bytesOf }),
  /** The phones that the running command has used, which must stay until they are written. */
  used: new Map<number, Cells>(),
  isInCommand: false,
}));

let partCount = 0;

/** Values are shared between readers, so they must be replaced and never changed in place. */
export function held<Value>(part: Part<Value>) {
  const number = partCount++;

  function cellOf(scope: Scope): Cell<Value> {
    const { recent, used, isInCommand } = holdings(scope.db);
    let cells = used.get(scope.space);
    if (!cells) {
      cells = recent.get(scope.space) ?? [];
      if (isInCommand) {
        used.set(scope.space, cells);
      }
    }

    if (!cells[number]) {
      cells[number] = readCell(scope, part);
      remember(scope, cells);
    }
    return cells[number] as Cell<Value>;
  }

  return {
    get: (scope: Scope): Value => cellOf(scope).current,
    set(scope: Scope, value: Value): void {
      const cell = cellOf(scope);
      if (!holdings(scope.db).isInCommand) {
        writeCell(scope, cell, value);
      }
      cell.current = value;
    },
  };
}

/** Runs a command, and then writes what it changed. If that throws, the caller must roll back. */
export function holdingWrites<T>(db: Database, work: () => T): T {
  const state = holdings(db);
  state.isInCommand = true;
  try {
    const result = work();
    for (const [space, cells] of state.used) {
      writeChanged({ db, space }, cells);
    }
    return result;
  } catch (error) {
    for (const space of state.used.keys()) {
      state.recent.delete(space);
    }
    throw error;
  } finally {
    state.isInCommand = false;
    state.used.clear();
  }
}

/** For a space that has gone, or a phone that may well stay idle and should not push busy ones out. */
export function letGo({ db, space }: Scope): void {
  holdings(db).recent.delete(space);
}

/** For when a whole transaction is rolled back. */
export function forgetHeld(db: Database): void {
  holdings(db).recent.clear();
}

function readCell<Value>(scope: Scope, part: Part<Value>): Cell<Value> {
  const stored = part.read(scope);
  return { part, stored, current: stored, bytes: CELL_BYTES + sizeOfJson(stored) };
}

function writeCell<Value>(scope: Scope, cell: Cell<Value>, value: Value): void {
  cell.part.write(scope, cell.stored, value);
  cell.stored = value;
  cell.bytes = CELL_BYTES + sizeOfJson(value);
}

function writeChanged(scope: Scope, cells: Cells): void {
  let hasChanged = false;
  for (const cell of cells) {
    if (cell && cell.current !== cell.stored) {
      writeCell(scope, cell, cell.current);
      hasChanged = true;
    }
  }
  if (hasChanged) {
    remember(scope, cells);
  }
}

function remember({ db, space }: Scope, cells: Cells): void {
  const { recent } = holdings(db);
  // The cache weighs a value only when it is new to it.
  recent.delete(space);
  recent.set(space, cells);
}
