import { Type } from 'typebox';
import { takeBackup } from '../device/backup/service.js';
import { HandsetError } from '../domain/common/errors.js';
import { Strict } from '../domain/common/schema.js';
import { toYaml } from './contracts/yaml.js';
import { Download, operation, type RouteGroup } from './operation.js';

const SQLITE_TYPE = 'application/vnd.sqlite3';

function contractOperations(name: 'openapi' | 'asyncapi', title: string, subject: string) {
  return [
    operation({
      id: `get${title}Json`,
      method: 'GET',
      path: `/${name}.json`,
      summary: `Read the ${title} contract as JSON`,
      description: `Gives the document that describes ${subject}, as JSON.`,
      access: 'public',
      reply: Type.Unsafe<object>({ type: 'object' }),
      handle: ({ contracts }) => contracts[name],
    }),
    operation({
      id: `get${title}Yaml`,
      method: 'GET',
      path: `/${name}.yaml`,
      summary: `Read the ${title} contract as YAML`,
      description: `Gives the document that describes ${subject}, as YAML.`,
      access: 'public',
      downloads: ['application/yaml'],
      handle: async ({ contracts }) =>
        new Download('application/yaml', await toYaml(contracts[name])),
    }),
  ];
}

export const serverRoutes: RouteGroup = {
  name: 'Server',
  description: 'Health, metrics, backup and the contracts.',
  operations: [
    operation({
      id: 'getHealth',
      method: 'GET',
      path: '/healthz',
      summary: 'Check that the server answers',
      description:
        'Answers 200 when the server is ready for requests. It answers 503 until the scenarios of `--load` have been played.',
      access: 'public',
      reply: Strict({ status: Type.Literal('ok') }),
      handle({ simulator }) {
        if (simulator.isLoading) {
          throw new HandsetError('KErrServerBusy', 'The scenarios of --load are still playing.');
        }
        return { status: 'ok' as const };
      },
    }),
    operation({
      id: 'getBackup',
      method: 'GET',
      path: '/v1/backup',
      summary: 'Download a consistent copy of the database',
      description:
        'Gives a SQLite file that `--db` can open, while the server goes on working. It holds every change that was answered before the request began. It also holds the secrets of sinks, so keep it safe.',
      access: 'tester',
      downloads: [SQLITE_TYPE],
      handle: async ({ simulator, hangUp }) =>
        new Download(SQLITE_TYPE, await takeBackup(simulator.engine, hangUp()), 'handset.db'),
    }),
    operation({
      id: 'getMetrics',
      method: 'GET',
      path: '/metrics',
      summary: 'Read Prometheus metrics',
      description:
        "Gives the server's counters and timings, such as those of its requests, in the text format that Prometheus reads.",
      access: 'tester',
      downloads: ['text/plain'],
      async handle({ metrics }) {
        const { mediaType, text } = await metrics.read();
        return new Download(mediaType, text);
      },
    }),
    ...contractOperations('openapi', 'OpenApi', 'every operation of this API'),
    ...contractOperations('asyncapi', 'AsyncApi', 'every event and its fields'),
  ],
};
