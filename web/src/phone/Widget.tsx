import type { Schemas } from '../api.js';
import { usePhone } from '../state/hooks.js';
import { WidgetPicture } from './WidgetPicture.js';

export function Widget({ widget }: { widget: Schemas['PlacedWidget'] }) {
  const { live } = usePhone();
  const { id, name, slots, loading } = widget;
  const { image1, ...texts } = slots;
  const rows = Object.entries(texts);
  const isBlank = Object.values(slots).every((value) => !value);
  const tap = (slot: string) =>
    live.act((phone) =>
      phone.post('home-screen/widgets/{id}/tap', { params: { id }, body: { slot } }),
    );

  return (
    <section class="tile widget" aria-label={`Widget ${name}`}>
      {image1 !== undefined && (
        <button
          type="button"
          class="picture"
          aria-label={`Picture of ${name}`}
          onClick={() => tap('image1')}
        >
          {loading ? <span class="hint">Loading {name}…</span> : <WidgetPicture slots={slots} />}
        </button>
      )}
      {rows.length > 0 && (
        <div class="rows">
          {rows.map(([slot, text], index) => (
            <button
              key={slot}
              type="button"
              aria-label={text ? undefined : `Blank ${slot} of ${name}`}
              onClick={() => tap(slot)}
            >
              {isBlank && index === 0 ? <span class="hint">{name} shows nothing yet</span> : text}
            </button>
          ))}
        </div>
      )}
    </section>
  );
}
