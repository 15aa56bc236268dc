// The API gives each connection's totals so far. A history is those totals, read again and again.

export interface Sample {
  time: number;
  downlink: number;
  uplink: number;
}

export interface Opening {
  id: number;
  methodId?: number;
  bearer: string;
  startTime: number;
}

export interface Series extends Opening {
  isOpen: boolean;
  samples: Sample[];
}

const MOST_SAMPLES = 600;
const MOST_CLOSED = 3;

function isLevel(a: Sample | undefined, b: Sample): boolean {
  return a?.downlink === b.downlink && a.uplink === b.uplink;
}

function extended(samples: Sample[], sample: Sample): Sample[] {
  // After the clock was set back, earlier samples would lie in the future.
  const past = samples.filter(({ time }) => time <= sample.time);
  // A level stretch needs only its two ends.
  if (isLevel(past.at(-1), sample) && isLevel(past.at(-2), sample)) {
    past.pop();
  }
  const kept = past.length < MOST_SAMPLES ? past : past.filter((_item, index) => index % 2 === 0);
  return [...kept, sample];
}

/** Begins a connection's series, unless it has one. */
export function openSeries(history: Series[], opening: Opening): Series[] {
  if (history.some(({ id }) => id === opening.id)) {
    return history;
  }
  const samples = [{ time: opening.startTime, downlink: 0, uplink: 0 }];
  return [...history, { ...opening, isOpen: true, samples }];
}

export function addSample(history: Series[], id: number, sample: Sample): Series[] {
  // A reply that was under way when the connection closed is older than its last totals.
  return history.map((series) =>
    series.id === id && series.isOpen
      ? { ...series, samples: extended(series.samples, sample) }
      : series,
  );
}

/** Ends a series with the connection's last totals, and forgets the oldest closed ones. */
export function closeSeries(history: Series[], id: number, sample: Sample): Series[] {
  const updated = addSample(history, id, sample).map((series) =>
    series.id === id ? { ...series, isOpen: false } : series,
  );
  const forgotten = updated.filter(({ isOpen }) => !isOpen).slice(0, -MOST_CLOSED);
  return updated.filter((series) => !forgotten.includes(series));
}
