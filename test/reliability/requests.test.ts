import './support/offline.js';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Duration, secondsOf } from '../../src/domain/common/duration.js';
import { openapi, operations } from '../support/contract.js';
import { offlineServer } from './support/offline.js';
import { expectToWork, richSnapshot } from './support/phones.js';
import { exampleRequest, knownValues, requestsFor, sendRequest } from './support/requests.js';
import { draw, sized, tryEach } from './support/size.js';

const server = offlineServer();
const CAPABILITIES = openapi.components.schemas.Capability.enum;
const LONGEST_ADVANCE = 7200;
const DURATION = new RegExp(Duration.pattern);

let snapshot;
let known;
beforeAll(async () => {
  snapshot = await richSnapshot(server);
  known = knownValues(snapshot);
});

/** Years of a phone that is busy every second are valid, but would take as long as they must. */
function shortened(request) {
  // A short ttl would take the phone away between two requests.
  const ttl = request.body?.ttl;
  if (typeof ttl === 'number' && ttl > 0 && ttl < LONGEST_ADVANCE) {
    return { ...request, body: { ...request.body, ttl: LONGEST_ADVANCE } };
  }
  const { seconds } = request.path.endsWith('/clock/advance') ? Object(request.body) : {};
  const length =
    typeof seconds === 'string' && DURATION.test(seconds) ? secondsOf(seconds) : seconds;
  const isLong = typeof length === 'number' && length > LONGEST_ADVANCE && length < 4e9;
  return isLong ? { ...request, body: { seconds: LONGEST_ADVANCE } } : request;
}

/** Sends requests in turn to a copy of the rich phone, and gives the status of each reply. */
async function statusesOf(requests) {
  const phone = await server.phone({ snapshot });
  const app = await phone.app(...CAPABILITIES);
  const statuses = [];

  await tryEach(requests, async (request) => {
    const token = request.isFromApp ? app.token : undefined;
    const { status, body } = await sendRequest(server, phone.id, shortened(request), token);
    statuses.push(status);

    if (status >= 300 || request.method === 'GET') {
      return;
    }
    if (/^\/v1\/(devices|fleets|sinks)$/.test(request.path) && request.method === 'POST') {
      await server.delete(`${request.path.slice(1)}/${body.id}`);
    } else if ((await phone.send('GET', '')).status === 404) {
      await server.phone({ id: phone.id, snapshot });
    } else if ((body.clock ?? body).mode === 'realtime') {
      // A running clock would keep a seed from giving the same run again.
      await phone.delete('faults');
      await phone.patch('clock', { mode: 'manual' });
    }
  });

  await expectToWork(server, phone);
  await phone.delete();
  return statuses;
}

test.each(operations)('$operationId answers anything within its contract', async (operation) => {
  const arbitrary = requestsFor(operation, known);
  const hasInput = operation.requestBody || operation.parameters?.length > 1;
  for (let round = 0; round < (hasInput ? sized(1, 10) : 1); round++) {
    const count = hasInput ? sized(10, 50) : 2;
    await statusesOf(draw(`${operation.operationId} ${round}`, arbitrary, count));
  }
});

test('a field that JavaScript cannot make a text or a number of is answered too', async () => {
  const requests = operations.map(exampleRequest).flatMap((request) => {
    const fields = typeof request.body === 'object' ? Object.keys(request.body) : [];
    return fields.map((field) => ({
      ...request,
      body: { ...request.body, [field]: { toString: 1, valueOf: 1 } },
    }));
  });
  expect(await statusesOf(requests)).toContain(400);
});

test('any run of changes leaves a phone that works', async () => {
  // These would take away what the other requests are aimed at.
  const wipes = ['deleteDevice', 'changeDevice', 'resetDevice', 'restoreSnapshot'];
  const changes = operations.filter(({ method, operationId, path }) => {
    return method !== 'GET' && path.includes('{device}') && !wipes.includes(operationId);
  });
  const change = fc.oneof(...changes.map((operation) => requestsFor(operation, known)));
  const rounds = Array.from({ length: sized(5, 400) }, (_item, round) => round);
  const statuses = [];

  await tryEach(rounds, async (round) => {
    statuses.push(...(await statusesOf(draw(`run ${round}`, change, 120))));
  });

  // Requests that were all refused, or all accepted, would prove little.
  const accepted = statuses.filter((status) => status < 300).length / statuses.length;
  expect(accepted).toBeGreaterThan(0.25);
  expect(statuses).toEqual(expect.arrayContaining([400, 403, 404, 409]));
});
