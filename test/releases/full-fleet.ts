import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** The phones are offline and the sink goes over them, so it has events pending and never connects. */
export async function fleetWithSink(server) {
  const [zones, route] = parse(readFileSync('examples/couriers.yaml', 'utf8')).steps;
  const template = await server.phone({ world: { power: 'offline' } });
  await template.put('world/zones', zones.body);
  await template.put('world/route?loop=true', route.body);
  await template.put('tracker', { interval: 5 });
  await server.post('v1/fleets?wait=60', { id: 'vans', from: template.id, count: 2, stagger: 600 });
  await template.delete();

  const sink = { id: 'depot', url: 'http://127.0.0.1:1/', label: 'fleet:vans', overPhone: true };
  await server.post('v1/sinks', sink);
  await server.post('v1/fleets/vans/clock/advance', { seconds: 20 });
}

export async function readFleet(server) {
  const { events: _sinceStart, ...fleet } = await server.get('v1/fleets/vans');
  return {
    fleet,
    devices: await server.all('v1/devices?label=fleet:vans'),
    positions: await server.get('v1/fleets/vans/positions'),
    zones: await server.device('vans-2').get('world/zones'),
    sink: await server.get('v1/sinks/depot'),
  };
}
