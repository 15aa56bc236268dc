// A C# client, which NSwag makes from the contract of a running server.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { needProgram } from '../support/outside.js';
import { ownServer, temporaryFolder } from '../support/server.js';

const NSWAG = resolve('node_modules/nswag/bin');

const env = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_NOLOGO: '1',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  MONO_PATH: `${NSWAG}/binaries/Win`,
  no_proxy: '127.0.0.1',
};

/** The commands that generate, build and run. Debian has no .NET SDK, but it has Mono. */
const STEPS = {
  dotnet: (generate, url) => [
    [process.execPath, `${NSWAG}/nswag.js`, ...generate],
    [
      'dotnet',
      'build',
      '--disable-build-servers',
      '--source',
      '.',
      '-p:NuGetAudit=false',
      '-o',
      'out',
    ],
    ['dotnet', 'out/Quickstart.dll', url],
  ],
  mcs: (generate, url) => [
    ['mono', `${NSWAG}/binaries/Win/NSwag.exe`, ...generate],
    [
      'mcs',
      `-r:${NSWAG}/binaries/Win/Newtonsoft.Json.dll`,
      '-r:System.Net.Http,System.Runtime.Serialization,System.ComponentModel.DataAnnotations',
      'Quickstart.cs',
      'HandsetClient.cs',
    ],
    ['mono', 'Quickstart.exe', url],
  ],
};

test('a generated C# client builds, and runs the quickstart', {
  timeout: 600_000,
}, async (context) => {
  const compiler = basename(needProgram(context, 'dotnet', 'mcs'));
  const server = await ownServer();
  const cwd = temporaryFolder();
  cpSync('examples/csharp', cwd, { recursive: true });

  const generate = ['run', 'nswag.json', `/variables:Contract=${server.base}/openapi.json`];
  let printed;
  for (const [program, ...args] of STEPS[compiler](generate, server.base)) {
    // Compilers report their errors on standard output, which a rejection's message leaves out.
    const step = promisify(execFile)(program, args, { cwd, env });
    printed = (await step.catch((error) => expect.fail(error.message + error.stdout))).stdout;
  }

  expect(printed.trim().split(/\r?\n/)).toEqual([
    'Stand-up at 2027-01-04 10:00:00Z',
    'Stand-up at 2027-01-05 10:00:00Z',
    'Office has method 3, on Handset',
    'slp.example.net has priority 2',
    'The phone is at 60.17, 24.94',
    'Events: changed, added, requestCompleted',
    'Once deleted: 404 KErrNotFound',
  ]);
});
