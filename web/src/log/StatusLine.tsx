import { useState } from 'preact/hooks';
import { useStore } from '../lib/store.js';
import { type LoggedRequest, notice } from '../state/server.js';
import { Button } from '../ui/Button.js';
import { CurlDialog } from './CurlDialog.js';
import { RequestLine } from './RequestLine.js';

/**
 * The outcome of the latest action, and the way to its curl command. It always has its own strip of
 * the page, so it covers nothing, and nothing moves under the pointer when it speaks.
 */
export function StatusLine() {
  const current = useStore(notice);
  const [asCurl, setAsCurl] = useState<LoggedRequest[]>();
  const last = current?.requests.at(-1);
  const outcome = current?.text ?? (last && <RequestLine request={last} />);

  return (
    <footer class={`status-line ${current?.hasFailed ? 'failed' : ''}`}>
      <div role="status" aria-label="Latest action">
        {outcome}
      </div>
      {!outcome && (
        <p class="hint clipped">Your latest request shows here, with its curl command.</p>
      )}
      {last && (
        <Button icon="terminal" label="Show as curl" onPress={() => setAsCurl(current?.requests)}>
          curl
        </Button>
      )}
      {outcome && (
        <Button kind="quiet" icon="close" label="Dismiss" onPress={() => notice.set(undefined)} />
      )}
      {asCurl && <CurlDialog requests={asCurl} onClose={() => setAsCurl(undefined)} />}
    </footer>
  );
}
