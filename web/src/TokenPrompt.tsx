import { useEffect, useState } from 'preact/hooks';
import { createClient, HandsetError } from './api.js';
import { messageOf } from './lib/format.js';
import { serverUrl, setToken } from './state/server.js';
import { Fault } from './ui/Card.js';
import { Form, Input, Submit, type Values } from './ui/form.js';
import { NoticePage } from './ui/NoticePage.js';

function reasonFor(error: unknown): string {
  if (error instanceof HandsetError && error.code === 'KErrPermissionDenied') {
    return error.status === 401
      ? 'The server does not know this token.'
      : 'This is an app’s token. The console needs the tester’s.';
  }
  return messageOf(error);
}

export function TokenPrompt() {
  const [fault, setFault] = useState<string>();

  // A browser honours autofocus only while the page loads.
  useEffect(() => document.querySelector<HTMLElement>('[name="token"]')?.focus(), []);

  async function tryToken(values: Values) {
    const token = values.optional('token');
    try {
      await createClient({ url: serverUrl, token }).get('/v1/devices', { query: { limit: 1 } });
      setToken(token);
    } catch (error) {
      setFault(reasonFor(error));
    }
  }

  return (
    <NoticePage
      title="This server needs a token"
      text="It is the one that the server was given with --token, or that it printed when it started."
    >
      <Form class="stack" onSubmit={tryToken}>
        <Input label="Token" name="token" type="password" />
        {fault && <Fault>{fault}</Fault>}
        <Submit kind="primary">Open the console</Submit>
        <p class="hint">It is kept in this tab, until you close it.</p>
      </Form>
    </NoticePage>
  );
}
