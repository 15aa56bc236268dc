import { randomBytes } from 'node:crypto';
import type { Client, Schemas } from '../client/index.js';
import type { Scenario } from '../client/scenario/load.js';
import { failureIn, runScenario, unlessDeleted } from '../client/scenario/run.js';
import { StartError } from '../domain/common/errors.js';

export interface FleetOptions {
  count: number;
  stagger?: number;
  duration?: number;
  id?: string;
  sink?: string;
  types?: string;
  batch?: number;
  overPhone?: boolean;
  url?: string[];
  token?: string;
  keep?: boolean;
}

export interface Reading {
  fleet?: Schemas['Fleet'];
  sink?: Schemas['Sink'];
}

/** In real seconds. It removes the template even if this command is killed. */
const TEMPLATE_TTL = 3600;

/** One server's part of a fleet. It removes only what it has made. */
export class FleetPart {
  /** `NAME.` on a server with a node name. */
  prefix = '';
  private made: { template?: string; sink?: string; fleet?: string } = {};

  constructor(
    readonly client: Client,
    private readonly share: { offset: number; count: number },
  ) {}

  /** Gives the step that failed, if one did. */
  async playTemplate(scenario: Scenario, signal: AbortSignal): Promise<string | undefined> {
    const id = `template-${randomBytes(6).toString('hex')}`;
    const device = { ...scenario.device, id, ttl: TEMPLATE_TTL };
    const onDevice = (made: string) => {
      this.made.template = made;
      this.prefix = made.slice(0, -id.length);
    };
    const options = { keep: true, signal, onDevice };
    return failureIn(await runScenario({ ...scenario, device }, this.client, options));
  }

  /** The sink comes first, so that it misses nothing. */
  async start(
    name: string,
    clock: Schemas['ClockSettings'],
    labels: Record<string, string> | undefined,
    options: FleetOptions,
  ) {
    const { client, made } = this;
    const { sink: url, types, batch, overPhone, stagger, count: total } = options;
    const id = name.startsWith(this.prefix) ? name : this.prefix + name;

    if (await client.get('/v1/fleets/{id}', { params: { id } }).catch(unlessDeleted)) {
      const hint = 'Delete it, or name another with --id.';
      throw new StartError(`${client.url} has a fleet "${id}" already. ${hint}`);
    }
    if (url !== undefined) {
      const body = { id, url, label: `fleet:${id}`, types, batch, overPhone };
      made.sink = (await client.post('/v1/sinks', { body })).id;
    }
    const body = {
      id,
      from: made.template as string,
      ...this.share,
      total,
      stagger,
      clock,
      labels,
    };
    made.fleet = (await client.post('/v1/fleets', { body })).id;
    await this.removeTemplate();
  }

  /** `wait` holds it while copies are being made. */
  async read(wait = 0): Promise<Reading> {
    const { client, made } = this;
    const reading: Reading = {};
    if (made.fleet) {
      const request = { params: { id: made.fleet }, query: { wait } };
      reading.fleet = await client.get('/v1/fleets/{id}', request);
    }
    if (made.sink) {
      reading.sink = await client.get('/v1/sinks/{id}', { params: { id: made.sink } });
    }
    return reading;
  }

  async removeTemplate(): Promise<void> {
    await this.remove('template', '/v1/devices');
  }

  async removeFleet(): Promise<void> {
    await this.remove('fleet', '/v1/fleets');
  }

  async removeSink(): Promise<void> {
    await this.remove('sink', '/v1/sinks');
  }

  private async remove(kind: keyof FleetPart['made'], path: string): Promise<void> {
    const id = this.made[kind];
    this.made[kind] = undefined;
    if (id !== undefined) {
      await this.client.request('delete', `${path}/${id}`).catch(unlessDeleted);
    }
  }
}
