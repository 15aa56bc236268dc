import { type LoggedRequest, serverUrl } from '../state/server.js';

export function RequestLine({ request: { method, url, status } }: { request: LoggedRequest }) {
  const path = url.slice(serverUrl.length).replace(/^\/v1\/devices\/(?=[^/]+\/)/, '…/');
  return (
    <span class="log-line">
      <span class={`badge ${status !== undefined && status < 400 ? 'good' : 'bad'}`}>
        {status ?? 'no reply'}
      </span>{' '}
      <code class="clipped">
        {method} {path}
      </code>
    </span>
  );
}
