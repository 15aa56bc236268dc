import { HandsetError } from './errors.js';

/** What the standard WebSocket and the `ws` package have in common. */
export interface Socket {
  onmessage: ((event: { data: string }) => void) | null;
  onclose: ((event: { code: number; reason: string }) => void) | null;
  onerror: (() => void) | null;
  close(): void;
}

type SocketClass = new (url: string, protocols: string[]) => Socket;

/** A subprotocol may not hold separators such as "/" and "=", so they are percent-encoded. */
function subprotocolOf(token: string): string {
  return `bearer.${encodeURIComponent(token).replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

/** Gives a function that opens sockets as one caller. */
export async function socketOpener(token = ''): Promise<(url: string) => Socket> {
  const { WebSocket: Standard } = globalThis as unknown as { WebSocket?: SocketClass };
  const Available = Standard ?? ((await import('ws')).default as unknown as SocketClass);
  const protocols = token ? ['handset', subprotocolOf(token)] : ['handset'];
  return (url) => new Available(url, protocols);
}

/** The server ends a socket with these codes, and no message before them. */
const FINAL_CLOSINGS = {
  4401: { title: 'Unauthorized', status: 401, code: 'KErrPermissionDenied', errno: -46 },
  4404: { title: 'Not Found', status: 404, code: 'KErrNotFound', errno: -1 },
} as const;

export function refusalOf({ code, reason }: { code: number; reason: string }) {
  const isFinal = code === 4401 || code === 4404;
  return isFinal ? new HandsetError({ ...FINAL_CLOSINGS[code], detail: reason }) : undefined;
}
