import { accessoryService } from './accessories.js';
import { appService } from './apps.js';
import { browserService } from './browser/service.js';
import { calendarService } from './calendar/service.js';
import { connectivityService } from './connectivity/service.js';
import { deviceService } from './devices.js';
import { faultService } from './faults.js';
import { fileService } from './files.js';
import { homeScreenService } from './home-screen/service.js';
import { mobilityService } from './mobility/service.js';
import type { Service } from './service.js';
import { slpService } from './slp.js';
import { suplService } from './supl/service.js';
import { worldService } from './world.js';

/** Hooks run in this order, so a service comes after those that it builds on. */
export const services: Service[] = [
  deviceService,
  appService,
  worldService,
  accessoryService,
  calendarService,
  connectivityService,
  mobilityService,
  slpService,
  suplService,
  fileService,
  homeScreenService,
  browserService,
  faultService,
];

export const eventTypes = services.flatMap((service) => service.events);
