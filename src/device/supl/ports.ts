import type { Server } from 'node:net';
import { hostname } from 'node:os';
import { type Database, prepared } from '../../db/common/database.js';
import { SERVER_SPACE } from '../../db/common/spaces.js';
import { keyPairStore, slpSettingsStore } from '../../db/supl.js';
import { formatTime, instant } from '../../domain/common/time.js';
import type { SlpListener, SlpSettings } from '../../domain/supl/cell-table.js';
import type { InitRequest } from '../../domain/supl/initiation.js';
import { readKeyPair } from '../../net/certificates.js';
import { generateCertificate, type KeyPair } from '../../net/slp/certificate.js';
import { SlpServer } from '../../net/slp/listener.js';
import type { Engine } from '../engine/engine.js';
import type { Port } from '../engine/runtime.js';
import { skyAt } from '../sky/sky.js';

declare module '../engine/runtime.js' {
  interface Settings {
    slpPort?: number;
    slpTlsPort?: number;
    /** Files in PEM. */
    slpCert?: string;
    slpKey?: string;
  }
}

/** The cell table is read for every fix, so its parsed form is kept. */
const cached = prepared((db) => ({ settings: slpSettingsStore.get({ db, space: SERVER_SPACE }) }));

export function slpSettingsOf(db: Database): SlpSettings {
  return cached(db).settings;
}

/** The built-in SLP as outside clients meet it. */
export class BuiltInListener {
  private readonly slp: SlpServer;
  private readonly suppliedKeyPair?: KeyPair;
  private plain?: Server;
  private secure?: { server: Server; certificate: string };

  constructor(private readonly engine: Engine) {
    this.slp = new SlpServer(
      { settings: () => slpSettingsOf(engine.db), skyAt: (time) => skyAt(engine.db, time) },
      engine.options,
    );
    this.suppliedKeyPair = readKeyPair(engine.options.settings);
  }

  async ports(): Promise<Port[]> {
    const { slpPort, slpTlsPort } = this.engine.options.settings;
    const common = { label: 'SLP', isOpenToPhones: true };
    const ports: Port[] = [];
    if (slpPort !== undefined) {
      this.plain = this.slp.createServer();
      ports.push({
        ...common,
        server: this.plain,
        number: slpPort,
        flag: '--slp-port',
        scheme: 'tcp',
      });
    }
    if (slpTlsPort !== undefined) {
      const names = ['localhost', '127.0.0.1', '::1', hostname(), this.describe().address];
      const keyPair = this.suppliedKeyPair ?? (await this.ownKeyPair(names));
      const server = this.slp.createServer(keyPair);
      this.secure = { server, certificate: keyPair.cert };
      ports.push({ ...common, server, number: slpTlsPort, flag: '--slp-tls-port', scheme: 'tls' });
    }
    return ports;
  }

  describe(): SlpListener {
    const portOf = (server?: Server) => Object(server?.address()).port;
    const listening = {
      port: portOf(this.plain),
      tlsPort: portOf(this.secure?.server),
      certificate: this.secure?.certificate,
    };
    const { time, ...settings } = slpSettingsOf(this.engine.db);
    return { ...listening, ...settings, time: time ? formatTime(instant(time)) : null };
  }

  async change(patch: Partial<SlpSettings>): Promise<SlpListener> {
    const { db, runner } = this.engine;
    await runner.submit({ lane: 'command' }, ({ afterCommit }) => {
      const scope = { db, space: SERVER_SPACE };
      const settings = { ...slpSettingsStore.get(scope), ...patch };
      slpSettingsStore.set(scope, settings);
      afterCommit(() => Object.assign(cached(db), { settings }));
    });
    return this.describe();
  }

  makeInit(request: InitRequest): { hex: string } {
    return { hex: this.slp.makeInit(request).toString('hex') };
  }

  close(): Promise<void> {
    return this.slp.close();
  }

  /** Kept in the database, so that clients that trust it need not be set up again after a restart. */
  private async ownKeyPair(names: string[]): Promise<KeyPair> {
    const { db, runner, options } = this.engine;
    const scope = { db, space: SERVER_SPACE };
    const keyPair =
      keyPairStore.get(scope) ?? (await generateCertificate(names, options.systemClock.now()));
    await runner.submit({ lane: 'command' }, () => keyPairStore.set(scope, keyPair));
    return keyPair;
  }
}
