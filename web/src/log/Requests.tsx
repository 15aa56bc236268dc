import { useState } from 'preact/hooks';
import { useStore } from '../lib/store.js';
import { type LoggedRequest, requests } from '../state/server.js';
import { Empty } from '../ui/Card.js';
import { CurlDialog } from './CurlDialog.js';
import { RequestLine } from './RequestLine.js';

export function Requests() {
  const made = useStore(requests);
  const [shown, setShown] = useState<LoggedRequest>();

  if (made.length === 0) {
    return <Empty>Whatever you do on this page shows here, with its curl command.</Empty>;
  }
  return (
    <>
      <ul class="requests" aria-label="Requests">
        {made.map((request) => (
          <li key={request.id}>
            <button type="button" onClick={() => setShown(request)}>
              <RequestLine request={request} />
            </button>
          </li>
        ))}
      </ul>
      {shown && <CurlDialog requests={[shown]} onClose={() => setShown(undefined)} />}
    </>
  );
}
