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
  for (const item of items) {
    page.set(item.source.opening, length);
    length += item.source.opening.length;
    length += page.write(closingOf(item), length, 'latin1');
  }
  // The ending takes the place of the last comma.
  length -= items.length > 0 ? 1 : 0;
  length += page.write(ending, length);
  return page.subarray(0, length);
}

function closingOf({ source, time }: Occurrence): string {
  if (time === NEVER) {
    return '},';
  }
  const { zone, lead, allDay } = source.series;
  const end = source.series.endOf(time - lead);
  const times = `,"instanceStartTime":"${formatTime(time)}","instanceEndTime":"${formatTime(end)}"`;
  if (!allDay) {
    return `${times}},`;
  }
  const [startDate, endDate] = [time, end].map((edge) => formatDate(localDay(zone, edge)));
  return `${times},"startDate":"${startDate}","endDate":"${endDate}"},`;
}
