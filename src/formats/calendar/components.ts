import { HandsetError, quote } from '../../domain/common/errors.js';
import type { Warnings } from '../../domain/common/warnings.js';
import type { ContentLine } from './content-lines.js';

/** Whatever stands between a BEGIN and its END. */
export class Component {
  readonly lines: ContentLine[] = [];
  readonly children: Component[] = [];
  isClosed = false;

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  /** The first such line that has a value: an empty one counts as absent. */
  first(name: string): ContentLine | undefined {
    return this.lines.find((line) => line.name === name && line.value.trim() !== '');
  }

  all(name: string): ContentLine[] {
    return this.lines.filter((line) => line.name === name && line.value.trim() !== '');
  }

  /** A value that is a keyword, in upper case. */
  keyword(name: string): string | undefined {
    return this.first(name)?.value.trim().toUpperCase();
  }
}

/** These only ever stand directly in a calendar, so each also ends one that was left open. */
const TOP_LEVEL = ['VEVENT', 'VTODO', 'VJOURNAL', 'VFREEBUSY', 'VTIMEZONE'];
const DEEPEST = 16;
const LINES_PER_STEP = 256;
/** A real file of the largest size has under a million. Each takes up to 300 bytes here. */
const MOST_LINES = 2_000_000;

/** Groups lines into calendars. Anything outside one, such as mail headers, is passed over. */
export function* readCalendars(
  lines: Iterable<ContentLine>,
  warnings: Warnings,
): Generator<void, Component[]> {
  const calendars: Component[] = [];
  const open: Component[] = [];
  let count = 0;

  function begin(name: string, line: number): void {
    const component = new Component(name, line);
    if (name === 'VCALENDAR') {
      calendars.push(component);
      open.splice(0, open.length, component);
      return;
    }

    const calendar = calendars.at(-1);
    if (calendar && TOP_LEVEL.includes(name)) {
      open.splice(0, open.length, calendar);
    }
    if (open.length > 0 && open.length < DEEPEST) {
      open.at(-1)?.children.push(component);
      open.push(component);
    }
  }

  function end(name: string): void {
    const depth = open.findLastIndex((component) => component.name === name);
    const [closed] = depth < 0 ? [] : open.splice(depth);
    if (closed) {
      closed.isClosed = true;
    }
  }

  for (const line of lines) {
    if (line.name === 'BEGIN') {
      begin(line.value.trim().toUpperCase(), line.line);
    } else if (line.name === 'END') {
      // Old DOS tools end a file with Ctrl-Z, and some phones with zero bytes.
      end(/[\w-]*/.exec(line.value.trim().toUpperCase())?.[0] ?? '');
    } else if (line.name !== '') {
      open.at(-1)?.lines.push(line);
    } else if (open.length > 0 && line.value.trim() !== '') {
      const detail = `Line ${line.line} is not a property, and was ignored: ${quote(line.value)}`;
      warnings.add({ line: line.line, detail });
    }

    if (++count > MOST_LINES) {
      throw new HandsetError('KErrTooBig', `A calendar file has at most ${MOST_LINES} lines.`);
    }
    if (count % LINES_PER_STEP === 0) {
      yield;
    }
  }
  return calendars;
}
