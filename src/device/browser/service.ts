import type { Service } from '../service.js';

export const browserService: Service = { stores: [], events: [] };
