import type { PageWindow, Tools } from './types.js';

export function makeTools(): Tools {
  const window = globalThis as unknown as PageWindow;
  const [start, stop] = [setTimeout, clearTimeout];
  const waiting: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
  Object.assign(port1, { onmessage: () => waiting.shift()?.() });

  return {
    window,
    real: {
      now: Date.now,
      elapsed: performance.now.bind(performance),
      after(delay, callback) {
        const timer = start(callback, Math.min(delay, 2 ** 31 - 1));
        return () => stop(timer);
      },
      nextTask: () => new Promise((resolve) => port2.postMessage(waiting.push(resolve))),
    },
    prototypeOf: (className) => Object(window[className]).prototype,
    wrap(owner, name, replace) {
      const native = Object(owner)[name];
      if (typeof native === 'function') {
        Object(owner)[name] = replace(native);
      }
    },
    call(callback, ...args) {
      try {
        Reflect.apply(
          typeof callback === 'function' ? callback : new Function(String(callback)),
          window,
          args,
        );
      } catch (error) {
        window.reportError(error);
      }
    },
  };
}
