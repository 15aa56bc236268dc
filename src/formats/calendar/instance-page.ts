import type { Occurrence } from '../../domain/calendar/instances.js';
import { NEVER } from '../../domain/calendar/times.js';
import type { Page } from '../../domain/common/paging.js';
import { formatDate, formatTime } from '../../domain/common/time.js';
import { localDay } from '../../domain/common/zones.js';

/** Room for all that `closingOf` can add. */
const LONGEST_CLOSING = 150;

/**
 * A page of instances as JSON. Each instance repeats its entry, so copying the entry's stored bytes
 * is several times faster than building objects or joining strings.
 */
export function writeInstancePage({ items, next }: Page<Occurrence>): Buffer {
  const ending = `],"next":${JSON.stringify(next)}}`;
  const room = items.reduce(
    (sum, { source }) => sum + source.opening.length + LONGEST_CLOSING,
    100,
  );
  const page = Buffer.allocUnsafe(room);

  let length = page.write('{"items":[');
  // Instances come in order of time, and many in a row have the same times.
  let last = { time: Number.NaN, end: Number.NaN, closing: Buffer.alloc(0) };

  for (const item of items) {
    const { source, time } = item;
    page.set(source.opening, length);
    length += source.opening.length;

    const end = source.series.allDay ? Number.NaN : endOf(item);
    if (time === last.time && end === last.end) {
      page.set(last.closing, length);
    } else {
      const written = page.write(closingOf(item), length, 'latin1');
      last = { time, end, closing: page.subarray(length, length + written) };
    }
    length += last.closing.length;
  }
  // The ending takes the place of the last comma.
  length -= items.length > 0 ? 1 : 0;
  length += page.write(ending, length);
  return page.subarray(0, length);
}

function endOf({ source: { series }, time }: Occurrence): number {
  return series.endOf(time - series.lead);
}

function closingOf(item: Occurrence): string {
  const { source, time } = item;
  if (time === NEVER) {
    return '},';
  }
  const { zone, allDay } = source.series;
  const end = endOf(item);
  const times = `,"instanceStartTime":"${formatTime(time)}","instanceEndTime":"${formatTime(end)}"`;
  if (!allDay) {
    return `${times}},`;
  }
  const [startDate, endDate] = [time, end].map((edge) => formatDate(localDay(zone, edge)));
  return `${times},"startDate":"${startDate}","endDate":"${endDate}"},`;
}
