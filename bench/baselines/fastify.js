// The least that a Fastify server could do for the same requests: node fastify.js DATABASE ENTRY_JSON
import Sqlite from 'better-sqlite3';
import Fastify from 'fastify';

const [file, entryText] = process.argv.slice(2);
const entry = JSON.parse(entryText);

const db = new Sqlite(file);
db.pragma('locking_mode = EXCLUSIVE');
db.pragma('journal_mode = WAL');
db.pragma('synchronous = FULL');
db.exec('create table entries (id integer primary key, data text)');
db.exec('create table events (seq integer primary key, data text)');
const insertEntry = db.prepare('insert into entries (data) values (?)');
const insertEvent = db.prepare('insert into events (data) values (?)');

const waiting = [];
const insertAll = db.transaction((batch) =>
  batch.map(({ body }) => {
    const localId = insertEntry.run(JSON.stringify(body)).lastInsertRowid;
    insertEvent.run(JSON.stringify({ changeType: 'Add', localId }));
    return localId;
  }),
);

function commit() {
  const batch = waiting.splice(0);
  for (const [index, localId] of insertAll(batch).entries()) {
    batch[index].resolve(localId);
  }
}

const app = Fastify();
app.get('/entries/:id', async () => entry);
app.post('/entries', async ({ body }, reply) => {
  const localId = await new Promise((resolve) => {
    if (waiting.push({ body, resolve }) === 1) {
      setImmediate(commit);
    }
  });
  return reply.code(201).send({ ...entry, localId });
});
console.log(await app.listen({ host: '127.0.0.1', port: 0 }));
