import { createRequire } from 'node:module';
import { routeGroups } from '../index.js';
import { buildAsyncApi } from './asyncapi.js';
import { buildOpenApi } from './openapi.js';

const { version } = createRequire(import.meta.url)('../../../package.json');

/** Both contracts, from the schemas that the server itself validates with. */
export function buildContracts() {
  return { openapi: buildOpenApi(routeGroups, version), asyncapi: buildAsyncApi(version) };
}
