import { useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { usePhone, useReading } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Empty, Fault } from '../ui/Card.js';
import { Select } from '../ui/controls.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Choice, type Values } from '../ui/form.js';
import { AddressBar } from './AddressBar.js';
import { Downloads } from './Downloads.js';
import { Elements } from './Elements.js';
import { PageView } from './PageView.js';
import { Question } from './Question.js';
import { readBrowsers } from './requests.js';

const ENGINES = {
  embedded: 'Embedded: text, links and forms',
  chromium: 'Chromium: also scripts and layout',
};

/** The default ones, and `dialogs`, without which a select box or a login cannot be answered. */
const OBSERVERS: Schemas['BrowserObserver'][] = [
  'load',
  'state',
  'specialLoad',
  'softkeys',
  'layout',
  'linkResolver',
  'dialogs',
];

function titleOf({ id, engine, appId }: Schemas['Browser']): string {
  return `Browser ${id} · ${engine}${appId === undefined ? '' : ` · of app ${appId}`}`;
}

export function BrowserPanel() {
  const { live } = usePhone();
  const [chosen, setChosen] = useState<number>();
  const { value, fault } = useReading((phone) => readBrowsers(phone, chosen), [chosen]);
  const { browsers = [], shown } = value ?? {};
  const close = (id: number) =>
    live.act((phone) => phone.delete('browsers/{id}', { params: { id } }));

  return (
    <>
      <Card
        title="Browser"
        hint="Pages load over the phone’s own connection."
        actions={
          <DialogButton
            icon="add"
            dialog={(onClose) => <NewBrowser onMade={setChosen} onClose={onClose} />}
          >
            New browser
          </DialogButton>
        }
      >
        {fault && <Fault>{fault}</Fault>}
        {value && !shown && (
          <Empty>No browser is open. Make one to load a page on the phone.</Empty>
        )}
        {shown && (
          <>
            <div class="inline-form">
              <Select
                label="Browser shown"
                hideLabel
                options={Object.fromEntries(browsers.map((each) => [each.id, titleOf(each)]))}
                value={String(shown.browser.id)}
                onChange={(id) => setChosen(Number(id))}
              />
              <Button
                kind="quiet"
                icon="trash"
                label="Close the browser"
                onPress={() => close(shown.browser.id)}
              />
            </div>
            <div key={shown.browser.id} class="browser">
              <AddressBar {...shown} />
              {shown.questions.map((question) => (
                <Question key={question.id} browserId={shown.browser.id} question={question} />
              ))}
              <PageView {...shown} />
            </div>
          </>
        )}
      </Card>
      {shown && shown.elements.items.length > 0 && <Elements {...shown} />}
      {shown && shown.downloads.length > 0 && <Downloads {...shown} />}
    </>
  );
}

function NewBrowser({ onMade, onClose }: { onMade: (id: number) => void; onClose: () => void }) {
  const { live } = usePhone();

  async function make(values: Values) {
    const body = { engine: values.choice('engine', ENGINES), observers: OBSERVERS };
    const { id } = await live.submit((phone) => phone.post('browsers', { body }));
    onMade(id);
  }

  return (
    <FormDialog title="New browser" submit="Create" onSubmit={make} onClose={onClose}>
      <Choice label="Engine" name="engine" options={ENGINES} />
      <p class="hint">The second needs Chromium on the machine that runs Handset.</p>
    </FormDialog>
  );
}
