// `handset serve --load`: plays scenarios on the server that has just begun to listen.
import { type Client, createClient } from '../client/index.js';
import { scenarioFilesAt } from '../client/scenario/folders.js';
import { loadScenario, type Scenario } from '../client/scenario/load.js';
import { failureIn, runScenario, stemOf, unlessDeleted } from '../client/scenario/run.js';
import { eventTypes } from '../device/services.js';
import { quote, StartError } from '../domain/common/errors.js';
import { idOnNode } from '../domain/devices.js';
import { reasonOf } from './reasons.js';

/** Marks a device until its last step, so that one which a kill left half made is made again. */
const UNFINISHED = 'handset-loading';

/** Each with the id of its device. All are read before the database is opened. */
export function readScenarios(path: string, node: string | undefined): Map<string, Scenario> {
  const byId = new Map<string, Scenario>();
  try {
    for (const file of scenarioFilesAt(path)) {
      const scenario = loadScenario(file, eventTypes);
      const id = idOnNode(node, scenario.device.id ?? stemOf(file));
      if (byId.has(id)) {
        throw new StartError(`${byId.get(id)?.file} and ${file} are both for ${quote(id)}.`);
      }
      byId.set(id, scenario);
    }
  } catch (error) {
    throw cannotLoad(error);
  }
  return byId;
}

/** In a new database a scenario may replace `default`, the only device there. */
export async function playScenarios(
  scenarios: Map<string, Scenario>,
  { url, token, isNew }: { url: string; token?: string; isNew: boolean },
): Promise<void> {
  const client = createClient({
    url: url.replace('0.0.0.0', '127.0.0.1').replace('[::]', '[::1]'),
    token,
  });
  try {
    await client.delete('/v1/devices', { query: { label: `${UNFINISHED}:true` } });
    for (const id of isNew ? scenarios.keys() : []) {
      await client.device(id).delete('').catch(unlessDeleted);
    }
    for (const [id, scenario] of scenarios) {
      if (!(await client.device(id).get('').catch(unlessDeleted))) {
        await play(id, scenario, client);
      }
    }
  } catch (error) {
    throw cannotLoad(error);
  } finally {
    client.close();
  }
}

async function play(id: string, scenario: Scenario, client: Client): Promise<void> {
  const labels = { ...scenario.device.labels, [UNFINISHED]: 'true' };
  const device = { ...scenario.device, id, labels };
  const failure = failureIn(await runScenario({ ...scenario, device }, client, { keep: true }));
  const phone = client.device(id);

  if (failure) {
    await phone.delete('').catch(unlessDeleted);
    throw new StartError(failure);
  }
  await phone.patch('', { body: { labels: { [UNFINISHED]: null } } }).catch(unlessDeleted);
}

function cannotLoad(error: unknown): StartError {
  return new StartError(`--load: ${error instanceof StartError ? error.message : reasonOf(error)}`);
}
