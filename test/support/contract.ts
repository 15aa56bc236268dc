// Checks real replies and events against the committed contracts.
import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';

export const openapi = parse(readFileSync('openapi.yaml', 'utf8'));
export const asyncapi = parse(readFileSync('asyncapi.yaml', 'utf8'));

const ajv = new Ajv2020({ strict: false, validateSchema: false });
addFormats(ajv);
ajv.addSchema({ ...openapi, $id: 'openapi' });
ajv.addSchema({ ...asyncapi, $id: 'asyncapi' });

/** In the order that the reference page shows them. */
export const operations = Object.entries(openapi.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
    pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
  })),
);

function check(document, steps, value) {
  const pointer = steps.map((step) => encodeURIComponent(String(step).replaceAll('/', '~1')));
  const validate = ajv.getSchema(`${document}#/${pointer.join('/')}`);
  if (!validate) {
    throw new Error(`The contract has no ${steps.join(' ')}.`);
  }
  if (!validate(value)) {
    const errors = JSON.stringify(validate.errors);
    throw new Error(
      `Outside the contract: ${steps.join(' ')}\n${errors}\n${JSON.stringify(value)}`,
    );
  }
}

export function checkReply(method, url, { status, headers, body }) {
  const { pathname } = new URL(url);
  const operation = operations.find((op) => op.method === method && op.pattern.test(pathname));
  const mediaType = headers.get('content-type')?.split(';')[0];
  const response = operation?.responses[status];

  if (operation && !response) {
    throw new Error(`${operation.operationId} answered ${status}: ${JSON.stringify(body)}`);
  }
  if (method === 'HEAD') {
    return;
  }
  if (status >= 400) {
    const name = response?.$ref.split('/').at(-1) ?? 'NotFound';
    check('openapi', ['components', 'responses', name, 'content', mediaType, 'schema'], body);
  } else if (response?.content) {
    const steps = ['paths', operation.path, method.toLowerCase(), 'responses', status];
    check('openapi', [...steps, 'content', mediaType, 'schema'], body);
  }

  if (operation?.operationId === 'listEvents' && status === 200) {
    body.items.forEach(checkMessage);
  }
}

export function checkMessage(message) {
  const name = message.channel ? `${message.channel}.${message.type}` : message.type;
  check('asyncapi', ['components', 'messages', name, 'payload'], message);
}
