// What a fault can be made of. The lists come from the server's own contract, so they are never stale.
import { isRecord } from '../lib/json.js';
import { connect } from '../state/server.js';

function at(value: unknown, ...names: string[]): unknown {
  return names.reduce((inner, name) => (isRecord(inner) ? inner[name] : undefined), value);
}

function valuesOf(value: unknown): unknown[] {
  return isRecord(value) ? Object.values(value) : [];
}

async function readChoices() {
  const contract = await connect().get('/openapi.json');
  const operations = valuesOf(at(contract, 'paths')).flatMap(valuesOf);
  const operationOf = (id: string) => operations.find((each) => at(each, 'operationId') === id);

  function resolve(schema: unknown): unknown {
    const reference = at(schema, '$ref');
    return typeof reference === 'string' ? at(contract, ...reference.split('/').slice(1)) : schema;
  }

  const body = at(operationOf('addFault'), 'requestBody', 'content', 'application/json', 'schema');
  function optionsOf(field: string, label = (name: string) => name): Record<string, string> {
    const names = valuesOf(at(resolve(at(resolve(body), 'properties', field)), 'enum'));
    const sorted = names.map(String).sort();
    return Object.fromEntries(sorted.map((name) => [name, label(name)]));
  }

  return {
    operations: optionsOf('operation', (id) => `${id}: ${at(operationOf(id), 'summary')}`),
    codes: optionsOf('code'),
    statusCodes: optionsOf('statusCode'),
  };
}

export type Choices = Awaited<ReturnType<typeof readChoices>>;

let known: Choices | undefined;

/** The contract is large, so it is read once, and only for someone who adds a fault. */
export async function faultChoices(): Promise<Choices> {
  known ??= await readChoices();
  return known;
}
