import { accessoryService } from './accessories/service.js';
import { appService } from './apps/service.js';
import { backupService } from './backup/service.js';
import { browserService } from './browser/service.js';
import { calendarService } from './calendar/service.js';
import { clockService } from './clock/service.js';
import { connectivityService } from './connectivity/service.js';
import { deviceService } from './devices/service.js';
import type { Service } from './engine/service.js';
import { faultService } from './faults/service.js';
import { fileService } from './files/service.js';
import { fleetService } from './fleets/service.js';
import { homeScreenService } from './home-screen/service.js';
import { mobilityService } from './mobility/service.js';
import { portService } from './ports/service.js';
import { proxyService } from './proxy/service.js';
import { sinkService } from './sinks/service.js';
import { slpService } from './slp/service.js';
import { suplService } from './supl/service.js';
import { trackerService } from './tracker/service.js';
import { worldService } from './world/service.js';

/** Hooks run in this order, so a service comes after those that it builds on. */
export const services: Service[] = [
  deviceService,
  clockService,
  appService,
  worldService,
  trackerService,
  accessoryService,
  calendarService,
  connectivityService,
  mobilityService,
  proxyService,
  portService,
  slpService,
  suplService,
  fileService,
  homeScreenService,
  browserService,
  faultService,
  fleetService,
  sinkService,
  backupService,
];

export const eventTypes = services.flatMap((service) => service.events);
