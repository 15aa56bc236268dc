import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { needProgram } from './outside.js';
import { temporaryFolder } from './server.js';

/** What Wireshark makes of a capture: some fields of each packet, and last any complaint about it. */
export function dissect(context, capture, fields) {
  const file = join(temporaryFolder(), 'capture.pcap');
  writeFileSync(file, capture);
  const columns = [...fields, '_ws.expert.message'].flatMap((field) => ['-e', field]);
  const output = execFileSync(
    needProgram(context, 'tshark'),
    ['-n', '-r', file, '-T', 'fields', ...columns],
    { stdio: 'pipe' },
  );
  return String(output)
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'));
}

/** A capture of packets given as hex, made by Wireshark's own tool. */
export function captureOf(context, packets, ...options) {
  const input = packets.map((hex) => `000000 ${hex.replace(/../g, '$& ')}\n`).join('');
  return execFileSync(needProgram(context, 'text2pcap'), ['-q', ...options, '-', '-'], {
    input,
    stdio: 'pipe',
  });
}

/** For each PDU that came to a ULP peer: how many LPP messages are in it, and any complaint. */
export function dissectLpp(context, pdus) {
  const capture = captureOf(context, pdus, '-T', '7275,40000');
  return dissect(context, capture, ['frame.protocols']).map(([protocols, complaint]) => [
    protocols.split(':').filter((name) => name === 'lpp').length,
    complaint,
  ]);
}
