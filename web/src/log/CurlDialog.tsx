import { curlOf, type SentRequest } from '../lib/curl.js';
import { Button } from '../ui/Button.js';
import { Command } from '../ui/Command.js';
import { Dialog } from '../ui/Dialog.js';

export function CurlDialog({
  requests,
  onClose,
}: {
  requests: SentRequest[];
  onClose: () => void;
}) {
  return (
    <Dialog title="The same with curl" wide onClose={onClose}>
      <div class="stack">
        <Command text={requests.map(curlOf).join('\n\n')} />
        {requests.some(({ hasToken }) => hasToken) && (
          <p class="hint">Set HANDSET_TOKEN to your token first.</p>
        )}
        <footer>
          <Button onPress={onClose}>Close</Button>
        </footer>
      </div>
    </Dialog>
  );
}
