import type { RouteGroup } from './operation.js';

export const fileRoutes: RouteGroup[] = [];
