import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card } from '../ui/Card.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Input, TextArea, type Values } from '../ui/form.js';
import { fillElement, MOST_ELEMENTS, openElement, type Shown } from './requests.js';

type Element = Schemas['PageElement'];

/** What the select key does to each type of element. It opens any other. */
const VERBS: Partial<Record<Element['type'], string>> = {
  inputBox: 'Edit',
  activatedInputBox: 'Edit',
  textAreaBox: 'Edit',
  selectBox: 'Choose',
  selectMultiBox: 'Choose',
  fileSelectionBoxNoContent: 'Choose',
  fileSelectionBoxWithContent: 'Choose',
  button: 'Press',
  checkBoxChecked: 'Untick',
  checkBoxUnChecked: 'Tick',
  radioButtonSelected: 'Select',
  radioButtonUnSelected: 'Select',
};

function nameOf({ label, name, url, element }: Element): string {
  return label || name || url || `Element ${element}`;
}

function stateOf({ type, url, options, value }: Element): string | undefined {
  if (options) {
    const chosen = options.filter(({ selected }) => selected);
    return chosen.map(({ text }) => text).join(', ');
  }
  const states: Partial<Record<Element['type'], string>> = {
    button: 'Button',
    checkBoxChecked: 'Ticked',
    checkBoxUnChecked: 'Not ticked',
    radioButtonSelected: 'Selected',
    radioButtonUnSelected: 'Not selected',
  };
  return states[type] ?? url ?? value;
}

export function Elements({ browser: { id }, page, elements }: Shown) {
  const { live } = usePhone();

  return (
    <Card
      title="Links and fields"
      hint={elements.next ? `Only the first ${MOST_ELEMENTS} are listed.` : undefined}
    >
      <ul class="items">
        {elements.items.map((item) => {
          const verb = VERBS[item.type] ?? 'Open';
          const label = `${verb} ${nameOf(item)}`;
          return (
            <li key={item.element} aria-current={item.element === page.focus.element}>
              <div class="grow">
                <p class="clipped">{nameOf(item)}</p>
                <p class="hint clipped">{stateOf(item) || 'Empty'}</p>
              </div>
              {verb === 'Edit' ? (
                <DialogButton
                  label={label}
                  dialog={(close) => <EditField id={id} field={item} onClose={close} />}
                >
                  {verb}
                </DialogButton>
              ) : (
                <Button
                  label={label}
                  onPress={() => live.act((phone) => openElement(phone, id, item.element))}
                >
                  {verb}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

function EditField({ id, field, onClose }: { id: number; field: Element; onClose: () => void }) {
  const { live } = usePhone();
  const Text = field.type === 'textAreaBox' ? TextArea : Input;
  const fill = (values: Values) =>
    live.submit((phone) => fillElement(phone, id, field.element, values.text('text')));

  return (
    <FormDialog title="Edit the field" submit="Done" onSubmit={fill} onClose={onClose}>
      <Text label={nameOf(field)} name="text" initial={field.value} />
      {field.inputFormat && <p class="hint">It takes the format {field.inputFormat}.</p>}
    </FormDialog>
  );
}
