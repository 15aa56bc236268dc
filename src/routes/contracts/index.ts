import { manifest } from '../../package.js';
import { routeGroups } from '../index.js';
import { buildAsyncApi } from './asyncapi.js';
import { buildOpenApi } from './openapi.js';

export { toYaml } from './yaml.js';

let openapi: object | undefined;
let asyncapi: object | undefined;

/** Both are made from the schemas that the server validates with, when they are first read. */
export const contracts = {
  get openapi(): object {
    openapi ??= buildOpenApi(routeGroups, manifest.version);
    return openapi;
  },

  get asyncapi(): object {
    asyncapi ??= buildAsyncApi(manifest.version);
    return asyncapi;
  },
};
