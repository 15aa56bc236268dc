import { useEffect, useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { useLoaded, usePhone } from '../state/hooks.js';
import type { View } from '../state/view.js';
import { Icon } from '../ui/Icon.js';

function pathOf({ image1: image }: Schemas['WidgetSlots']): string | undefined {
  return image?.kind === 'file' ? image.path : undefined;
}

/** One of the phone's own files. A skin, a mif, a handle or a file that is no picture gets a sign. */
export function WidgetPicture({ slots }: { slots: Schemas['WidgetSlots'] }) {
  const { live } = usePhone();
  const path = pathOf(slots);
  const isShown = ({ homeScreen }: View) =>
    homeScreen.widgets.some((widget) => pathOf(widget.slots) === path);
  const [url, setUrl] = useState<string>();

  // A publisher may write the same file anew, so any change to the widget reads it again.
  const { value: bytes } = useLoaded(
    async () =>
      path
        ? live.detail(isShown, (phone) => phone.get('files/content', { query: { path } }))
        : undefined,
    [JSON.stringify(slots)],
  );

  useEffect(() => {
    // A browser recognises every format by its content, but for SVG.
    const type = /\.svg$/i.test(path ?? '') ? 'image/svg+xml' : '';
    const made = bytes && URL.createObjectURL(new Blob([bytes.slice()], { type }));
    setUrl(made);
    return () => made && URL.revokeObjectURL(made);
  }, [bytes]);

  if (!slots.image1) {
    return null;
  }
  return url ? <img src={url} alt="" onError={() => setUrl(undefined)} /> : <Icon name="image" />;
}
