import type { Service } from '../engine/service.js';
import { FLEETS, Fleets } from './runtime.js';

/** A copy is an ordinary device, so no phone stores anything of its fleet. */
export const fleetService: Service = {
  stores: [],
  events: [],
  runtime: FLEETS.openedBy((engine) => new Fleets(engine)),
};
