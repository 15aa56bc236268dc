import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { ServerClient } from './client.js';

const CLI = resolve('dist/cli.js');

/** Runs the built command, which `npm test` has brought up to date. */
export function runHandset(args, env = {}, command = CLI) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('HANDSET_'));
  const child = spawn(process.execPath, [command, ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (chunk) => {
      output[stream] += chunk;
    });
  }

  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => stop('SIGKILL'));

  async function printed(pattern) {
    while (!pattern.test(output.stdout)) {
      const more = once(child.stdout, 'data');
      if ((await Promise.race([more, exited])).code !== undefined) {
        throw new Error(`The server ended: ${output.stderr}`);
      }
    }
    return pattern.exec(output.stdout);
  }
  return { exited, stop, printed };
}

export async function serveInProcessOfItsOwn(args = [], env = {}, command = CLI) {
  const running = runHandset(['serve', '--port', '0', ...args], env, command);
  const [url] = await running.printed(/http:\/\/[^\s/]+(?=\n)/);
  return Object.assign(new ServerClient(url, env.HANDSET_TOKEN), running);
}
