import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Fault } from '../ui/Card.js';
import { Dialog } from '../ui/Dialog.js';
import type { Shown } from './requests.js';

const MOST_CHARACTERS = 20_000;

const OUTCOMES: Partial<Record<string, string>> = {
  download: 'led to a download, which is listed below.',
  handedOver: 'was handed over to the app that owns this browser.',
  noContent: 'has no content, so the page stays.',
};

/** The page's text. Its markup never reaches the console, so nothing in it can run here. */
export function PageView({ browser, page, load }: Shown) {
  const { url, title, content, httpStatus } = page;

  return (
    <section class="page" aria-label="Page">
      {load && <LoadNote load={load} />}
      {url === 'about:blank' ? (
        <p class="hint">Type an http, https, data or file address to load a page.</p>
      ) : (
        <>
          <div class="row">
            <h3 class="grow">{title || 'Untitled page'}</h3>
            {httpStatus && (
              <span class={`badge ${httpStatus < 400 ? 'good' : 'bad'}`}>{httpStatus}</span>
            )}
            {browser.engine === 'chromium' && <PictureButton id={browser.id} />}
          </div>
          <p class="page-text">{content.slice(0, MOST_CHARACTERS)}</p>
          {content.length > MOST_CHARACTERS && (
            <p class="hint">The rest of the text is left out here.</p>
          )}
        </>
      )}
    </section>
  );
}

function LoadNote({ load: { url, state, result, detail, outcome } }: { load: Schemas['Load'] }) {
  if (state !== 'done') {
    return <p class="hint clipped">Loading {url}…</p>;
  }
  if (result !== 'KErrNone') {
    return <Fault>{detail ? `${result}: ${detail}` : result}</Fault>;
  }
  const text = outcome && OUTCOMES[outcome];
  return text ? <p class="hint">{`${url} ${text}`}</p> : null;
}

/** Taking a picture is an act on the page, so it is not done unasked. */
function PictureButton({ id }: { id: number }) {
  const { live } = usePhone();
  const [png, setPng] = useState<Uint8Array>();
  const url = useMemo(() => png && URL.createObjectURL(new Blob([png.slice()])), [png]);
  useEffect(() => () => url && URL.revokeObjectURL(url), [url]);
  const close = () => setPng(undefined);

  async function take() {
    const options = { replyFile: `${live.id}-browser-${id}.png` };
    setPng(
      await live.act(
        (phone) => phone.get('browsers/{id}/page/thumbnail', { params: { id } }),
        options,
      ),
    );
  }

  return (
    <>
      <Button icon="image" onPress={take}>
        Picture
      </Button>
      {url && (
        <Dialog title="The browser’s view" onClose={close}>
          <div class="stack">
            <img class="page-picture" src={url} alt="The page as Chromium draws it" />
            <footer>
              <Button onPress={close}>Close</Button>
            </footer>
          </div>
        </Dialog>
      )}
    </>
  );
}
