import type { RouteGroup } from '../operation.js';

export const browserRoutes: RouteGroup[] = [];
