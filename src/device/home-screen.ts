import type { Service } from './service.js';

export const homeScreenService: Service = { stores: [], events: [] };
