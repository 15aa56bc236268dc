import { useState } from 'preact/hooks';
import { usePhone } from '../state/hooks.js';
import { FormDialog } from '../ui/Dialog.js';
import { Choice, type Values } from '../ui/form.js';
import { EntryInputs, readFields } from './EntryInputs.js';
import {
  BLANK,
  type Entry,
  type EntryType,
  editsOf,
  fieldsOf,
  isSeries,
  newFields,
} from './entry-fields.js';
import { ENTRY_TYPES, type Instance, titleOf } from './instances.js';

const SCOPES = { one: 'Only this one', all: 'The whole series' };

export function NewEntry(props: { calendar: string; day: string; onClose: () => void }) {
  const { live, view } = usePhone();
  const [type, setType] = useState<EntryType>('Meeting');

  function save(values: Values) {
    const edits = editsOf(type, view.device.timeZone, readFields(values, type), BLANK);
    const params = { name: props.calendar };
    return live.submit((phone) =>
      phone.post('calendars/{name}/entries', { params, body: { type, ...edits } }),
    );
  }

  return (
    <FormDialog title="New entry" submit="Save" onSubmit={save} onClose={props.onClose}>
      <Choice label="Type" name="type" options={ENTRY_TYPES} onEdit={setType} />
      <EntryInputs
        type={type}
        initial={newFields(type, props.day)}
        mayRepeat={type === 'Meeting'}
      />
    </FormDialog>
  );
}

export interface EntryDialogProps {
  entry: Entry;
  instance: Instance;
  onClose: () => void;
}

export function EditEntry({ entry, instance, onClose }: EntryDialogProps) {
  const { live, view } = usePhone();
  const { type, timeZone, calendarName: name, localId } = entry;
  // Only a meeting's instances can be changed one by one.
  const hasScope = type === 'Meeting' && isSeries(entry);
  const [scope, setScope] = useState<keyof typeof SCOPES>('one');
  const isOne = hasScope && scope === 'one';
  const before = fieldsOf(entry, instance, isOne);

  async function save(values: Values) {
    const edits = editsOf(type, timeZone, readFields(values, type), before);
    const body = isOne ? { instanceStartTime: instance.instanceStartTime, ...edits } : edits;
    if (Object.keys(edits).length > 0) {
      await live.submit((phone) =>
        phone.patch('calendars/{name}/entries/{localId}', { params: { name, localId }, body }),
      );
    }
  }

  return (
    <FormDialog
      title={`Edit ${ENTRY_TYPES[type].toLowerCase()}`}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      {hasScope && <Choice label="Change" name="scope" options={SCOPES} onEdit={setScope} />}
      <EntryInputs
        type={type}
        initial={before}
        mayRepeat={type === 'Meeting' && !isOne && entry.originalStartTime === undefined}
      />
      {timeZone !== view.device.timeZone && (
        <p class="hint">These times are in the entry’s own zone, {timeZone}.</p>
      )}
    </FormDialog>
  );
}

export function DeleteEntry({ entry, instance, onClose }: EntryDialogProps) {
  const { live } = usePhone();
  const { calendarName: name, localId } = entry;
  const startRange = isSeries(entry) ? instance.instanceStartTime : undefined;

  function remove(values: Values) {
    if (startRange === undefined || values.choice('scope', SCOPES) === 'all') {
      return live.submit((phone) =>
        phone.delete('calendars/{name}/entries/{localId}', { params: { name, localId } }),
      );
    }
    const endRange = new Date(Date.parse(startRange) + 1000).toISOString();
    const body = { localIdList: [localId], startRange, endRange };
    return live.submit((phone) =>
      phone.post('calendars/{name}/delete', { params: { name }, body }),
    );
  }

  return (
    <FormDialog
      title="Delete the entry?"
      submit="Delete"
      danger
      onSubmit={remove}
      onClose={onClose}
    >
      <p>
        <strong>{titleOf(entry)}</strong> {startRange ? 'repeats.' : 'is deleted for good.'}
      </p>
      {startRange && <Choice label="What to delete" name="scope" options={SCOPES} />}
    </FormDialog>
  );
}
