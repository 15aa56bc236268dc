import { useMemo, useState } from 'preact/hooks';
import { addDays, addMonths, dayOf, wallOf, weeksAround } from '../lib/days.js';
import { formatTime } from '../lib/format.js';
import { saveFile } from '../lib/save-file.js';
import { usePhone } from '../state/hooks.js';
import { DEFAULT_CALENDAR } from '../state/view.js';
import { Button } from '../ui/Button.js';
import { Card, Fault } from '../ui/Card.js';
import { Select } from '../ui/controls.js';
import { DialogButton } from '../ui/DialogButton.js';
import { FileButton } from '../world/FileButton.js';
import { NewEntry } from './EntryDialogs.js';
import { EntryList } from './EntryList.js';
import { byDay, type Instance } from './instances.js';
import { MonthGrid } from './MonthGrid.js';
import { useInstances } from './useInstances.js';

const MOST_IN_MONTH = 1000;
const MOST_IN_LIST = 100;

export function CalendarPanel() {
  const { view } = usePhone();
  const { clock, timeZone } = view.device;
  const today = dayOf(wallOf(clock.now, timeZone));
  // Until a day is chosen, the panel follows the phone's clock.
  const [chosenDay, setDay] = useState<string>();
  const [chosenCalendar, setCalendar] = useState(DEFAULT_CALENDAR);
  const day = chosenDay ?? today;
  const calendar = view.calendars.includes(chosenCalendar) ? chosenCalendar : DEFAULT_CALENDAR;

  const days = weeksAround(day).flat();
  const month = useInstances(calendar, rangeOf(days[0] ?? day, days.length, MOST_IN_MONTH));
  const instancesOn = useMemo(
    () => byDay(month.instances ?? [], timeZone),
    [month.instances, timeZone],
  );

  return (
    <>
      <Card
        title={formatTime(day, 'month', 'UTC')}
        actions={
          <>
            <Button icon="left" label="Previous month" onPress={() => setDay(addMonths(day, -1))} />
            <Button onPress={() => setDay(undefined)}>Today</Button>
            <Button icon="right" label="Next month" onPress={() => setDay(addMonths(day, 1))} />
          </>
        }
      >
        {month.fault && <Fault>{month.fault}</Fault>}
        <MonthGrid day={day} today={today} instancesOn={instancesOn} onChoose={setDay} />
        {month.isCut && (
          <p class="hint">
            These weeks have too many entries to draw them all. Choose a day to see its own.
          </p>
        )}
      </Card>
      <Day calendar={calendar} day={day} known={month.isCut ? undefined : instancesOn(day)} />
      <UndatedToDos calendar={calendar} day={day} />
      <Calendars calendar={calendar} onChoose={setCalendar} />
    </>
  );
}

function rangeOf(first: string, length: number, limit: number) {
  return { startRange: first, endRange: addDays(first, length), limit };
}

/** A day is read by itself only if the month was too full to be read whole. */
function Day({ calendar, day, known }: { calendar: string; day: string; known?: Instance[] }) {
  const own = useInstances(calendar, known ? undefined : rangeOf(day, 1, MOST_IN_LIST));
  const instances = known ?? own.instances ?? [];
  const isCut = own.isCut || instances.length > MOST_IN_LIST;

  return (
    <Card
      title={formatTime(day, 'date', 'UTC')}
      hint={isCut ? `Only the first ${MOST_IN_LIST} entries are listed.` : undefined}
      actions={
        <DialogButton
          kind="primary"
          icon="add"
          dialog={(close) => <NewEntry calendar={calendar} day={day} onClose={close} />}
        >
          New entry
        </DialogButton>
      }
    >
      {own.fault && <Fault>{own.fault}</Fault>}
      <EntryList instances={instances.slice(0, MOST_IN_LIST)} day={day} />
    </Card>
  );
}

function UndatedToDos({ calendar, day }: { calendar: string; day: string }) {
  const { instances = [], isCut } = useInstances(calendar, { type: 'ToDo', limit: MOST_IN_MONTH });
  const undated = instances.filter(({ instanceEndTime }) => instanceEndTime === undefined);
  if (undated.length === 0 && !isCut) {
    return null;
  }
  return (
    <Card
      title="To-dos without a date"
      hint={isCut ? 'This calendar has too many to-dos to look through them all.' : undefined}
    >
      {undated.length > 0 && <EntryList instances={undated} day={day} />}
    </Card>
  );
}

function Calendars({ calendar, onChoose }: { calendar: string; onChoose: (name: string) => void }) {
  const { live, view } = usePhone();

  async function download() {
    const replyFile = `${live.id}-${calendar.slice('C:'.length)}.ics`;
    const text = await live.act(
      (phone) => phone.get('calendars/{name}/export', { params: { name: calendar } }),
      { replyFile },
    );
    if (text !== undefined) {
      saveFile(replyFile, new TextEncoder().encode(text));
    }
  }

  return (
    <Card title="Calendar file" hint="Import iCalendar, vCalendar or JSON. Export as iCalendar.">
      <div class="inline-form">
        <Select
          label="Calendar shown"
          hideLabel
          options={Object.fromEntries(view.calendars.map((name) => [name, name]))}
          value={calendar}
          onChange={onChoose}
        />
        <FileButton calendar={calendar}>Import</FileButton>
        <Button icon="download" onPress={download}>
          Export
        </Button>
      </div>
    </Card>
  );
}
