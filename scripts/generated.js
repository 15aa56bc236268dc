// The text of each generated file, for the script that writes them and the test that checks them.
import openapiTypescript, { astToString } from 'openapi-typescript';
import { contracts, toYaml } from '../dist/contracts.js';
import { editorSchema, METHODS } from '../dist/scenario-schema.js';

export async function generateFiles() {
  const { openapi, asyncapi } = contracts;
  return {
    'openapi.yaml': await toYaml(openapi),
    'asyncapi.yaml': await toYaml(asyncapi),
    'src/client/api.ts': await clientTypes(openapi, asyncapi),
    'scenario.schema.json': `${JSON.stringify(scenarioSchema(openapi, asyncapi), null, 2)}\n`,
  };
}

function scenarioSchema(openapi, asyncapi) {
  const pathsWith = (method) =>
    Object.keys(openapi.paths)
      .filter((path) => openapi.paths[path][method])
      .map((path) => path.replace(/^\/v1\/devices\/\{device\}\/?/, ''));
  const paths = Object.fromEntries(METHODS.map((method) => [method, pathsWith(method)]));
  const types = eventsOf(asyncapi).map(([, { properties }]) => properties.type.const);
  return editorSchema(paths, [...new Set(types)]);
}

/** Each event's name and schema. */
function eventsOf(asyncapi) {
  return Object.entries(asyncapi.components.messages)
    .filter(([, { payload }]) => payload.properties.channel)
    .map(([name, { summary, payload }]) => [name, { ...payload, description: summary }]);
}

/** Events join the OpenAPI document as schemas, so that both contracts share their named types. */
async function clientTypes(openapi, asyncapi) {
  const events = eventsOf(asyncapi);
  const schemas = {
    ...asyncapi.components.schemas,
    ...openapi.components.schemas,
    EventQuery: asyncapi.channels.events.bindings.ws.query,
    EventsByName: {
      type: 'object',
      required: events.map(([name]) => name),
      properties: Object.fromEntries(events),
    },
  };

  const document = JSON.stringify({ ...openapi, components: { ...openapi.components, schemas } });
  const types = await openapiTypescript(JSON.parse(document), {
    defaultNonNullable: false,
    emptyObjectsUnknown: true,
  });
  return `// Generated from the contracts by \`npm run contracts\`.\n${astToString(types)}`;
}
