// How far V8 lets the heap grow before it collects, in a process that is a server.
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { MEGABYTE } from '../domain/common/sizes.js';

/** By default a heap may grow fourfold, and a fleet's steady turnover of rows fills all of that. */
const LARGE_HEAP_PERCENT = 60;

/**
 * The buffers that sockets read count as growth, and V8 frees them only 32 MB at a time. With less
 * room than that, a fast download through the proxy sets off one full collection after another.
 */
const SMALL_HEAP_PERCENT = 250;
const SMALL_HEAP = 48 * MEGABYTE;

export function paceHeapGrowth(): void {
  let current: number | undefined;

  function adjust(): void {
    const isSmall = getHeapStatistics().used_heap_size < SMALL_HEAP;
    const percent = isSmall ? SMALL_HEAP_PERCENT : LARGE_HEAP_PERCENT;
    if (percent !== current) {
      current = percent;
      setFlagsFromString(`--heap-growing-percent=${percent}`);
    }
  }

  adjust();
  new PerformanceObserver(adjust).observe({ type: 'gc' });
}
