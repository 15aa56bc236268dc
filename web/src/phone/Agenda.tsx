import type { Device, Schemas } from '../api.js';
import { formatTime } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { Icon } from '../ui/Icon.js';

function whenOf(instance: Schemas['Instance'], { clock, timeZone }: Device): string {
  if (instance.startDate !== undefined) {
    return `${formatTime(instance.startDate, 'day', 'UTC')}, all day`;
  }
  const time = instance.instanceStartTime ?? instance.instanceEndTime;
  if (time === undefined) {
    return 'No date';
  }
  const isToday = formatTime(time, 'date', timeZone) === formatTime(clock.now, 'date', timeZone);
  const day = isToday ? 'Today' : formatTime(time, 'day', timeZone);
  return `${day} ${formatTime(time, 'minute', timeZone)}`;
}

export function Agenda() {
  const { agenda, device } = usePhone().view;
  return (
    <ul class="tile agenda" aria-label="Next calendar entries">
      {agenda.map((instance) => (
        <li key={`${instance.calendarName} ${instance.localId} ${instance.instanceStartTime}`}>
          <Icon name="calendar" />
          <div>
            <p class="clipped" title={instance.summary}>
              {instance.summary || instance.type}
            </p>
            <p class="hint clipped">
              {whenOf(instance, device)}
              {instance.location && ` · ${instance.location}`}
            </p>
          </div>
        </li>
      ))}
      {agenda.length === 0 && (
        <li class="hint">
          <Icon name="calendar" />
          No entries coming up
        </li>
      )}
    </ul>
  );
}
