// Counting bytes, and the thresholds that clients set on them.
import { connectionStore } from '../../db/connectivity.js';
import { modulo, SECOND } from '../../domain/common/time.js';
import { leastDataThreshold } from '../../domain/connectivity/bearers.js';
import type { ConnectionRow, Threshold, Traffic } from '../../domain/connectivity/connections.js';
import { bearerInfoOf } from '../../domain/connectivity/coverage.js';
import { monitorEvents as events } from '../../domain/connectivity/events.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { getWorld } from '../world/service.js';
import { tellClient } from './clients.js';
import { isSilent } from './silence.js';

const SHORTEST_PERIOD = 5;

/** Runs only while there is something to report, so an idle connection costs an advance nothing. */
export const activityTimer: TimerType = {
  kind: 'connmon.activity',
  fire(phone, id) {
    const row = connectionStore.get(phone, id);
    if (!row) {
      return;
    }
    const active = row.activity.sawData;
    if (active !== row.activity.isActive) {
      for (const client of watchersOf(row, 'activityTimeThreshold')) {
        tellClient(phone, client, events.connectionActivityChange, { connectionId: id, active });
      }
    }
    row.activity = { periodsFrom: phone.now, isActive: active, sawData: false };
    connectionStore.put(phone, row);
    awaitPeriodEnd(phone, row);
  },
};

function watchersOf(row: ConnectionRow, threshold: Threshold): number[] {
  return row.watches.filter((watch) => watch[threshold] > 0).map(({ client }) => client);
}

/** The smallest of all clients' values, or 0 when nobody has one. */
export function thresholdInForce(row: ConnectionRow, threshold: Threshold): number {
  const values = row.watches.map((watch) => watch[threshold]).filter((value) => value > 0);
  return values.length > 0 ? Math.min(...values) : 0;
}

function awaitPeriodEnd(phone: Phone, row: ConnectionRow): void {
  const period = thresholdInForce(row, 'activityTimeThreshold') * SECOND;
  const { periodsFrom, isActive, sawData } = row.activity;
  if (period > 0 && (isActive || sawData)) {
    phone.setTimer(
      activityTimer,
      row.id,
      phone.now + period - modulo(phone.now - periodsFrom, period),
    );
  } else {
    phone.clearTimer(activityTimer, row.id);
  }
}

/** A connection and those that it runs over. */
export function layersOf(phone: Phone, id: number | undefined): ConnectionRow[] {
  const row = id === undefined ? undefined : connectionStore.get(phone, id);
  return row ? [row, ...layersOf(phone, row.carrierId)] : [];
}

/** False while a call holds it or the internet is silent, or once it has closed. */
export function canCarryData(phone: Phone, id: number | undefined): boolean {
  const row = connectionStore.peek(phone).find((connection) => connection.id === id);
  if (row?.stage !== 'linkLayerOpen') {
    return false;
  }
  return row.carrierId === undefined ? !isSilent(phone) : canCarryData(phone, row.carrierId);
}

/** Counts one transfer on a connection and those under it. */
export function countTraffic(
  phone: Phone,
  id: number,
  { downlinkBytes = 0, uplinkBytes = 0 }: Traffic,
): void {
  for (const row of downlinkBytes + uplinkBytes > 0 ? layersOf(phone, id) : []) {
    row.downlinkData = Math.min(Number.MAX_SAFE_INTEGER, row.downlinkData + downlinkBytes);
    row.uplinkData = Math.min(Number.MAX_SAFE_INTEGER, row.uplinkData + uplinkBytes);
    const { id: connectionId, downlinkData, uplinkData } = row;

    for (const client of downlinkBytes > 0 ? passThreshold(row, 'downlinkData') : []) {
      tellClient(phone, client, events.downlinkDataThreshold, { connectionId, downlinkData });
    }
    for (const client of uplinkBytes > 0 ? passThreshold(row, 'uplinkData') : []) {
      tellClient(phone, client, events.uplinkDataThreshold, { connectionId, uplinkData });
    }
    if (!row.activity.sawData && thresholdInForce(row, 'activityTimeThreshold') > 0) {
      row.activity.sawData = true;
      awaitPeriodEnd(phone, row);
    }
    connectionStore.put(phone, row);
  }
}

/** The clients to tell, if enough has passed since the last event. */
function passThreshold(row: ConnectionRow, total: 'downlinkData' | 'uplinkData'): number[] {
  const threshold = thresholdInForce(row, `${total}Threshold`);
  if (threshold === 0 || row[total] - row.marks[total] < threshold) {
    return [];
  }
  row.marks[total] = row[total];
  return watchersOf(row, `${total}Threshold`);
}

export function thresholdOf(row: ConnectionRow, client: number, threshold: Threshold): number {
  return row.watches.find((watch) => watch.client === client)?.[threshold] ?? 0;
}

export function setThreshold(
  phone: Phone,
  row: ConnectionRow,
  client: number,
  threshold: Threshold,
  value: number,
): void {
  const isActivity = threshold === 'activityTimeThreshold';
  const least = isActivity
    ? SHORTEST_PERIOD
    : leastDataThreshold(bearerInfoOf(row.type, getWorld(phone)));
  const before = thresholdInForce(row, threshold);

  const unset = {
    client,
    activityTimeThreshold: 0,
    downlinkDataThreshold: 0,
    uplinkDataThreshold: 0,
  };
  const watch = row.watches.find((candidate) => candidate.client === client) ?? unset;
  watch[threshold] = value === 0 ? 0 : Math.max(value, least);
  row.watches = [...row.watches.filter((other) => other !== watch), watch].sort(
    (a, b) => a.client - b.client,
  );

  const after = thresholdInForce(row, threshold);
  if (isActivity && after !== before) {
    const state = before > 0 && after > 0 ? row.activity : { isActive: false, sawData: false };
    row.activity = { ...state, periodsFrom: phone.now };
    awaitPeriodEnd(phone, row);
  }
  if (!isActivity && before === 0) {
    const total = threshold === 'downlinkDataThreshold' ? 'downlinkData' : 'uplinkData';
    row.marks[total] = row[total];
  }
  connectionStore.put(phone, row);
}
