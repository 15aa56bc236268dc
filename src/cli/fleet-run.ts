import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Client, createClient } from '../client/index.js';
import { loadScenario, type Scenario } from '../client/scenario/load.js';
import { stemOf } from '../client/scenario/run.js';
import { eventTypes } from '../device/services.js';
import { StartError } from '../domain/common/errors.js';
import { startHandset } from '../embed.js';
import { checkToken } from './common.js';
import { type FleetOptions, FleetPart } from './fleet-part.js';
import { rateBetween, type Status, sinkCounts, statusOf } from './fleet-status.js';
import { paceHeapGrowth } from './heap.js';
import { EXIT, reasonOf } from './reasons.js';

/** In seconds: the time between lines, and how long a sink may deliver nothing before the end gives up. */
const TICK = 1;
const PATIENCE = 6;

/** Gives the exit code. */
export async function runFleet(file: string, options: FleetOptions, signal: AbortSignal) {
  let own: Awaited<ReturnType<typeof startOwnServer>> | undefined;
  let parts: FleetPart[] = [];
  let code: number;
  let isKept = false;

  try {
    checkOptions(options);
    const scenario = loadScenario(file, eventTypes);
    const { url: urls = [], token } = options;
    own = urls.length === 0 ? await startOwnServer() : undefined;
    parts = share(
      own ? [own.client] : urls.map((url) => createClient({ url, token })),
      options.count,
    );

    if (await start(scenario, parts, options, signal)) {
      isKept = options.keep ?? false;
      code = await drive(parts, options, signal);
    } else {
      code = EXIT.failed;
    }
  } catch (error) {
    if (!signal.aborted) {
      console.error(reasonOf(error));
    }
    code = signal.aborted ? EXIT.interrupted : EXIT.cannotRun;
  }

  const isTidy = isKept || (await tidy(parts));
  await own?.close(isKept);
  return isTidy ? code : EXIT.cannotRun;
}

function checkOptions({ token, sink, types, batch, overPhone }: FleetOptions): void {
  checkToken(token);
  if (sink === undefined && (types ?? batch ?? overPhone) !== undefined) {
    throw new StartError('--types, --batch and --over-phone are for a sink. Give --sink too.');
  }
}

/** On disk, because the events of a long run would not fit in memory. */
async function startOwnServer() {
  const folder = mkdtempSync(join(tmpdir(), 'handset-fleet-'));
  const db = join(folder, 'handset.db');
  const server = await startHandset({ db });
  paceHeapGrowth();
  console.log(`Handset is listening on ${server.url}`);

  async function close(isKept: boolean): Promise<void> {
    await server.close();
    if (isKept) {
      console.log(`To go on with the fleet: handset serve --db ${db}`);
    } else {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  return { client: server.client, close };
}

function share(clients: Client[], total: number): FleetPart[] {
  const used = clients.slice(0, total);
  const offsetOf = (index: number) => Math.ceil((index * total) / used.length);
  return used.map((client, index) => {
    const offset = offsetOf(index);
    return new FleetPart(client, { offset, count: offsetOf(index + 1) - offset });
  });
}

/** False if a step of the scenario failed. */
async function start(
  scenario: Scenario,
  parts: FleetPart[],
  options: FleetOptions,
  signal: AbortSignal,
) {
  for (const part of parts) {
    const failure = await part.playTemplate(scenario, signal);
    if (failure) {
      console.error(failure);
      return false;
    }
  }

  const name = options.id ?? stemOf(scenario.file).slice(0, 24);
  const arePrefixesDistinct = new Set(parts.map(({ prefix }) => prefix)).size === parts.length;
  for (const [index, part] of parts.entries()) {
    signal.throwIfAborted();
    // A back end expects today's date, unless the scenario has chosen another.
    const now = scenario.device.clock?.now === undefined ? new Date().toISOString() : undefined;
    const id = arePrefixesDistinct ? name : `${name}-s${index + 1}`;
    await part.start(id, { mode: 'realtime', now }, scenario.device.labels, options);
  }
  return true;
}

async function readAll(parts: FleetPart[], wait = 0): Promise<Status> {
  return statusOf(await Promise.all(parts.map((part) => part.read(wait))));
}

async function drive(parts: FleetPart[], options: FleetOptions, signal: AbortSignal) {
  const { count, duration = Infinity, keep } = options;
  let status: Status;
  do {
    signal.throwIfAborted();
    status = await readAll(parts, TICK);
    console.log(`Made ${status.created} of ${count} phones`);
  } while (status.isCopying);
  if (status.cutShort) {
    throw new StartError(
      `The copying ended early: ${status.cutShort.detail ?? 'it was cancelled.'}`,
    );
  }

  const first = status;
  let worstLag = 0;
  const secondsLeft = () => first.at + duration - performance.now() / 1000;
  while (secondsLeft() > 0 && !signal.aborted) {
    await setTimeout(Math.min(TICK, secondsLeft()) * 1000 + 1, undefined, { signal }).catch(
      () => {},
    );
    const before = status;
    // A server that is restarting goes on with its phones when it is back.
    status = await readAll(parts).catch((error) => {
      console.error(reasonOf(error));
      return before;
    });
    if (status !== before) {
      worstLag = Math.max(worstLag, status.lag);
      const figures = `${rateBetween(before, status)}, lag ${status.lag.toFixed(2)} s`;
      const elapsed = `${Math.round(status.at - first.at)} s`.padStart(7);
      console.log(`${elapsed}  ${figures}${status.hasSink ? `; ${sinkCounts(status)}` : ''}`);
    }
  }

  const last = keep ? status : await finishDelivering(parts);
  const ran = `${count} phones ran for ${(status.at - first.at).toFixed(1)} s`;
  console.log(`\n${ran}: ${rateBetween(first, status)}, lag at most ${worstLag.toFixed(2)} s`);
  if (last.hasSink) {
    console.log(`Sink: ${sinkCounts(last)}`);
  }
  const hasMissed = last.dropped > 0 || (last.pending > 0 && !keep);
  return hasMissed ? EXIT.failed : EXIT.passed;
}

/** Ends the phones, and waits for their last events for as long as some are arriving. */
async function finishDelivering(parts: FleetPart[]): Promise<Status> {
  await Promise.all(parts.map((part) => part.removeFleet()));
  let status = await readAll(parts);
  let progress = status;
  while (status.pending > 0 && status.at - progress.at < PATIENCE) {
    await setTimeout(100);
    status = await readAll(parts);
    progress = status.pending < progress.pending ? status : progress;
  }
  return status;
}

/** False if something may be left. One server's failure does not keep the others untidy. */
async function tidy(parts: FleetPart[]): Promise<boolean> {
  const removals = parts.flatMap((part) => [
    part.removeTemplate(),
    part.removeFleet(),
    part.removeSink(),
  ]);
  const failures = (await Promise.allSettled(removals)).filter((end) => end.status === 'rejected');
  for (const { reason } of failures) {
    console.error(`Could not remove all that was made. ${reasonOf(reason)}`);
  }
  return failures.length === 0;
}
