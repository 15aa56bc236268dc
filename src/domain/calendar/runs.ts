/** An ascending list of numbers that can be indexed without being built. */
export interface Run {
  size: number;
  at(index: number): number;
}

/** Nearly every run is one of these, and a class lets the engine inline it where a closure does not. */
class List implements Run {
  readonly size: number;

  constructor(private readonly values: number[]) {
    this.size = values.length;
  }

  at(index: number): number {
    return this.values[index] as number;
  }
}

export function runOf(values: number[]): Run {
  return new List(values);
}

export function steps(first: number, step: number, size: number): Run {
  return { size, at: (index) => first + index * step };
}

/** Every sum of one from each. The inner values must span less than a step of the outer. */
export function product(outer: Run, inner: Run): Run {
  return {
    size: outer.size * inner.size,
    at: (index) => outer.at(Math.floor(index / inner.size)) + inner.at(index % inner.size),
  };
}

/** Picks the values at some positions, which count from 1, or from the end when negative. */
export function picker(positions: number[] | undefined): (run: Run) => Run {
  if (!positions) {
    return (run) => run;
  }
  // A rule's periods come in few sizes, and counting to its end asks for tens of thousands of them.
  const bySize = new Map<number, Run>();
  return (run) => {
    const indexes = bySize.get(run.size) ?? indexesWithin(run.size, positions);
    bySize.set(run.size, indexes);
    return { size: indexes.size, at: (index) => run.at(indexes.at(index)) };
  };
}

function indexesWithin(size: number, positions: number[]): Run {
  const indexes = positions.map((position) => (position > 0 ? position - 1 : size + position));
  return runOf(ascending(indexes).filter((index) => index >= 0 && index < size));
}

/** How many values are less than `value`. */
export function countBelow(run: Run, value: number): number {
  let low = 0;
  let high = run.size;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (run.at(middle) < value) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** Sorted, and each value once. */
export function ascending(values: Iterable<number>): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted.filter((value, index) => value !== sorted[index - 1]);
}
