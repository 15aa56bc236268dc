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
import { WORLD_CHANGE } from './emissions.js';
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
  description:
    'What is around the phone: its position, coverage, WLANs, SIM and power. The phone reacts when you change them.',
  operations: [
    operation({
      id: 'getWorld',
      method: 'GET',
      path: `${D}/world`,
      summary: 'Read the world',
      description:
        "Gives the phone's surroundings as it feels them now. That includes where it is on its route, and the effect of any zones that it is in.",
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
        "Changes the parts of the phone's surroundings that you send, and the phone reacts as a real one would. For example, losing coverage closes its connections. A list of `wlans` replaces the old one, and a `position` ends the route. Zones still apply on top of what you set, and the reply shows the result.",
      emits: [...WORLD_CHANGE, 'slp.added', 'slp.deleted'],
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
      summary: 'Move the phone along a track',
      description:
        'Has the phone follow a GPX, KML, TCX, NMEA, GeoJSON or CSV track from now on, by its own clock. Send the file as the body, up to 20 MB, either plain or as a zip, KMZ or gzip. Movement causes events only when the phone enters or leaves a zone.',
      emits: WORLD_CHANGE,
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
      description:
        'Gives a summary of the track that the phone is following, and its position on it now.',
      access: 'tester',
      reply: Track,
      handle: ({ device }) => device.read(getTrack),
    }),
    operation({
      id: 'listRoutePoints',
      method: 'GET',
      path: `${D}/world/route/points`,
      summary: 'List the points of the route',
      description:
        'Lists the points of the track that the phone is following, for drawing it on a map. A track with more than `limit` points is thinned evenly. To try the example, play a route first.',
      access: 'tester',
      query: { limit: pageQuery.limit },
      reply: Page(PlayedPoint),
      handle: ({ device, query }) => device.read((phone) => listTrackPoints(phone, query)),
    }),
    operation({
      id: 'stopRoute',
      method: 'DELETE',
      path: `${D}/world/route`,
      summary: 'Stop the phone on its route',
      description:
        'Removes the track, and leaves the phone where it has got to. If it has no track, nothing changes.',
      emits: [],
      access: 'tester',
      handle: ({ device }) => device.run(stopTrack),
    }),
    operation({
      id: 'putZones',
      method: 'PUT',
      path: `${D}/world/zones`,
      summary: 'Make the world depend on where the phone is',
      description:
        'Sets areas in which the world is different, such as a tunnel with no coverage, and replaces all earlier ones. Send a GeoJSON FeatureCollection of up to 20 MB. Its features are polygons, multi-polygons, or points with a `radius` in metres, and each has the properties `name` and `world`. Events come whenever the phone crosses a border.',
      emits: WORLD_CHANGE,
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
      description:
        'Gives the zones that were last set. A phone without zones gives a collection with no features.',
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
      description:
        'Deletes the zones. The phone leaves any that it was in, and feels the world as you set it without them.',
      emits: WORLD_CHANGE,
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
      summary: 'Read the speed of each kind of network',
      description:
        'Gives the bandwidth, latency, jitter and loss that this phone meets on each kind of network.',
      access: 'tester',
      reply: Speeds,
      handle: ({ device }) => device.read(getSpeeds),
    }),
    operation({
      id: 'changeBearerSpeeds',
      method: 'PATCH',
      path: `${D}/world/bearers`,
      summary: 'Change the speed of a kind of network',
      description:
        'Changes the bandwidth, latency, jitter or loss that this phone meets on the networks that you name. Mail transfers and traffic through the proxy feel it at once.',
      emits: [],
      access: 'tester',
      body: SpeedsPatch,
      reply: Speeds,
      example: { body: { wlan: { downlink: 1_000_000, latency: 0.05 } } },
      handle: ({ device, body }) => device.run((phone) => changeSpeeds(phone, body)),
    }),
  ],
};
