import { useMemo, useState } from 'preact/hooks';
import type { EventOf, Phone } from '../api.js';
import { counted, formatTime } from '../lib/format.js';
import { recall, remember } from '../lib/memory.js';
import { useStore } from '../lib/store.js';
import { sinceReset } from '../state/feed.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Prompt } from './Prompt.js';

type Alarm = EventOf<'calendar', 'alarm'>;

const MINUTE = 60_000;
const SNOOZE = 5 * MINUTE;

/** The calendar has no snooze, so a reminder stands in. Its alarm must come before its start. */
async function addReminder(phone: Phone, { calendarName, summary }: Alarm['data']) {
  const due = Date.parse((await phone.get('clock')).now) + SNOOZE;
  const alarmTime = new Date(due).toISOString();
  const startTime = new Date(due + MINUTE).toISOString();
  return phone.post('calendars/{name}/entries', {
    params: { name: calendarName },
    body: { type: 'Reminder', summary, startTime, alarmTime },
  });
}

/** An alarm is only an event, so which ones were answered is the page's own knowledge. */
export function AlarmPrompt() {
  const { live, view } = usePhone();
  const events = useStore(live.feed.events);
  const memoryName = `answered.${live.id}`;
  const [answered, setAnswered] = useState(() => recall('sessionStorage', memoryName));

  // The time tells an alarm from one with the same number on an earlier device of this name.
  const markOf = ({ seq, time }: Alarm) => `${seq} ${time}`;
  const [alarm, ...earlier] = useMemo(() => {
    const alarms = sinceReset(events).filter((event) => event.type === 'alarm');
    const index = alarms.findIndex((event) => markOf(event) === answered);
    return index < 0 ? alarms : alarms.slice(0, index);
  }, [events, answered]);

  if (!alarm) {
    return null;
  }

  const dismiss = () => {
    remember('sessionStorage', memoryName, markOf(alarm));
    setAnswered(markOf(alarm));
  };
  const snooze = async () => {
    if (await live.act((phone) => addReminder(phone, alarm.data))) {
      dismiss();
    }
  };
  const { summary, type, instanceStartTime: start } = alarm.data;
  const notes = [
    start && `Starts at ${formatTime(start, 'minute', view.device.timeZone)}`,
    earlier.length > 0 && counted(earlier.length, 'earlier alarm'),
  ];

  return (
    <Prompt
      icon="alarm"
      title="Alarm"
      answers={
        <>
          <Button onPress={snooze}>Snooze</Button>
          <Button kind="primary" onPress={dismiss}>
            Stop
          </Button>
        </>
      }
    >
      <strong>{summary || type}</strong>
      <p>{notes.filter(Boolean).join(' · ')}</p>
    </Prompt>
  );
}
