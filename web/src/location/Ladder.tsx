import { useState } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { formatTime } from '../lib/format.js';
import { rungOf } from '../lib/ladder.js';
import { Fields } from '../ui/Fields.js';

type TraceItem = Schemas['TraceItem'];

export function Ladder(props: { trace: TraceItem[]; server?: string; timeZone: string }) {
  return (
    <div class="ladder">
      <div class="ends">
        <strong>Phone</strong>
        <strong class="clipped" title={props.server}>
          {props.server ?? 'Location server'}
        </strong>
      </div>
      <ol aria-label="Messages">
        {props.trace.map((item, index) => (
          <Rung key={`${index} ${item.hex}`} item={item} timeZone={props.timeZone} />
        ))}
      </ol>
    </div>
  );
}

function Rung({ item, timeZone }: { item: TraceItem; timeZone: string }) {
  const [isOpen, setOpen] = useState(false);
  const { title, note } = rungOf(item);
  const { message, rrlp, lpp, error, hex } = item;

  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary class={item.direction}>
          <span class="unseen">{item.direction}</span>
          <strong>{title}</strong>
          <span class="hint">
            {note} · {formatTime(item.time, 'second', timeZone)}
          </span>
        </summary>
        {isOpen && (
          <div class="decoded">
            {error && <p class="fault">{error}</p>}
            <Fields value={{ ...message, ...(rrlp && { rrlp }), ...(lpp && { lpp }), hex }} />
          </div>
        )}
      </details>
    </li>
  );
}
