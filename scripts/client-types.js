// Writes the client's types from the committed contracts, unless they are up to date.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { stamp } from './stamp.js';

const types = stamp('generated/.built', [
  'openapi.yaml',
  'asyncapi.yaml',
  'scripts/client-types.js',
]);
if (!types.isFresh()) {
  const { parse } = await import('yaml');
  const read = (path) => parse(readFileSync(path, 'utf8'));
  mkdirSync('generated', { recursive: true });
  writeFileSync(
    'generated/api.d.ts',
    await clientTypes(read('openapi.yaml'), read('asyncapi.yaml')),
  );
  types.save();
}

/** Events join the OpenAPI document as schemas, so that both contracts share their named types. */
async function clientTypes(openapi, asyncapi) {
  const events = Object.entries(asyncapi.components.messages)
    .filter(([, { payload }]) => payload.properties.channel)
    .map(([name, { summary, payload }]) => [name, { ...payload, description: summary }]);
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

  const { default: openapiTypescript, astToString } = await import('openapi-typescript');
  const document = { ...openapi, components: { ...openapi.components, schemas } };
  const tree = await openapiTypescript(document, {
    defaultNonNullable: false,
    emptyObjectsUnknown: true,
  });
  return `// Generated from the contracts by the build.\n${astToString(tree)}`;
}
