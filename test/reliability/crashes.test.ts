import { copyFileSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALENDAR, ENTRIES, manyEvents, meeting, TICKER } from '../support/calendar.js';
import { serveInProcessOfItsOwn } from '../support/process.js';
import { temporaryDatabase } from '../support/server.js';
import { draw, sized } from './support/size.js';

const KILLS = sized(4, 1000);
/** Then the next database, so that checking all of the history stays quick. */
const KILLS_PER_DATABASE = 10;
/** Entries enough for an import or a restore to take several slices. */
const FILE_SIZE = 1500;
const FIRST_ALARM = Date.parse(TICKER.alarmTime);

const upTo = (count) => Array.from({ length: count }, (_item, index) => index + 1);

/** Work in steps that a kill may cut short, each of which the server must keep whole or not at all. */
class Load {
  sent = 0;
  answered = 0;

  constructor(id) {
    this.id = id;
  }

  async setUp(server) {
    await server.phone({ id: this.id });
  }

  async run(phone) {
    while (true) {
      await this.step(phone, ++this.sent);
      this.answered = this.sent;
    }
  }

  /** The step in flight may have been committed without its answer getting out. */
  async check(phone) {
    const events = await phone.all('events?after=0&limit=1000');
    expect(events.map(({ seq }) => seq)).toEqual(upTo((await phone.get()).seq));

    const done = await this.stepsDone(phone, events);
    expect([this.answered, this.sent], this.id).toContain(done);
    this.sent = done;
    this.answered = done;
  }
}

class Writes extends Load {
  step(phone, number) {
    return phone.post(ENTRIES, meeting({ summary: String(number) }));
  }

  async stepsDone(phone, events) {
    const entries = await phone.all(`${ENTRIES}?limit=1000`);
    expect(entries.map(({ summary }) => Number(summary))).toEqual(upTo(entries.length));
    expect(events.map(({ data }) => data.localId)).toEqual(entries.map(({ localId }) => localId));
    return entries.length;
  }
}

/** Each file replaces all the entries of the one before. */
class Imports extends Load {
  step(phone, number) {
    return phone.post(`${CALENDAR}/import`, manyEvents(FILE_SIZE, `SUMMARY:${number}`));
  }

  async stepsDone(phone, events) {
    const entries = await phone.all(`${ENTRIES}?limit=1000`);
    const expected = Array(events.length > 0 ? FILE_SIZE : 0).fill(String(events.length));
    expect(entries.map(({ summary }) => summary)).toEqual(expected);
    return events.length;
  }
}

class Restores extends Load {
  async setUp(server) {
    const source = await server.phone();
    await source.post(`${CALENDAR}/import`, manyEvents(FILE_SIZE, 'SUMMARY:NUMBER'));
    this.template = JSON.stringify(await source.get('snapshot'));
    await server.phone({ id: this.id, snapshot: JSON.parse(this.numbered(0)) });
  }

  numbered(number) {
    return this.template.replaceAll('NUMBER', number);
  }

  step(phone, number) {
    return phone.put('snapshot', this.numbered(number));
  }

  async stepsDone(phone, events) {
    expect(JSON.stringify(await phone.get('snapshot'))).toBe(this.numbered(events.length));
    return events.length;
  }
}

/** An advance is kept as far as it got, so this one counts alarms and not steps. */
class Advances extends Load {
  reached = 0;

  async setUp(server) {
    const phone = await server.phone({ id: this.id });
    await phone.post(ENTRIES, TICKER);
    await phone.advance(60);
  }

  async step(phone) {
    this.reached = Date.parse((await phone.advance(400)).now);
  }

  async check(phone) {
    const { clock, seq } = await phone.get();
    const now = Date.parse(clock.now);
    const alarms = await phone.all('events?after=0&types=alarm&limit=1000');
    const everySecond = upTo((now - FIRST_ALARM) / 1000 + 1);

    expect(now).toBeGreaterThanOrEqual(this.reached);
    expect(alarms.map(({ time }) => (Date.parse(time) - FIRST_ALARM) / 1000 + 1)).toEqual(
      everySecond,
    );
    expect(seq).toBe(alarms.length + 1);
  }
}

/** On a copy, so that the next server meets the file just as the kill left it. */
function integrityOf(db, copy) {
  for (const suffix of ['', '-wal'].filter((ending) => existsSync(db + ending))) {
    copyFileSync(db + suffix, copy + suffix);
  }
  const client = new Sqlite(copy);
  const verdict = client.pragma('integrity_check', { simple: true });
  client.close();
  return verdict;
}

const LOST_CONNECTION = ['ECONNRESET', 'ECONNREFUSED', 'EPIPE'];

async function killUnderLoad(server, loads, milliseconds) {
  let isKilled = false;
  const running = loads.map(async (load) => {
    const error = await load.run(server.device(load.id)).catch((reason) => reason);
    return isKilled && LOST_CONNECTION.includes(error?.code) ? [] : [error];
  });

  // The moment is meant to be arbitrary: nothing is waited for.
  await setTimeout(milliseconds);
  isKilled = true;
  const { stderr } = await server.stop('SIGKILL');
  expect({ stderr, errors: (await Promise.all(running)).flat() }).toEqual({
    stderr: '',
    errors: [],
  });
}

test.each(upTo(Math.ceil(KILLS / KILLS_PER_DATABASE)))(
  'SIGKILL under writes, imports, restores and advances loses nothing and repeats nothing (%i)',
  async (round) => {
    const [db, copy] = [temporaryDatabase(), temporaryDatabase()];
    const start = () => serveInProcessOfItsOwn(['--db', db, '--event-retention', '1000000']);
    const loads = [
      ...upTo(3).map((number) => new Writes(`writes-${number}`)),
      new Imports('imports'),
      new Restores('restores'),
      new Advances('advances'),
    ];

    let server = await start();
    for (const load of loads) {
      await load.setUp(server);
      await load.step(server.device(load.id), ++load.sent);
      load.answered = load.sent;
    }

    const count = Math.min(KILLS, KILLS_PER_DATABASE);
    for (const moment of draw(`kills ${round}`, fc.nat(sized(600, 1500)), count)) {
      await killUnderLoad(server, loads, moment);
      expect(integrityOf(db, copy)).toBe('ok');
      server = await start();
      for (const load of loads) {
        await load.check(server.device(load.id));
      }
    }
  },
);
