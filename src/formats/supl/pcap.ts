import { SECOND } from '../../domain/common/time.js';

export interface Captured {
  time: number;
  isFromClient: boolean;
  bytes: Buffer;
}

const RAW_IP = 101;
const SEGMENT = 32_000;
/** Addresses that are reserved for documentation, and the port by which Wireshark knows ULP. */
const CLIENT = { address: [192, 0, 2, 1], port: 40_000 };
const SERVER = { address: [192, 0, 2, 2], port: 7275 };

/** A capture of one plain TCP stream that carries these messages, whatever really carried them. */
export function writePcap(messages: Captured[]): Buffer {
  const header = Buffer.alloc(24);
  header.writeUInt32LE(0xa1b2c3d4, 0);
  header.writeUInt16LE(2, 4);
  header.writeUInt16LE(4, 6);
  header.writeUInt32LE(65_535, 16);
  header.writeUInt32LE(RAW_IP, 20);

  const parts: Buffer[] = [header];
  const client = { ...CLIENT, sequence: 1 };
  const server = { ...SERVER, sequence: 1 };
  for (const { time, isFromClient, bytes } of messages) {
    const [from, to] = isFromClient ? [client, server] : [server, client];
    for (let at = 0; at < bytes.length; at += SEGMENT) {
      const payload = bytes.subarray(at, at + SEGMENT);
      parts.push(
        recordHeader(time, 40 + payload.length),
        packetHeaders(from, to, payload.length),
        payload,
      );
      from.sequence += payload.length;
    }
  }
  return Buffer.concat(parts);
}

function recordHeader(time: number, length: number): Buffer {
  const held = Math.min(Math.max(time, 0), (2 ** 32 - 1) * SECOND);
  const header = Buffer.alloc(16);
  header.writeUInt32LE(Math.floor(held / SECOND), 0);
  header.writeUInt32LE((held % SECOND) * 1000, 4);
  header.writeUInt32LE(length, 8);
  header.writeUInt32LE(length, 12);
  return header;
}

type End = typeof CLIENT & { sequence: number };

/** IPv4 and TCP. The checksums stay zero, as in a capture on a card that computes them itself. */
function packetHeaders(from: End, to: End, payloadLength: number): Buffer {
  const headers = Buffer.alloc(40);
  headers[0] = 0x45;
  headers.writeUInt16BE(40 + payloadLength, 2);
  headers.set([64, 6], 8);
  headers.set([...from.address, ...to.address], 12);
  headers.writeUInt16BE(from.port, 20);
  headers.writeUInt16BE(to.port, 22);
  headers.writeUInt32BE(from.sequence, 24);
  headers.writeUInt32BE(to.sequence, 28);
  headers.set([0x50, 0x18, 0xff, 0xff], 32);
  return headers;
}
