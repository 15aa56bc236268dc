// Reads give an open connection's totals, and events tell of those that came and went between reads.
import type { HandsetEvent } from '../api.js';
import { addSample, closeSeries, openSeries, type Series } from '../lib/traffic-history.js';
import { replacesState } from './feed.js';
import type { View } from './view.js';

export function withView(history: Series[], { device, connections }: View): Series[] {
  const time = Date.parse(device.clock.now);
  let updated = history;
  for (const { id, methodId, bearer, startTime, downlinkData, uplinkData } of connections) {
    updated = openSeries(updated, { id, methodId, bearer, startTime: Date.parse(startTime) });
    updated = addSample(updated, id, { time, downlink: downlinkData, uplink: uplinkData });
  }
  return updated;
}

export function withEvent(history: Series[], event: HandsetEvent): Series[] {
  if (event.type === 'createConnection') {
    const { connectionId: id, methodId, bearer } = event.data;
    return openSeries(history, { id, methodId, bearer, startTime: Date.parse(event.time) });
  }
  if (event.type === 'deleteConnection') {
    const { connectionId, downlinkData: downlink, uplinkData: uplink } = event.data;
    return closeSeries(history, connectionId, { time: Date.parse(event.time), downlink, uplink });
  }
  return replacesState(event) ? [] : history;
}
