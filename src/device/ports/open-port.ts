// One listening socket of one phone, and its clients.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { TESTER } from '../../domain/apps.js';
import { fieldError } from '../../domain/common/errors.js';
import { type NewPort, numbersToTry, type PhonePort, targetOf } from '../../domain/ports.js';
import { reset, splice, withPassage } from '../../net/proxy/passage.js';
import type { DeviceHandle } from '../engine/handle.js';
import { PROXY } from '../proxy/service.js';
import { Receiver } from './receiver.js';

const MOST_CLIENTS = { forward: 1000, nmea: 16 };
/** Real milliseconds. It finds a client that has vanished while nothing was being sent. */
const KEEP_ALIVE = 60_000;

export class OpenPort {
  port = 0;
  private readonly server: Server;
  private readonly clients = new Set<Socket>();
  private readonly receiver?: Receiver;
  private lastError?: string;
  private stopWatching?: () => void;

  constructor(
    private readonly device: DeviceHandle,
    private readonly settings: NewPort,
    private readonly onClose: () => void,
  ) {
    const { type } = settings;
    this.receiver = type === 'nmea' ? new Receiver(device) : undefined;
    this.server = createServer(
      // A client of NMEA that has left would otherwise keep its place for as long as a clock stands still.
      { allowHalfOpen: type === 'forward', keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE },
      (client) => void this.serve(client),
    );
    this.server.maxConnections = MOST_CLIENTS[type];
  }

  get notes(): Pick<PhonePort, 'lastError' | 'skippedSeconds'> {
    return {
      lastError: this.lastError,
      skippedSeconds: this.receiver?.skippedSeconds || undefined,
    };
  }

  async listen(): Promise<void> {
    const { settings, report } = this.device.engine.options;
    const { host, portRange, policy } = settings;
    const wanted = this.settings.port ?? 0;
    const taken = new Set(policy.ownPorts);
    let code: string | undefined = 'EADDRINUSE';

    for (const port of numbersToTry(wanted, portRange, policy.isBoundToLoopback)) {
      if (code === 'EADDRINUSE' && !taken.has(port)) {
        code = await once(this.server.listen({ host, port }), 'listening').then(
          () => undefined,
          (error: NodeJS.ErrnoException) => error.code ?? error.message,
        );
      }
    }
    if (code === 'EADDRINUSE') {
      const detail = wanted ? `Port ${wanted} is in use. Choose another.` : 'No port is free.';
      throw fieldError('KErrInUse', 'port', detail);
    }
    if (code !== undefined) {
      const detail = `The system does not let the server open port ${wanted} (${code}).`;
      throw fieldError(code === 'EACCES' ? 'KErrAccessDenied' : 'KErrServerBusy', 'port', detail);
    }

    this.port = (this.server.address() as AddressInfo).port;
    this.server.on('error', report);
    // So that no forward can lead back to itself.
    policy.ownPorts.push(this.port);
    const ended = () => this.close();
    this.stopWatching = this.device.watch({ caller: TESTER, changed: () => {}, ended });
  }

  close(): void {
    if (this.server.listening) {
      const { ownPorts } = this.device.engine.options.settings.policy;
      ownPorts.splice(ownPorts.indexOf(this.port), 1);
      this.server.close();
    }
    this.stopWatching?.();
    this.clients.forEach(reset);
    this.onClose();
  }

  private async serve(client: Socket): Promise<void> {
    this.clients.add(client.setNoDelay());
    client.on('error', () => {}).once('close', () => this.clients.delete(client));
    try {
      await (this.receiver ? this.receiver.serve(client) : this.forward(client));
    } catch (error) {
      if (!client.destroyed) {
        this.lastError = (error as Error).message;
      }
      reset(client);
    }
  }

  private async forward(client: Socket): Promise<void> {
    const { engine, id: deviceId } = this.device;
    const { policy } = engine.options.settings;
    const to = { ...targetOf(this.settings.to), policy, isTunnel: true };
    const lease = await engine.runtimeOf(PROXY).links.lease({ deviceId });
    await withPassage(lease, client, to, (passage) => splice(client, passage));
  }
}
