import { useEffect, useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Form, Submit } from '../ui/form.js';
import { type Shown, sendCommand } from './requests.js';

export function AddressBar({ browser, page }: Shown) {
  const { live } = usePhone();
  const { id, navigationAvailable, loadId } = browser;
  const isBlank = page.url === 'about:blank';
  // What is typed stays until another page shows, so that a failed address can be mended.
  const [typed, setTyped] = useState<string>();
  const url = typed ?? (isBlank ? '' : page.url);
  useEffect(() => setTyped(undefined), [page.url]);

  const command = (name: Schemas['BrowserCommand']['command']) => () =>
    live.act((phone) => sendCommand(phone, id, { command: name }));
  const load = () =>
    live.act((phone) =>
      phone.post('browsers/{id}/load', { params: { id }, body: { url: url.trim() } }),
    );

  return (
    <Form class="address-bar" onSubmit={load}>
      <span class="tools">
        <Button
          kind="quiet"
          icon="left"
          label="Back"
          disabled={!navigationAvailable.back}
          onPress={command('back')}
        />
        <Button
          kind="quiet"
          icon="right"
          label="Forward"
          disabled={!navigationAvailable.forward}
          onPress={command('forward')}
        />
        {loadId === undefined ? (
          <Button
            kind="quiet"
            icon="reset"
            label="Reload"
            disabled={isBlank}
            onPress={command('reload')}
          />
        ) : (
          <Button kind="quiet" icon="close" label="Stop" onPress={command('cancelFetch')} />
        )}
      </span>
      <input
        type="text"
        inputMode="url"
        aria-label="Address"
        placeholder="http://localhost:3000/"
        required
        spellcheck={false}
        value={url}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <Submit>Go</Submit>
    </Form>
  );
}
