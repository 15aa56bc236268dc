import { changeSpeeds, getSpeeds } from '../device/connectivity/speeds.js';
import { changeWorld, worldNow } from '../device/world/service.js';
import { getTrack, listTrackPoints, playTrack, stopTrack } from '../device/world/track.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { LARGEST_FILE } from '../domain/common/sizes.js';
import { Speeds, SpeedsPatch } from '../domain/connectivity/speeds.js';
import { World, WorldPatch } from '../domain/world/schema.js';
import { PlayedPoint, Track, trackQuery } from '../domain/world/track.js';
import { D, operation, type RouteGroup } from './operation.js';

export const worldRoutes: RouteGroup = {
  name: 'World',
  description: 'Position, coverage, access points, SIM and power. The phone reacts to changes.',
  operations: [
    operation({
      id: 'getWorld',
      method: 'GET',
      path: `${D}/world`,
      summary: 'Read the world',
      access: 'tester',
      reply: World,
      handle: ({ device }) => device.read(worldNow),
    }),
    operation({
      id: 'changeWorld',
      method: 'PATCH',
      path: `${D}/world`,
      summary: 'Change the world',
      access: 'tester',
      body: WorldPatch,
      reply: World,
      example: {
        body: { position: { latitude: 61.4978, longitude: 23.761 }, gps: { receiver: true } },
      },
      handle: ({ device, body }) => device.run((phone) => changeWorld(phone, body)),
    }),
    operation({
      id: 'playRoute',
      method: 'PUT',
      path: `${D}/world/route`,
      summary: 'Move along a GPX, KML, TCX, NMEA, GeoJSON or CSV track, from now on',
      description:
        "The file is the body, up to 20 MB, and may be a zip, KMZ or gzip. It plays on the device's clock.",
      access: 'tester',
      query: trackQuery,
      uploads: ['text/plain'],
      bodyLimit: LARGEST_FILE,
      reply: Track,
      example: {
        query: { speed: 15 },
        body: '{"type": "LineString", "coordinates": [[24.94, 60.17], [24.66, 60.21]]}',
      },
      handle: ({ device, query, upload }) => playTrack(device, upload.file, query),
    }),
    operation({
      id: 'getRoute',
      method: 'GET',
      path: `${D}/world/route`,
      summary: 'Read the route, and where on it the phone is',
      access: 'tester',
      reply: Track,
      handle: ({ device }) => device.read(getTrack),
    }),
    operation({
      id: 'listRoutePoints',
      method: 'GET',
      path: `${D}/world/route/points`,
      summary: 'List the points of the route, thinned evenly to at most `limit`',
      description: 'Play a route first.',
      access: 'tester',
      query: { limit: pageQuery.limit },
      reply: Page(PlayedPoint),
      handle: ({ device, query }) => device.read((phone) => listTrackPoints(phone, query)),
    }),
    operation({
      id: 'stopRoute',
      method: 'DELETE',
      path: `${D}/world/route`,
      summary: 'Stop where the phone has got to',
      access: 'tester',
      handle: ({ device }) => device.run(stopTrack),
    }),
    operation({
      id: 'getBearerSpeeds',
      method: 'GET',
      path: `${D}/world/bearers`,
      summary: 'Read the bandwidth and latency of each bearer',
      access: 'tester',
      reply: Speeds,
      handle: ({ device }) => device.read(getSpeeds),
    }),
    operation({
      id: 'changeBearerSpeeds',
      method: 'PATCH',
      path: `${D}/world/bearers`,
      summary: 'Change bandwidths and latencies',
      description: 'Mail transfers and proxied traffic feel it at once.',
      access: 'tester',
      body: SpeedsPatch,
      reply: Speeds,
      example: { body: { wlan: { downlink: 1_000_000, latency: 0.05 } } },
      handle: ({ device, body }) => device.run((phone) => changeSpeeds(phone, body)),
    }),
  ],
};
