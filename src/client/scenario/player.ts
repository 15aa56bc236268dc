import { readFile } from 'node:fs/promises';
import { secondsOf } from '../../domain/common/duration.js';
import { HandsetError } from '../errors.js';
import { eventLine } from '../lines.js';
import { differences } from '../match.js';
import type { Phone } from '../phone.js';
import type { Method } from '../types.js';
import { EventLog } from './event-log.js';
import { describeDifferences, StepFailure, shorten } from './failure.js';
import type { Step } from './load.js';
import { fill, fillText, type Values } from './references.js';
import type { Pattern, StepFields } from './schema.js';

/** Real seconds. Only real sockets and a real-time clock make an event come after its step. */
const DEFAULT_WITHIN = 2;

/** Performs steps on one device. */
export class Player {
  readonly log: EventLog;

  constructor(
    private readonly phone: Phone,
    readonly values: Values,
    private readonly signal?: AbortSignal,
  ) {
    this.log = new EventLog(phone, signal);
  }

  /** Throws `StepFailure`, or the server's refusal. */
  async play(step: Step): Promise<void> {
    const result = await this.perform(step);
    if (step.fields.save) {
      this.values.set(step.fields.save, result);
    }
  }

  private async perform({ verb, fields }: Step): Promise<unknown> {
    const { signal, values } = this;
    switch (verb) {
      case 'advance': {
        const body = { seconds: secondsOf(fields.advance ?? 0) };
        return this.phone.post('clock/advance', { body, signal });
      }
      case 'expect': {
        const seconds = secondsOf(fields.within ?? DEFAULT_WITHIN);
        return this.log.expect(fill(fields.expect, values) as Pattern, seconds);
      }
      case 'expectNone': {
        const event = await this.log.find(fill(fields.expectNone, values) as Pattern);
        if (event) {
          throw new StepFailure('An event matched.', shorten(eventLine(event)));
        }
        return undefined;
      }
      default:
        return this.call(verb, fields);
    }
  }

  private async call(method: Method, fields: StepFields): Promise<unknown> {
    let reply: unknown;
    try {
      reply = await this.send(method, fields);
      if (fields.error) {
        throw new StepFailure(
          `The request succeeded, but should have failed with ${fields.error}.`,
        );
      }
    } catch (error) {
      if (!(error instanceof HandsetError) || !fields.error) {
        throw error;
      }
      if (error.code !== fields.error) {
        throw new StepFailure(`The error is not ${fields.error}.`, error.message);
      }
      reply = error.problem;
    }

    const found = differences(fill(fields.reply, this.values), reply);
    if (found.length > 0) {
      throw new StepFailure('The reply does not match.', ...describeDifferences(found));
    }
    return reply;
  }

  private async send(method: Method, fields: StepFields): Promise<unknown> {
    const { signal, values } = this;
    const [written = '', ...search] = fillText(fields[method] ?? '', values, segmentOf).split('?');
    const query = new URLSearchParams(search.join('?'));
    for (const [name, value] of Object.entries(fill(fields.query ?? {}, values) as object)) {
      query.set(name, String(value));
    }
    // Braces would be taken for the client's own parameters, and a hash for a fragment.
    const path = written.replace(/[{}#]/g, encodeURIComponent) + (query.size ? `?${query}` : '');

    const body = fields.file === undefined ? fill(fields.body, values) : await upload(fields.file);
    const caller = fields.token ? this.phone.as(tokenOf(fields.token, values)) : this.phone;
    return caller.request(method, path, { body, signal });
  }
}

/** An empty or dotted segment would silently turn the request into one for its parent. */
function segmentOf(value: string): string {
  if (/^\.{0,2}$/.test(value)) {
    throw new StepFailure(`The value "${value}" cannot be part of a path.`);
  }
  return encodeURIComponent(value);
}

function tokenOf(written: string, values: Values): string {
  const token = fillText(written, values);
  if (!/^[\x21-\x7e]+$/.test(token)) {
    throw new StepFailure('A token is printable ASCII, without spaces.');
  }
  return token;
}

async function upload(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new StepFailure(`Cannot send the file: ${(error as Error).message}`);
  }
}
