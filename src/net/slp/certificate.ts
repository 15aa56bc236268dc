import { isIP } from 'node:net';

export interface KeyPair {
  key: string;
  cert: string;
}

/** A self-signed certificate for some names and addresses, which a client can take as its authority. */
export async function generateCertificate(names: string[], now: number): Promise<KeyPair> {
  const { generate } = await import('selfsigned');
  const altNames = [...new Set(names)].map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const day = 86_400_000;
  const pems = await generate([{ name: 'commonName', value: 'Handset SLP' }], {
    algorithm: 'sha256',
    notBeforeDate: new Date(now - day),
    notAfterDate: new Date(now + 3650 * day),
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return { key: pems.private, cert: pems.cert };
}
