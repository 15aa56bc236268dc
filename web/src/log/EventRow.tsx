import type { ComponentChildren } from 'preact';
import type { HandsetEvent } from '../api.js';
import { counted, formatBytes, formatTime } from '../lib/format.js';
import { usePhone } from '../state/hooks.js';
import { Icon } from '../ui/Icon.js';
import { summaryOf } from './event-text.js';
import type { Fold, Row } from './rows.js';

/** The connection's story in a few words, oldest first. */
function storyOf({ events }: Fold): string {
  const parts = [counted(events.length, 'event')];
  for (const { type, data } of events.toReversed()) {
    if (type === 'createConnection') {
      parts.push(data.bearer);
    } else if (type === 'deleteConnection') {
      parts.push('closed', `↓ ${formatBytes(data.downlinkData)} ↑ ${formatBytes(data.uplinkData)}`);
    }
  }
  return parts.join(' · ');
}

export function EventRow({ row, isOpen }: { row: Row; isOpen: boolean }) {
  const { event, fold, isInside } = row;
  return (
    <div class={isInside ? 'folded-event' : ''}>
      {fold ? (
        <Lines event={event} summary={storyOf(fold)}>
          <span class="clipped">Connection {fold.connectionId}</span>
          <Icon name={isOpen ? 'down' : 'right'} label={isOpen ? 'Unfolded' : 'Folded'} />
        </Lines>
      ) : (
        <Lines event={event} summary={summaryOf(event)}>
          <span class="clipped">{event.type}</span>
        </Lines>
      )}
    </div>
  );
}

function Lines(props: { event: HandsetEvent; summary: string; children: ComponentChildren }) {
  const { timeZone } = usePhone().view.device;
  const { channel, time } = props.event;
  return (
    <>
      <div class="log-line">
        <span class="badge" data-channel={channel}>
          {channel}
        </span>
        {props.children}
        <time class="hint" dateTime={time}>
          {formatTime(time, 'second', timeZone)}
        </time>
      </div>
      <p class="log-summary clipped">{props.summary}</p>
    </>
  );
}
