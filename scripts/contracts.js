// Writes openapi.yaml and asyncapi.yaml from the built server's schemas.
import { writeFileSync } from 'node:fs';
import { buildContracts } from '../dist/routes/contracts/index.js';
import { toYaml } from '../dist/routes/contracts/yaml.js';

for (const [name, contract] of Object.entries(buildContracts())) {
  writeFileSync(`${name}.yaml`, await toYaml(contract));
}
