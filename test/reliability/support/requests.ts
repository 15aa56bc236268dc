// Requests for any operation of openapi.yaml, so that a new route is covered as soon as it is there.
import fc from 'fast-check';
import { operations } from '../../support/contract.js';
import { damagedJson, damagedText, junk } from './damage.js';
import { someOf, valuesByName, valuesOf } from './values.js';

function contentOf({ requestBody }) {
  const [[mediaType, content] = []] = Object.entries(requestBody?.content ?? {});
  return content && { ...content, isFile: mediaType !== 'application/json' };
}

function examplesOf({ parameters = [] }, place) {
  const given = parameters.filter((item) => item.in === place && item.example !== undefined);
  return Object.fromEntries(given.map(({ name, example }) => [name, example]));
}

export function exampleRequest(operation) {
  const { method, path } = operation;
  const [params, query] = [examplesOf(operation, 'path'), examplesOf(operation, 'query')];
  return { method, path, params, query, body: contentOf(operation)?.example, picks: {} };
}

/** The values of the contract's examples and of a phone's state, by the name of their field. */
export function knownValues(snapshot) {
  const examples = operations.map(exampleRequest).map(({ params, query, body }) => {
    return [params, query, typeof body === 'object' ? body : {}];
  });
  return valuesByName([examples, snapshot.state]);
}

function bodies(content, known) {
  if (!content) {
    return fc.constant(undefined);
  }
  const { schema, example, isFile } = content;
  if (isFile) {
    return fc.oneof(fc.constant(example ?? ''), damagedText(`${example ?? 'Text'}\n`));
  }

  const valid = valuesOf(schema, '', known);
  const blended = valid.map((body) => ({ ...body, ...example }));
  const varied = valid.map((body) => ({ ...example, ...body }));
  return fc.oneof(valid, valid, blended, varied, varied.chain(damagedJson));
}

function parameterValues({ name, schema, example }, known) {
  const valid = valuesOf(schema, name, known);
  const likely = example === undefined ? valid : fc.constant(example);
  return fc.oneof({ weight: 4, arbitrary: valid }, { weight: 4, arbitrary: likely }, junk);
}

/** `picks` choose, for some path parameters, among the resources that exist when it is sent. */
export function requestsFor(operation, known) {
  const { method, path, parameters = [] } = operation;
  const inPath = parameters.filter((item) => item.in === 'path' && item.name !== 'device');
  const inQuery = parameters.filter((item) => item.in === 'query');
  const field = (item) => fc.tuple(fc.constant(item.name), parameterValues(item, known));
  const fields = (lists) => fc.tuple(...lists).map((all) => Object.fromEntries(all.flat()));
  const pick = ({ name }) => fc.tuple(fc.constant(name), fc.option(fc.nat(99), { freq: 6 }));

  return fc.record({
    method: fc.constant(method),
    path: fc.constant(path),
    params: fields([fc.tuple(...inPath.map(field))]),
    picks: fields([fc.tuple(...inPath.map(pick))]),
    query: fields([
      fc.tuple(...inQuery.filter(({ required }) => required).map(field)),
      inQuery.length === 0 ? fc.constant([]) : someOf(inQuery.map(field)),
    ]),
    body: bodies(contentOf(operation), known),
    isFromApp: fc.nat(3).map((number) => number === 0),
  });
}

function textOf(value) {
  return (typeof value === 'string' ? value : JSON.stringify(value)).toWellFormed();
}

/** JSON can spell a number that reads as infinite, but JSON.stringify cannot. */
function bytesOf(body) {
  if (body === undefined || typeof body === 'string' || body instanceof Uint8Array) {
    return body;
  }
  return JSON.stringify(body).replaceAll(String(Number.MAX_VALUE), '1e999');
}

/** What names each item that is listed at a path, for the parameter that comes after it. */
export async function namesAt(server, path, parameter) {
  const isListed = operations.some((op) => op.method === 'GET' && op.pattern.test(`/${path}`));
  const { items = [] } = isListed ? (await server.send('GET', path)).body : {};
  return items.flatMap((item) => item[parameter] ?? item.id ?? item.type ?? []);
}

/** Any reply outside the contract throws, and 500 is in no operation's. */
export async function sendRequest(server, deviceId, request, token = undefined) {
  const segments = [];
  for (const segment of request.path.slice(1).split('/')) {
    const name = /^\{(\w+)\}$/.exec(segment)?.[1];
    const pick = request.picks[name] ?? undefined;
    const names = pick === undefined ? [] : await namesAt(server, segments.join('/'), name);
    const value =
      name === 'device' ? deviceId : (names[pick % names.length] ?? request.params[name]);
    // A URL drops such a segment, which would make this a request for another operation.
    const text = name && textOf(value ?? null).replace(/^\.{0,2}$/, '-');
    segments.push(name ? encodeURIComponent(text) : segment);
  }

  const query = Object.entries(request.query).map(([name, value]) => {
    const text = textOf(value);
    const isLongWait = name === 'wait' && Number(text) > 0 && Number(text) <= 300;
    return [name, isLongWait ? 0.001 : text];
  });
  const url = `${segments.join('/')}?${new URLSearchParams(query)}`;
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  return server.send(request.method, url, bytesOf(request.body), headers);
}
