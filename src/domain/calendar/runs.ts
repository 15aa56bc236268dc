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

/** The values at some positions, which count from 1, or from the end when negative. */
export function pick(run: Run, positions: number[] | undefined): Run {
  if (!positions) {
    return run;
  }
  const indexes = positions
    .map((position) => (position > 0 ? position - 1 : run.size + position))
    .filter((index) => index >= 0 && index < run.size);
  return runOf(ascending(indexes).map((index) => run.at(index)));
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
  return [...new Set(values)].sort((a, b) => a - b);
}
