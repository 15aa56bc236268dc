import { useState } from 'preact/hooks';
import { dayOf, follow } from '../lib/days.js';
import { Check, Choice, Input, TextArea, type Values } from '../ui/form.js';
import {
  BLANK,
  type EntryFields,
  type EntryType,
  isAllDay,
  OWN_RULE,
  REPEATS,
} from './entry-fields.js';

/** What each type calls its times. One that it does not name, it does not have. */
const TIME_LABELS: Record<EntryType, { start?: string; end?: string }> = {
  Meeting: { start: 'Starts', end: 'Ends' },
  DayEvent: { start: 'First day', end: 'Last day' },
  Reminder: { start: 'Time' },
  ToDo: { end: 'Due' },
  Anniversary: { start: 'Day' },
};

/** The fields that the form had. A box that is not ticked is missing from a form's data. */
export function readFields(values: Values, type: EntryType): Partial<EntryFields> {
  const names = Object.keys(BLANK).filter(
    (name) => values.has(name) || (name === 'done' && type === 'ToDo'),
  );
  return Object.fromEntries(names.map((name) => [name, values.text(name)]));
}

interface InputsProps {
  type: EntryType;
  initial: EntryFields;
  mayRepeat: boolean;
}

export function EntryInputs({ type, initial, mayRepeat }: InputsProps) {
  return (
    <>
      <Input label="Summary" name="summary" initial={initial.summary} />
      <Times key={`${type} ${initial.start}`} type={type} initial={initial} mayRepeat={mayRepeat} />
      <div class="columns">
        {type === 'Meeting' && (
          <Input label="Location" name="location" initial={initial.location} />
        )}
        <Input
          label="Alarm, minutes before"
          name="alarm"
          type="number"
          placeholder="No alarm"
          initial={initial.alarm}
        />
      </div>
      <TextArea label="Description" name="description" initial={initial.description} />
      {type === 'ToDo' && <Check label="Done" name="done" initial={initial.done !== ''} />}
    </>
  );
}

/** The end and a series' last day move with the start, so that no length or instance is lost. */
function Times({ type, initial, mayRepeat }: InputsProps) {
  const [times, setTimes] = useState(initial);
  const { start, end, repeat, until } = times;
  const edit = (name: keyof EntryFields) => (text: string) => setTimes({ ...times, [name]: text });
  const labels = TIME_LABELS[type];
  const inputType = isAllDay(type) ? 'date' : 'datetime-local';
  const repeats: Record<string, string> =
    initial.repeat === OWN_RULE ? { ...REPEATS, [OWN_RULE]: 'By its own rule' } : REPEATS;

  function moveTo(next: string) {
    setTimes({
      ...times,
      start: next,
      end: follow(end, start, next),
      until: follow(until, dayOf(start), dayOf(next)),
    });
  }

  return (
    <>
      <div class="columns times">
        {labels.start && (
          <Input
            label={labels.start}
            name="start"
            type={inputType}
            required
            initial={start}
            onEdit={(next) => next && moveTo(next)}
          />
        )}
        {labels.end && (
          <Input
            key={start}
            label={labels.end}
            name="end"
            type={inputType}
            required={type !== 'ToDo'}
            min={type === 'ToDo' ? undefined : start}
            initial={end}
            onEdit={edit('end')}
          />
        )}
      </div>
      {mayRepeat && (
        <div class="columns">
          <Choice
            label="Repeats"
            name="repeat"
            options={repeats}
            initial={repeat}
            onEdit={edit('repeat')}
          />
          {repeat !== '' && repeat !== OWN_RULE && (
            <Input
              key={start}
              label="Until"
              name="until"
              type="date"
              initial={until}
              onEdit={edit('until')}
            />
          )}
        </div>
      )}
    </>
  );
}
