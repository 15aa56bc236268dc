import type { ComponentType } from 'preact';
import { useState } from 'preact/hooks';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Empty } from '../ui/Card.js';
import { Icon } from '../ui/Icon.js';
import { DeleteEntry, EditEntry, type EntryDialogProps } from './EntryDialogs.js';
import { hoursOf, type Instance, isOver, keyOf, titleOf } from './instances.js';

type Opened = Omit<EntryDialogProps, 'onClose'> & { Dialog: ComponentType<EntryDialogProps> };

export function EntryList({ instances, day }: { instances: Instance[]; day: string }) {
  const { live, view } = usePhone();
  // The dialog is not in its row, because a change may take the row away.
  const [opened, setOpened] = useState<Opened>();

  /** An instance lacks its entry's lists of dates, so the entry is read first. */
  async function open(Dialog: Opened['Dialog'], instance: Instance) {
    const params = { name: instance.calendarName, localId: instance.localId };
    const entry = await live.act((phone) =>
      phone.get('calendars/{name}/entries/{localId}', { params }),
    );
    setOpened(entry && { Dialog, entry, instance });
  }

  return (
    <>
      {instances.length === 0 ? (
        <Empty>Nothing is planned.</Empty>
      ) : (
        <ul class="items entries">
          {instances.map((instance) => (
            <li key={keyOf(instance)} data-type={instance.type}>
              <div class="grow">
                <p class={isOver(instance) ? 'over' : ''}>{titleOf(instance)}</p>
                <p class="hint">
                  {hoursOf(instance, day, view.device.timeZone)}
                  {instance.location && ` · ${instance.location}`}
                  {(instance.repeatRule || instance.rrule) && (
                    <Icon name="repeat" label="Repeats" />
                  )}
                  {instance.alarmTime && <Icon name="alarm" label="Has an alarm" />}
                </p>
              </div>
              <span class="tools">
                <Button
                  kind="quiet"
                  icon="edit"
                  label={`Edit ${titleOf(instance)}`}
                  onPress={() => open(EditEntry, instance)}
                />
                <Button
                  kind="quiet"
                  icon="trash"
                  label={`Delete ${titleOf(instance)}`}
                  onPress={() => open(DeleteEntry, instance)}
                />
              </span>
            </li>
          ))}
        </ul>
      )}
      {opened && (
        <opened.Dialog
          entry={opened.entry}
          instance={opened.instance}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
