import { randomBytes } from 'node:crypto';
import {
  addSink,
  allCursors,
  allSinks,
  type CursorKey,
  changeSink,
  removeSink,
} from '../../db/sinks.js';
import { fieldError, HandsetError, quote, StartError } from '../../domain/common/errors.js';
import { type Page, type PageQuery, pageOf } from '../../domain/common/paging.js';
import { MAX_SINKS, type NewSink, type Sink } from '../../domain/sinks/schema.js';
import { chooseId } from '../devices/service.js';
import type { Engine } from '../engine/engine.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import { removeCursors } from './ledger.js';
import { checkSink, RunningSink } from './sink.js';

declare module '../engine/runtime.js' {
  interface Settings {
    /** The URL of a sink that the server has from its start. */
    sink?: string;
  }
}

export const SINKS = new RuntimeKey<Sinks>();

/** Every sink of the server. */
export class Sinks implements Runtime {
  /** By id, oldest first. */
  readonly running = new Map<string, RunningSink>();
  /** The cursors of sinks whose deletion a shutdown cut short. */
  private orphans: CursorKey[];

  /** They listen before any command runs, so that they miss none. */
  constructor(private readonly engine: Engine) {
    const { db, options } = engine;
    const { sink: url } = options.settings;
    if (url !== undefined) {
      checkFlag(engine, url);
    }

    const rows = allSinks(db);
    const cursors = allCursors(db);
    for (const row of rows) {
      // A receiver that has moved, or has a new password, is still owed what was pending.
      if (row.settings.isFromFlag && url !== undefined && url !== row.settings.url) {
        row.settings.url = url;
        changeSink(db, row);
      }
      const own = cursors.filter(({ sink }) => sink === row.key);
      this.running.set(row.settings.id, new RunningSink(engine, row, own));
    }
    this.orphans = cursors.filter(({ sink }) => !rows.some(({ key }) => key === sink));
  }

  async resume(): Promise<void> {
    const { settings, warn } = this.engine.options;
    for (const sink of this.running.values()) {
      sink.resume();
    }
    this.discard(this.orphans.splice(0));

    const ofFlag = [...this.running.values()].find(({ row }) => row.settings.isFromFlag);
    if (!ofFlag && settings.sink !== undefined) {
      await this.create({ url: settings.sink }, true);
    } else if (ofFlag && settings.sink === undefined) {
      const { id, pending } = await ofFlag.describe();
      warn(`--sink is no longer given, so the sink ${id} goes, with ${pending} events pending.`);
      await this.delete(id);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.running.values()].map((sink) => sink.stop()));
  }

  async create(input: NewSink, isFromFlag?: true): Promise<Sink> {
    const { engine } = this;
    const id = chooseId(engine, 'sink', input.id);
    const settings = { ...input, id, nonce: randomBytes(8).toString('hex'), isFromFlag };
    checkSink(engine, settings);

    const row = await engine.runner.submit({ lane: 'command' }, () => {
      const others = allSinks(engine.db);
      if (others.some((other) => other.settings.id === id)) {
        throw fieldError('KErrAlreadyExists', 'id', `There is a sink ${quote(id)} already.`);
      }
      if (others.length >= MAX_SINKS && !isFromFlag) {
        const detail = `A server has at most ${MAX_SINKS} sinks. Delete one first.`;
        throw new HandsetError('KErrOverflow', detail);
      }
      return addSink(engine.db, settings);
    });

    const sink = new RunningSink(engine, row);
    this.running.set(id, sink);
    return sink.describe();
  }

  get(id: string): Promise<Sink> {
    return this.find(id).describe();
  }

  async list(query: PageQuery): Promise<Page<Sink>> {
    const { items, next } = pageOf([...this.running.values()], query, ({ row }) => row.key);
    return { items: await Promise.all(items.map((sink) => sink.describe())), next };
  }

  async delete(id: string): Promise<void> {
    const { db, runner } = this.engine;
    const sink = this.find(id);
    const { key } = sink.row;
    await runner.submit({ lane: 'command' }, () => removeSink(db, key));

    if (this.running.get(id) === sink) {
      this.running.delete(id);
      sink.stopListening();
      // At once, because a device that is deleted from now on leaves it no remains.
      const stopping = sink.stop();
      this.discard([...sink.ledger.cursors.keys()].map((log) => ({ log, sink: key })));
      await stopping;
    }
  }

  private discard(cursors: CursorKey[]): void {
    removeCursors(this.engine, cursors).catch(() => {});
  }

  private find(id: string): RunningSink {
    const sink = this.running.get(id);
    if (!sink) {
      const detail = `There is no sink ${quote(id)}. GET /v1/sinks lists them.`;
      throw new HandsetError('KErrNotFound', detail);
    }
    return sink;
  }
}

function checkFlag(engine: Engine, url: string): void {
  try {
    checkSink(engine, { url });
  } catch (error) {
    throw error instanceof HandsetError ? new StartError(`--sink: ${error.message}`) : error;
  }
}
