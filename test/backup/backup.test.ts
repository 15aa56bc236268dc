import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { ownServer, temporaryDatabase } from '../support/server.js';

test.for(['a file', 'memory'])(
  'a backup of %s under writes is sound, opens, and holds all that was answered before it',
  async (kind) => {
    const db = kind === 'a file' ? temporaryDatabase() : ':memory:';
    const server = await ownServer({ db });
    // Enough that the copy takes many steps.
    const heavy = await server.phone();
    for (let number = 0; number < 4; number++) {
      await heavy.put(`files/content?path=c:/data/${number}.bin`, Buffer.alloc(4_000_000, number));
    }

    const answered = [];
    let isWriting = true;
    const writers = Array.from({ length: 4 }, async () => {
      while (isWriting) {
        answered.push((await server.phone()).id);
      }
    });
    await expect.poll(() => answered.length).toBeGreaterThan(20);
    const before = [...answered];
    const { bytes, headers } = await server.send('GET', 'v1/backup');
    expect(answered.length).toBeGreaterThan(before.length);
    isWriting = false;
    await Promise.all(writers);
    expect(headers.get('content-disposition')).toContain('handset.db');

    const copy = temporaryDatabase();
    writeFileSync(copy, bytes);
    const sqlite = new Sqlite(copy);
    expect(sqlite.pragma('integrity_check', { simple: true })).toBe('ok');
    sqlite.close();
    const restored = await ownServer({ db: copy });
    const ids = (await restored.all('v1/devices')).map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(before));
    expect(await restored.device(heavy.id).all('files')).toEqual(await heavy.all('files'));
    if (kind === 'a file') {
      expect(readdirSync(dirname(db)).sort()).toEqual(['handset.db', 'handset.db-wal']);
    }
  },
);
