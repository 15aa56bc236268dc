import { accessoryRoutes } from './accessories.js';
import { appRoutes } from './apps.js';
import { browserRoutes } from './browser/index.js';
import { calendarRoutes } from './calendar.js';
import { clockRoutes } from './clock.js';
import { connectionHandleRoutes } from './connection-handles.js';
import { connectionMethodRoutes } from './connectivity/connection-methods.js';
import { connectionRoutes } from './connectivity/connections.js';
import { destinationRoutes } from './connectivity/destinations.js';
import { monitorRoutes } from './connectivity/monitor.js';
import { deviceRoutes } from './devices.js';
import { eventRoutes } from './events.js';
import { faultRoutes } from './faults.js';
import { fileRoutes } from './files.js';
import { fleetRoutes } from './fleets.js';
import { homeScreenRoutes } from './home-screen.js';
import { mobilityRoutes } from './mobility.js';
import type { RouteGroup } from './operation.js';
import { portRoutes } from './ports.js';
import { proxyRoutes } from './proxy.js';
import { serverRoutes } from './server.js';
import { sinkRoutes } from './sinks.js';
import { skyRoutes } from './sky.js';
import { slpRoutes } from './slp.js';
import { snapshotRoutes } from './snapshots.js';
import { suplNetworkRoutes } from './supl/network.js';
import { suplRoutes } from './supl/sessions.js';
import { trackerRoutes } from './tracker.js';
import { worldRoutes } from './world.js';

/** The main resources come first, so that the reference shows them on its first screen. */
const phoneRoutes: RouteGroup[] = [
  deviceRoutes,
  clockRoutes,
  worldRoutes,
  eventRoutes,
  calendarRoutes,
  connectionMethodRoutes,
  destinationRoutes,
  connectionRoutes,
  slpRoutes,
  suplRoutes,
  suplNetworkRoutes,
  monitorRoutes,
  mobilityRoutes,
  connectionHandleRoutes,
  accessoryRoutes,
  trackerRoutes,
  proxyRoutes,
  portRoutes,
  skyRoutes,
  ...fileRoutes,
  ...homeScreenRoutes,
  ...browserRoutes,
  appRoutes,
  snapshotRoutes,
];

/** In the order of the API reference. */
export const routeGroups: RouteGroup[] = [
  ...phoneRoutes,
  faultRoutes(phoneRoutes),
  fleetRoutes,
  sinkRoutes,
  serverRoutes,
];
