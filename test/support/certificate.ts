import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needProgram } from './outside.js';
import { temporaryFolder } from './server.js';

/** A new self-signed certificate for the loopback address. */
export function loopbackCertificate(context, names = 'IP:127.0.0.1') {
  const folder = temporaryFolder();
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const key = [
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-nodes',
    '-keyout',
    keyFile,
  ];
  const subject = ['-subj', '/CN=Handset test', '-addext', `subjectAltName=${names}`];
  execFileSync(
    needProgram(context, 'openssl'),
    ['req', '-x509', ...key, ...subject, '-out', certFile],
    { stdio: 'pipe' },
  );
  return { keyFile, certFile, key: readFileSync(keyFile), cert: readFileSync(certFile) };
}
