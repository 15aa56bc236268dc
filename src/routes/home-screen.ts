import type { RouteGroup } from './operation.js';

export const homeScreenRoutes: RouteGroup[] = [];
