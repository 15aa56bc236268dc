// An app with Handset's plugins and SQLite, and nothing else: node fastify-with-plugins.js DATABASE
import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import websocket from '@fastify/websocket';
import Sqlite from 'better-sqlite3';
import Fastify from 'fastify';

const db = new Sqlite(process.argv[2]);
db.pragma('journal_mode = WAL');
db.pragma('synchronous = FULL');
db.exec('create table if not exists entries (id integer primary key, data text)');

const app = Fastify({ logger: { level: 'warn' } });
for (const plugin of [cors, websocket, swagger, swaggerUi]) {
  await app.register(plugin);
}
app.get('/healthz', async () => ({ status: 'ok' }));
console.log(await app.listen({ host: '127.0.0.1', port: 0 }));
