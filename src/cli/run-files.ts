import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { createClient, type Schemas } from '../client/index.js';
import { eventLine, printable } from '../client/lines.js';
import { MAX_EVENTS } from '../client/scenario/event-log.js';
import { scenarioFilesAt } from '../client/scenario/folders.js';
import { junitReport } from '../client/scenario/junit.js';
import { loadScenario, type Scenario } from '../client/scenario/load.js';
import { type Report, runScenario, type StepReport } from '../client/scenario/run.js';
import { eventTypes } from '../device/services.js';
import { StartError } from '../domain/common/errors.js';
import { startHandset } from '../embed.js';
import { checkToken } from './common.js';
import { EXIT, reasonOf } from './reasons.js';

export interface RunOptions {
  url?: string;
  token?: string;
  junit?: string;
  events?: string;
  verbose?: boolean;
  keep?: boolean;
}

/** Gives the exit code. */
export async function runFiles(paths: string[], options: RunOptions, signal: AbortSignal) {
  try {
    const files = paths.flatMap(scenarioFilesAt);
    checkToken(options.token);
    for (const output of [options.junit, options.events]) {
      prepareOutput(output, files);
    }
    const reports = await runAll(files, options, signal);
    if (options.junit) {
      writeFileSync(options.junit, junitReport(reports));
    }
    return summarise(reports);
  } catch (error) {
    if (signal.aborted) {
      return EXIT.interrupted;
    }
    console.error(reasonOf(error));
    return EXIT.cannotRun;
  }
}

/** Every file is read before any runs, so that a typo in the last one is told at once. */
async function runAll(files: string[], options: RunOptions, signal: AbortSignal) {
  const scenarios: Scenario[] = [];
  const reports: Report[] = [];
  function refuse(file: string, error: unknown): void {
    const reason = reasonOf(error);
    console.error(reason);
    reports.push({ file, name: file, steps: [], error: reason });
  }

  for (const file of files) {
    try {
      scenarios.push(loadScenario(file, eventTypes));
    } catch (error) {
      refuse(file, error);
    }
  }
  for (const scenario of reports.length === 0 ? scenarios : []) {
    try {
      reports.push(await runOne(scenario, options, signal));
    } catch (error) {
      signal.throwIfAborted();
      refuse(scenario.file, error);
    }
  }
  return reports;
}

async function runOne(scenario: Scenario, options: RunOptions, signal: AbortSignal) {
  const { url, token, keep } = options;
  const { client, close } = url
    ? { client: createClient({ url, token }), close: undefined }
    : await startHandset({ eventRetention: MAX_EVENTS });

  function onStep(report: StepReport, events: Schemas['Event'][]): void {
    printStep(scenario, report);
    for (const event of options.verbose ? events : []) {
      console.log(`      ${eventLine(event)}`);
    }
    if (options.events) {
      appendFileSync(options.events, events.map((event) => `${JSON.stringify(event)}\n`).join(''));
    }
  }

  try {
    console.log(printable(scenario.name));
    return await runScenario(scenario, client, { keep, signal, onStep });
  } finally {
    await close?.();
  }
}

function printStep({ file }: Scenario, { title, line, failure }: StepReport): void {
  console.log(`  ${failure ? '✗' : '✓'} ${printable(title)}`);
  if (failure) {
    console.error(`${file}:${line}: ${failure.map(printable).join('\n    ')}`);
  }
}

function summarise(reports: Report[]): number {
  const broken = reports.filter(({ error }) => error).length;
  const failed = reports.filter(({ steps }) => steps.some(({ failure }) => failure)).length;
  const passed = reports.length - broken - failed;
  if (broken < reports.length) {
    console.log(`\n${passed} passed, ${failed} failed${broken ? `, ${broken} could not run` : ''}`);
  }
  if (broken > 0) {
    return EXIT.cannotRun;
  }
  return failed > 0 ? EXIT.failed : EXIT.passed;
}

/** Empties it now, so that neither a bad path nor an old report is found only at the end. */
function prepareOutput(path: string | undefined, files: string[]): void {
  if (path === undefined) {
    return;
  }
  // `--junit *.yaml` would otherwise overwrite the first scenario.
  if (isScenario(path) || files.some((file) => resolve(file) === resolve(path))) {
    throw new StartError(`Will not write a report over ${path}, which looks like a scenario.`);
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '');
  } catch (error) {
    throw new StartError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

function isScenario(path: string): boolean {
  try {
    return (
      /\.ya?ml$/i.test(path) ||
      (/\.json$/i.test(path) && loadScenario(path, eventTypes).steps.length > 0)
    );
  } catch {
    return false;
  }
}
