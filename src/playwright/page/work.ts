// Requests and storage take real time. The phone's time waits for them, or every timeout that a
// page sets would strike before its reply came. It waits only so long, as some requests never end.
import type { Network, Tools } from './types.js';

interface Work {
  since: number;
  usesNetwork: boolean;
}

interface Socket extends EventTarget {
  readyState: number;
}

export function watchWork({ window, real, wrap, prototypeOf }: Tools) {
  /** Real milliseconds that a message takes beyond the bearer's latency, on a busy machine. */
  const DELIVERY = 100;
  const unfinished = new Set<Work>();
  const sockets = new Set<Socket>();
  /** Those whose last message got no answer, so that none is expected to the next. */
  const unanswered = new WeakSet<Socket>();
  let network: Network = null;
  let lastSent = -Infinity;
  let isLeaving = false;
  let wake = () => {};

  function begin(usesNetwork: boolean): () => void {
    const work = { since: real.elapsed(), usesNetwork };
    unfinished.add(work);
    return () => {
      unfinished.delete(work);
      wake();
    };
  }

  function beginUntil(target: EventTarget, types: string[], usesNetwork: boolean): () => void {
    const end = begin(usesNetwork);
    for (const type of types) {
      target.addEventListener(type, end, { once: true });
    }
    return end;
  }

  function roundTrip(): number {
    return DELIVERY + 1000 * (network ? network.speed.latency + network.speed.jitter : 0);
  }

  function watchPromises(owner: unknown, names: string[], usesNetwork: boolean): void {
    for (const name of names) {
      wrap<(...args: never[]) => Promise<unknown>>(
        owner,
        name,
        (native) =>
          function (this: unknown, ...args) {
            return native.apply(this, args).finally(begin(usesNetwork));
          },
      );
    }
  }

  /** `then` is given what the method was called on, and what it gave. */
  function after<Self, Result>(
    className: string,
    name: string,
    then: (self: Self, result: Result) => void,
  ): void {
    wrap<(this: Self, ...args: never[]) => Result>(
      prototypeOf(className),
      name,
      (native) =>
        function (...args) {
          const result = native.apply(this, args);
          then(this, result);
          return result;
        },
    );
  }

  const bodies = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];
  watchPromises(window, ['fetch'], true);
  watchPromises(prototypeOf('Response'), bodies, true);
  watchPromises(prototypeOf('Blob'), bodies, false);
  for (const className of ['Cache', 'CacheStorage']) {
    watchPromises(prototypeOf(className), ['open', 'match', 'put', 'delete', 'keys'], false);
  }
  after('XMLHttpRequest', 'send', (request: Socket) => {
    // A synchronous one is done already.
    if (request.readyState !== 4) {
      beginUntil(request, ['loadend'], true);
    }
  });
  after('IDBFactory', 'open', (_factory, request: EventTarget) =>
    beginUntil(request, ['success', 'error'], false),
  );
  after('IDBDatabase', 'transaction', (_database, transaction: EventTarget) =>
    beginUntil(transaction, ['complete', 'abort'], false),
  );
  after('Navigator', 'sendBeacon', () => {
    lastSent = real.elapsed();
  });
  after('WebSocket', 'send', (socket: Socket) => {
    lastSent = real.elapsed();
    if (socket.readyState === 1 && !unanswered.has(socket)) {
      unanswered.add(socket);
      real.after(2 * roundTrip(), beginUntil(socket, ['message', 'close'], true));
    }
  });
  window.WebSocket = new Proxy(window.WebSocket as new () => Socket, {
    construct(Native, args, target) {
      const socket: Socket = Reflect.construct(Native, args, target);
      sockets.add(socket);
      socket.addEventListener('close', () => sockets.delete(socket));
      socket.addEventListener('message', () => unanswered.delete(socket));
      beginUntil(socket, ['open', 'close'], true);
      return socket;
    },
  });

  beginUntil(window, ['load'], true);
  window.navigation?.addEventListener('navigate', (event) => {
    if (!Object(event).destination.sameDocument) {
      // If the page does leave, this is never ended.
      begin(true);
      isLeaving = true;
    }
  });

  function pause(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = real.after(delay, resolve);
      wake = () => resolve(cancel());
    });
  }

  /** Real milliseconds. Nothing is waited for that a silent network keeps from finishing. */
  function timeToWait(patience: number): number {
    let end = -Infinity;
    for (const { since, usesNetwork } of unfinished) {
      end = usesNetwork && network?.passesData === false ? end : Math.max(end, since + patience);
    }
    return end - real.elapsed();
  }

  return {
    /** Whether the page has begun to load another since this was last asked. */
    hasBegunToLeave(): boolean {
      const answer = isLeaving;
      isLeaving = false;
      return answer;
    },

    /** A page whose requests follow each other without end gets five times the patience. */
    async settle(patience: number): Promise<void> {
      const last = real.elapsed() + 5 * patience;
      while (!isLeaving && timeToWait(patience) > 0 && real.elapsed() < last) {
        await pause(timeToWait(patience));
        await real.nextTask();
      }
    },

    /** No event says that a message has arrived, so it is given the time that it takes. */
    async deliver(): Promise<void> {
      while (network?.passesData && real.elapsed() < lastSent + roundTrip()) {
        const sent = lastSent;
        await pause(sent + roundTrip() - real.elapsed());
        lastSent = sent;
      }
    },

    follow(next: Network): void {
      const isCut =
        network !== null && (!next || (network.bearer === 'wlan' && next.bearer !== 'wlan'));
      const isFreed = network?.passesData === false && next?.passesData;
      network = next;
      // Requests that were given up on are about to end after all.
      for (const work of isCut || isFreed ? unfinished : []) {
        work.since = real.elapsed();
      }
      for (const socket of isCut ? sockets : []) {
        beginUntil(socket, ['close'], false);
      }
    },
  };
}
