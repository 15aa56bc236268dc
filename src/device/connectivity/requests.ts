// Monitor requests that take time: a delayed scan, or watching a connection for activity.
import { connectionStore, requestStore } from '../../db/connectivity.js';
import { checkRoom, HandsetError, type Result } from '../../domain/common/errors.js';
import { SECOND } from '../../domain/common/time.js';
import type { ConnectionRow } from '../../domain/connectivity/connections.js';
import {
  type Answer,
  type Reading,
  type RequestKind,
  type RequestRow,
  readingOf,
  TESTER_CLIENT,
} from '../../domain/connectivity/monitor.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { callingClientId } from './clients.js';

const MAX_PENDING = 100;
const DONE_KEPT = 100;
export const MOST_REQUESTS = MAX_PENDING + DONE_KEPT;

/** What a request that watches no connection waits for. */
export const SCAN_TIMER = { kind: 'connmon.scan' };

type NewRequest = Pick<
  RequestRow,
  'attribute' | 'kind' | 'limits' | 'connectionId' | 'ssid' | 'bytesBefore'
>;

export function pendingRequests(phone: Phone): RequestRow[] {
  return requestStore.all(phone).filter(({ state }) => state === 'pending');
}

export function addRequest(
  phone: Phone,
  request: NewRequest,
  timer: TimerType,
  delay: number,
): Reading {
  checkRoom(pendingRequests(phone).length, MAX_PENDING, 'pending monitor requests');
  const done = requestStore.all(phone).filter(({ state }) => state === 'done');
  for (const { id } of done.slice(0, -DONE_KEPT)) {
    requestStore.remove(phone, id);
  }

  const row: RequestRow = {
    id: phone.nextId('request'),
    client: callingClientId(phone),
    state: 'pending',
    ...request,
  };
  requestStore.put(phone, row);
  phone.setTimer(timer, row.id, phone.now + delay);
  return readingOf(row);
}

export function finishRequest(
  phone: Phone,
  request: RequestRow,
  result: Result,
  answer: Answer = {},
): void {
  requestStore.put(phone, { ...request, state: 'done', result, ...answer });
  phone.clearTimer(
    request.connectionId === undefined ? SCAN_TIMER : activityWatchTimer,
    request.id,
  );
}

export function endRequests(
  phone: Phone,
  result: Result,
  matches: (request: RequestRow) => boolean,
): number {
  const ended = pendingRequests(phone).filter(matches);
  for (const request of ended) {
    finishRequest(phone, request, result);
  }
  return ended.length;
}

export function cancelRequests(phone: Phone, kind: RequestKind): { cancelled: number } {
  const client = callingClientId(phone);
  return {
    cancelled: endRequests(
      phone,
      'KErrCancel',
      (row) => row.client === client && row.kind === kind,
    ),
  };
}

export function getRequest(phone: Phone, id: number): Reading {
  const request = requestStore.get(phone, id);
  if (!request || ![TESTER_CLIENT, request.client].includes(callingClientId(phone))) {
    throw new HandsetError('KErrNotFound', `There is no monitor request ${id}.`);
  }
  return readingOf(request);
}

export const activityWatchTimer: TimerType = {
  kind: 'connmon.watch',
  fire(phone, id) {
    const request = requestStore.get(phone, id);
    const row = connectionStore.get(phone, request?.connectionId ?? 0);
    if (request?.state === 'pending' && row) {
      finishRequest(phone, request, 'KErrNone', {
        value: bytesOf(row) > (request.bytesBefore ?? 0),
      });
    }
  },
};

export function watchForActivity(phone: Phone, row: ConnectionRow): Reading {
  const request = { attribute: 'connectionActive', kind: 'boolAttribute', limits: {} } as const;
  const watched = { connectionId: row.id, bytesBefore: bytesOf(row) };
  return addRequest(phone, { ...request, ...watched }, activityWatchTimer, SECOND);
}

function bytesOf({ downlinkData, uplinkData }: ConnectionRow): number {
  return Math.min(Number.MAX_SAFE_INTEGER, downlinkData + uplinkData);
}
