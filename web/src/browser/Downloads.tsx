import type { Schemas } from '../api.js';
import { formatBytes, sentence } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card } from '../ui/Card.js';
import type { Shown } from './requests.js';

export function Downloads({ browser, downloads }: Shown) {
  return (
    <Card title="Downloads" hint="They arrive at the connection’s speed, by the phone’s clock.">
      <ul class="items">
        {downloads.toReversed().map((download) => (
          <DownloadRow key={download.id} id={browser.id} download={download} />
        ))}
      </ul>
    </Card>
  );
}

function DownloadRow({ id, download }: { id: number; download: Schemas['BrowserDownload'] }) {
  const { live } = usePhone();
  const { fileName, state, bytes, total, pausable, resumable, result } = download;
  const hasFailed = result !== undefined && result !== 'KErrNone';
  const tone = state === 'done' ? 'good' : 'warn';

  const command = (name: 'pause' | 'resume' | 'cancel', icon: 'pause' | 'play' | 'close') => (
    <Button
      kind="quiet"
      icon={icon}
      label={`${sentence(name)} ${fileName}`}
      onPress={() =>
        live.act((phone) =>
          phone.post('browsers/{id}/downloads/{download}/commands', {
            params: { id, download: download.id },
            body: { command: name },
          }),
        )
      }
    />
  );

  return (
    <li>
      <div class="grow">
        {fileName}
        <p class="hint">
          {formatBytes(bytes)}
          {total !== null && total !== bytes && ` of ${formatBytes(total)}`}
        </p>
      </div>
      <span class={`badge ${hasFailed ? 'bad' : tone}`}>{hasFailed ? result : state}</span>
      <span class="tools">
        {state === 'running' && pausable && command('pause', 'pause')}
        {resumable && command('resume', 'play')}
        {state !== 'done' && command('cancel', 'close')}
      </span>
    </li>
  );
}
