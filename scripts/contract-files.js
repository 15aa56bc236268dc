// The text of each committed contract, for the script that writes them and the test that checks them.
import { editorSchema, METHODS } from '../src/client/scenario/schema.js';
import { eventTypes } from '../src/device/services.js';
import { contracts, toYaml } from '../src/routes/contracts/index.js';

const { openapi, asyncapi } = contracts;

export const contractFiles = {
  'openapi.yaml': await toYaml(openapi),
  'asyncapi.yaml': await toYaml(asyncapi),
  'scenario.schema.json': `${JSON.stringify(scenarioSchema(), null, 2)}\n`,
};

function scenarioSchema() {
  const pathsWith = (method) =>
    Object.keys(openapi.paths)
      .filter((path) => openapi.paths[path][method])
      .map((path) => path.replace(/^\/v1\/devices\/\{device\}\/?/, ''));
  const paths = Object.fromEntries(METHODS.map((method) => [method, pathsWith(method)]));
  return editorSchema(paths, [...new Set(eventTypes.map(({ type }) => type))]);
}
