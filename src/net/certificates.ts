import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { StartError } from '../domain/common/errors.js';
import { unicodeEncodingOf } from '../domain/common/text.js';
import type { KeyPair } from './slp/certificate.js';

function readPem(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(unicodeEncodingOf(bytes) ?? 'utf-8')
    .decode(bytes)
    .replace(/\r+\n?/g, '\n');
}

export function readKeyPair({
  slpCert,
  slpKey,
}: {
  slpCert?: string;
  slpKey?: string;
}): KeyPair | undefined {
  if (slpCert === undefined && slpKey === undefined) {
    return undefined;
  }
  if (slpCert === undefined || slpKey === undefined) {
    throw new StartError('Give --slp-cert and --slp-key together.');
  }
  try {
    // Only the certificates, since the API shows them and one file may hold the key too.
    const keyPair = { cert: certificatesIn(readPem(slpCert)), key: readPem(slpKey) };
    createSecureContext(keyPair);
    return keyPair;
  } catch (error) {
    throw new StartError(`Cannot use --slp-cert with --slp-key: ${(error as Error).message}`);
  }
}

export function readAuthorities(path: string | undefined, flag: string): string | undefined {
  try {
    return path === undefined ? undefined : certificatesIn(readPem(path));
  } catch (error) {
    throw new StartError(`Cannot use ${flag}: ${(error as Error).message}`);
  }
}

function certificatesIn(pem: string): string {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
  if (!blocks) {
    throw new Error('the file holds no certificate in PEM.');
  }
  return blocks.map((block) => new X509Certificate(block).toString()).join('');
}
