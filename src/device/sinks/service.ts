import type { Service } from '../engine/service.js';
import { noteLossOfInternet } from './over-phone.js';
import { SINKS, Sinks } from './runtime.js';

/** Sinks belong to the server, so no phone stores anything of them. */
export const sinkService: Service = {
  stores: [],
  events: [],
  runtime: SINKS.openedBy((engine) => new Sinks(engine)),
  reachChanged(phone, _canReach, couldReach) {
    if (couldReach) {
      noteLossOfInternet(phone);
    }
  },
};
