import { parse } from 'node:path';
import type { Client } from '../client.js';
import { ConnectionError, HandsetError } from '../errors.js';
import { printable } from '../lines.js';
import type { Schemas } from '../types.js';
import { StepFailure } from './failure.js';
import { pathOf, type Scenario, type Step } from './load.js';
import { Player } from './player.js';

export interface StepReport {
  title: string;
  line: number;
  /** Absent if the step did not run, because one before it failed. */
  seconds?: number;
  failure?: string[];
}

export interface Report {
  file: string;
  name: string;
  steps: StepReport[];
  /** Why the scenario could not run. */
  error?: string;
}

export interface ScenarioOptions {
  /** Leaves the device on the server. */
  keep?: boolean;
  signal?: AbortSignal;
  /** Is given the id of the device, before the first step. */
  onDevice?(id: string): void;
  /** Also given the events that are new since the step before. */
  onStep?(report: StepReport, events: Schemas['Event'][]): void;
}

const DEFAULT_SEED = 1;
const DEFAULT_CLOCK = { mode: 'manual', now: '2027-01-04T09:00:00Z' } as const;
const MOST_NAMESAKES = 1000;

/** Runs the steps on a new device, as far as the first that fails. */
export async function runScenario(
  scenario: Scenario,
  client: Client,
  { keep, signal, onDevice, onStep }: ScenarioOptions = {},
): Promise<Report> {
  const device = await createDevice(scenario, client);
  if (typeof device?.id !== 'string') {
    throw new ConnectionError(`${client.url} answered, but not as Handset does.`);
  }
  onDevice?.(device.id);
  const phone = client.device(device.id);
  const player = new Player(phone, new Map([['device', device]]), signal);
  const steps: StepReport[] = scenario.steps.map(({ title, line }) => ({ title, line }));

  try {
    let told = 0;
    await player.log.read();
    for (const [index, step] of scenario.steps.entries()) {
      const report = await runStep(player, step);
      steps[index] = report;
      onStep?.(report, player.log.events.slice(told));
      told = player.log.events.length;
      if (report.failure) {
        break;
      }
    }
  } finally {
    if (!keep) {
      await phone.delete('').catch(unlessDeleted);
    }
  }
  return { file: scenario.file, name: scenario.name, steps };
}

async function runStep(player: Player, step: Step): Promise<StepReport> {
  const start = performance.now();
  const failure = await player.play(step).catch(failureOf);
  // Also after a failure, whose events belong in the log.
  const unread = await player.log.read().catch(unlessDeleted).catch(failureOf);
  const seconds = (performance.now() - start) / 1000;
  return { title: step.title, line: step.line, seconds, failure: failure ?? unread ?? undefined };
}

function failureOf(error: unknown): string[] {
  if (error instanceof StepFailure) {
    return error.lines;
  }
  if (!(error instanceof HandsetError)) {
    throw error;
  }
  return error.status === 410
    ? ['Events were pruned unread. Advance in smaller steps, or raise --event-retention.']
    : [`The server answered ${error.status} ${error.message}`];
}

/** A scenario may delete its own device. */
export function unlessDeleted(error: unknown): void {
  if (!(error instanceof HandsetError && error.status === 404)) {
    throw error;
  }
}

/** A file's name, as far as it can be an id. */
export function stemOf(file: string): string {
  return parse(file)
    .name.replace(/[^\w-]/g, '-')
    .slice(0, 56);
}

/** The step that failed, as a line that starts with its place in the file. */
export function failureIn({ file, steps }: Report): string | undefined {
  const step = steps.find(({ failure }) => failure);
  return step && `${file}:${step.line}: ${step.failure?.map(printable).join('\n    ')}`;
}

/** Without an id it is named after the file, so that its events are the same on every run. */
export async function createDevice({ file, device, source }: Scenario, client: Client) {
  const stem = stemOf(file);
  const clock =
    device.clock?.mode === 'realtime' ? device.clock : { ...DEFAULT_CLOCK, ...device.clock };
  const body = device.snapshot ? device : { seed: DEFAULT_SEED, ...device, clock };

  for (let attempt = 1; ; attempt++) {
    try {
      const id = attempt === 1 ? stem : `${stem}-${attempt}`;
      return await client.post('/v1/devices', { body: { id, ...body } });
    } catch (error) {
      if (!(error instanceof HandsetError) || [401, 403, 404, 503].includes(error.status)) {
        throw error;
      }
      if (error.code !== 'KErrAlreadyExists' || device.id || attempt === MOST_NAMESAKES) {
        throw source.faultAt(['device', ...pathOf(error.errors[0]?.pointer)], error.message);
      }
    }
  }
}
