import type { Service } from './service.js';

export const fileService: Service = { stores: [], events: [] };
