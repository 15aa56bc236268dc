import { useEffect, useState } from 'preact/hooks';
import { useStore } from '../lib/store.js';
import { type LoggedRequest, notice } from '../state/server.js';
import { Button } from '../ui/Button.js';
import { CurlDialog } from './CurlDialog.js';
import { RequestLine } from './RequestLine.js';

/** In milliseconds. A failure, or a notice with words to read, stays until it is dismissed. */
const SHOWN_FOR = 8000;

/** The outcome of the latest action, and the way to its curl command. */
export function Toast() {
  const current = useStore(notice);
  const [asCurl, setAsCurl] = useState<LoggedRequest[]>();
  const last = current?.requests.at(-1);

  useEffect(() => {
    if (!current || current.text !== undefined) {
      return undefined;
    }
    const timer = setInterval(() => {
      if (!document.querySelector('.toast:hover, .toast:focus-within, dialog[open]')) {
        notice.set(undefined);
      }
    }, SHOWN_FOR);
    return () => clearInterval(timer);
  }, [current]);

  return (
    <>
      <div role="status" aria-label="Latest action">
        {current && (
          <div class={`toast ${current.hasFailed ? 'failed' : ''}`}>
            <div class="grow">{current.text ?? (last && <RequestLine request={last} />)}</div>
            {last && (
              <Button
                icon="terminal"
                label="Show as curl"
                onPress={() => setAsCurl(current.requests)}
              >
                curl
              </Button>
            )}
            <Button
              kind="quiet"
              icon="close"
              label="Dismiss"
              onPress={() => notice.set(undefined)}
            />
          </div>
        )}
      </div>
      {asCurl && <CurlDialog requests={asCurl} onClose={() => setAsCurl(undefined)} />}
    </>
  );
}
