import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { serveOptions } from '../../src/config.js';
import { operations } from '../support/contract.js';
import { needProgram } from '../support/outside.js';
import { ownServer, temporaryFolder } from '../support/server.js';

const DOCS = readdirSync('docs').filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...DOCS.map((name) => join('docs', name))];

/** A page's `bash` blocks, as one script. Blocks that are not to be run are marked `sh`. */
function scriptOf(page) {
  return [...readFileSync(page, 'utf8').matchAll(/^```bash\n(.*?)^```/gms)]
    .map((match) => match[1])
    .join('');
}

test.for(PAGES.filter(scriptOf))(
  'the commands of %s work, and print what it says',
  async (page, context) => {
    needProgram(context, 'curl');
    const server = await ownServer();
    const script = scriptOf(page).replaceAll('http://127.0.0.1:6060', server.base);
    const strictCurl =
      'curl() { command curl --disable --noproxy "*" --fail-with-body "$@"; echo; }';
    if (script.includes('python3')) {
      needProgram(context, 'python3');
    }
    const { stdout } = await promisify(execFile)('bash', ['-ec', `${strictCurl}\n${script}`], {
      cwd: temporaryFolder(),
      env: { ...process.env, no_proxy: '*' },
    });

    // A line that starts with "#>" quotes pieces of the output, with "…" for what is left out.
    const pieces = [...script.matchAll(/^#> (.*)/gm)].flatMap((match) => match[1].split('…'));
    expect(pieces).not.toEqual([]);
    let rest = stdout;
    for (const piece of pieces.map((text) => text.trim())) {
      expect(rest).toContain(piece);
      rest = rest.slice(rest.indexOf(piece) + piece.length);
    }
  },
);

function anchorsOf(page) {
  const headings = readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm);
  return [...headings].map(([, heading]) => {
    const words = heading.toLowerCase().replace(/[^\w -]/g, '');
    return words.replaceAll(' ', '-');
  });
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g);
  const dead = [...links].filter(([, file, anchor]) => {
    const target = file === '' ? page : join(dirname(page), file);
    return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});

test.each(PAGES)('the routes that %s names exist', (page) => {
  const shapeOf = (path) => path.replace(/\{\w+\}/g, '{}');
  const known = operations.map(({ method, path }) => `${method} ${shapeOf(path)}`);
  const named = readFileSync(page, 'utf8').matchAll(/`(GET|POST|PUT|PATCH|DELETE) D(\/[^\s`?]+)/g);
  const routes = [...named].map(([, method, path]) => `${method} /v1/devices/{}${shapeOf(path)}`);
  expect(routes.filter((route) => !known.includes(route))).toEqual([]);
});

test('every flag is documented', () => {
  const page = readFileSync('docs/configuration.md', 'utf8');
  expect(
    serveOptions()
      .map(({ long }) => long)
      .filter((flag) => !page.includes(`\`${flag}`)),
  ).toEqual([]);
});
