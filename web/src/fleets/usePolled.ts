import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../lib/format.js';

/** A slow read is repeated less often, so that watching never takes much of a busy server. */
const REST_PER_READ = 5;

/** Reads again and again, `interval` milliseconds apart, while the page can be seen. */
export function usePolled<T>(read: (last: T | undefined) => Promise<T>, interval: number) {
  const [polled, setPolled] = useState<{ value?: T; fault?: string }>({});

  useEffect(() => {
    let value: T | undefined;
    let timeout: number | undefined;
    let isOver = false;

    async function poll() {
      const start = performance.now();
      let fault: string | undefined;
      try {
        value = document.hidden ? value : await read(value);
      } catch (error) {
        fault = messageOf(error);
      }
      if (!isOver) {
        setPolled({ value, fault });
        const rest = Math.max(interval, REST_PER_READ * (performance.now() - start));
        timeout = window.setTimeout(poll, rest);
      }
    }

    void poll();
    return () => {
      isOver = true;
      clearTimeout(timeout);
    };
  }, []);

  return polled;
}
