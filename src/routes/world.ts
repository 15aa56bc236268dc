import { changeSpeeds, getSpeeds } from '../device/connectivity/speeds.js';
import { getOutlook } from '../device/world/outlook.js';
import { changeWorld, worldNow } from '../device/world/service.js';
import { getTrack, listTrackPoints, playTrack, stopTrack } from '../device/world/track.js';
import { clearZones, getZones, putZones, summariseZones } from '../device/world/zones.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { LARGEST_FILE } from '../domain/common/sizes.js';
import { Speeds, SpeedsPatch } from '../domain/connectivity/speeds.js';
import { Outlook, outlookQuery } from '../domain/world/outlook.js';
import { World, WorldPatch } from '../domain/world/schema.js';
import { PlayedPoint, Track, trackQuery } from '../domain/world/track.js';
import { Zones, ZonesSummary } from '../domain/world/zones.js';
import { D, Download, JSON_TYPE, operation, type RouteGroup } from './operation.js';

const TUNNEL = {
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [24.8, 60.19] },
  properties: {
    name: 'Tunnel',
    radius: 500,
    world: { cellular: { registration: 'noService' }, wlans: [] },
  },
};

export const worldRoutes: RouteGroup = {
  name: 'World',
  description: 'Position, coverage, access points, SIM and power. The phone reacts to changes.',
  operations: [
    operation({
      id: 'getWorld',
      method: 'GET',
      path: `${D}/world`,
      summary: 'Read the world',
      description: 'It is the world as the phone feels it, with the zones that hold the phone.',
      access: 'tester',
      reply: World,
      handle: ({ device }) => device.read(worldNow),
    }),
    operation({
      id: 'changeWorld',
      method: 'PATCH',
      path: `${D}/world`,
      summary: 'Change the world',
      description:
        'This changes the base world, and answers with what the phone feels under its zones. If that changes, the phone emits `worldChanged` and reacts. A `position` ends the route.',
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
      uploads: ['text/plain', 'application/geo+json'],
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
      id: 'putZones',
      method: 'PUT',
      path: `${D}/world/zones`,
      summary: 'Make the world depend on where the phone is',
      description:
        'The body is a GeoJSON FeatureCollection of polygons, multi-polygons and points with a `radius` in metres, up to 20 MB. Each has the properties `name` and `world`. It replaces all earlier zones. A crossing emits `zoneEntered` or `zoneLeft`, and then `worldChanged`.',
      access: 'tester',
      uploads: ['application/geo+json'],
      bodyLimit: LARGEST_FILE,
      reply: ZonesSummary,
      example: { body: JSON.stringify({ type: 'FeatureCollection', features: [TUNNEL] }) },
      handle: ({ device, upload }) => putZones(device, upload.file),
    }),
    operation({
      id: 'getZones',
      method: 'GET',
      path: `${D}/world/zones`,
      summary: 'Read the zones as GeoJSON',
      description: 'A phone without zones gives a collection with no features.',
      access: 'tester',
      reply: Zones,
      handle: async ({ device }) => new Download(JSON_TYPE, await getZones(device)),
    }),
    operation({
      id: 'summariseZones',
      method: 'GET',
      path: `${D}/world/zones/summary`,
      summary: 'Count the zones, and name those that hold the phone',
      description: 'It is small however large the zones are, so it suits polling.',
      access: 'tester',
      reply: ZonesSummary,
      handle: ({ device }) => device.read(summariseZones),
    }),
    operation({
      id: 'clearZones',
      method: 'DELETE',
      path: `${D}/world/zones`,
      summary: 'Remove all zones',
      description: 'The phone emits `zoneLeft` for those that held it, and feels the base world.',
      access: 'tester',
      handle: ({ device }) => device.run(clearZones),
    }),
    operation({
      id: 'getOutlook',
      method: 'GET',
      path: `${D}/world/outlook`,
      summary: 'Read all that a real app can sense, and for how long it holds',
      description:
        'This is for programs that play the phone to an app, as `handset-sim/playwright` does. They let the app run up to `until`, advance the phone as far, and ask again. It changes nothing.',
      access: 'tester',
      query: outlookQuery,
      reply: Outlook,
      example: { query: { seconds: 2 } },
      handle: ({ device, query }) => device.read((phone) => getOutlook(phone, query)),
    }),
    operation({
      id: 'getBearerSpeeds',
      method: 'GET',
      path: `${D}/world/bearers`,
      summary: 'Read the bandwidth, latency, jitter and loss of each bearer',
      access: 'tester',
      reply: Speeds,
      handle: ({ device }) => device.read(getSpeeds),
    }),
    operation({
      id: 'changeBearerSpeeds',
      method: 'PATCH',
      path: `${D}/world/bearers`,
      summary: 'Change bandwidths, latencies, jitter and loss',
      description: 'Mail transfers and proxied traffic feel it at once.',
      access: 'tester',
      body: SpeedsPatch,
      reply: Speeds,
      example: { body: { wlan: { downlink: 1_000_000, latency: 0.05 } } },
      handle: ({ device, body }) => device.run((phone) => changeSpeeds(phone, body)),
    }),
  ],
};
