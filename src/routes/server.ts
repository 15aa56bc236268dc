import { Type } from 'typebox';
import { Strict } from '../domain/common/schema.js';
import { toYaml } from './contracts/yaml.js';
import { Download, operation, type RouteGroup } from './operation.js';

function contractOperations(name: 'openapi' | 'asyncapi', title: string) {
  return [
    operation({
      id: `get${title}Json`,
      method: 'GET',
      path: `/${name}.json`,
      summary: `Read the ${title} contract as JSON`,
      access: 'public',
      reply: Type.Unsafe<object>({ type: 'object' }),
      handle: ({ contracts }) => contracts[name],
    }),
    operation({
      id: `get${title}Yaml`,
      method: 'GET',
      path: `/${name}.yaml`,
      summary: `Read the ${title} contract as YAML`,
      access: 'public',
      downloads: ['application/yaml'],
      handle: async ({ contracts }) =>
        new Download('application/yaml', await toYaml(contracts[name])),
    }),
  ];
}

export const serverRoutes: RouteGroup = {
  name: 'Server',
  description: 'Health, metrics and the contracts.',
  operations: [
    operation({
      id: 'getHealth',
      method: 'GET',
      path: '/healthz',
      summary: 'Check that the server answers',
      access: 'public',
      reply: Strict({ status: Type.Literal('ok') }),
      handle: () => ({ status: 'ok' as const }),
    }),
    operation({
      id: 'getMetrics',
      method: 'GET',
      path: '/metrics',
      summary: 'Read Prometheus metrics',
      access: 'tester',
      downloads: ['text/plain'],
      async handle({ metrics }) {
        const { mediaType, text } = await metrics.read();
        return new Download(mediaType, text);
      },
    }),
    ...contractOperations('openapi', 'OpenApi'),
    ...contractOperations('asyncapi', 'AsyncApi'),
  ],
};
