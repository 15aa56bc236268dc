import { useLayoutEffect, useRef } from 'preact/hooks';
import { addDays, addMonths, monthOf, weeksAround } from '../lib/days.js';
import { counted, formatTime } from '../lib/format.js';
import { type Instance, isOver, keyOf, titleOf } from './instances.js';

/** The lines that a day has room for. */
const LINES = 3;

interface MonthGridProps {
  day: string;
  today: string;
  instancesOn: (day: string) => Instance[];
  onChoose: (day: string) => void;
}

/** The month of the chosen day. It is one stop for the Tab key, and the arrows move within it. */
export function MonthGrid({ day, today, instancesOn, onChoose }: MonthGridProps) {
  const weeks = weeksAround(day);
  const chosen = useRef<HTMLButtonElement>(null);
  const wantsFocus = useRef(false);

  useLayoutEffect(() => {
    if (wantsFocus.current) {
      chosen.current?.focus();
    }
    wantsFocus.current = false;
  }, [day]);

  function choose(next: string) {
    wantsFocus.current = next !== day;
    onChoose(next);
  }

  function move(event: KeyboardEvent) {
    const targets: Record<string, string | undefined> = {
      ArrowLeft: addDays(day, -1),
      ArrowRight: addDays(day, 1),
      ArrowUp: addDays(day, -7),
      ArrowDown: addDays(day, 7),
      PageUp: addMonths(day, -1),
      PageDown: addMonths(day, 1),
    };
    const target = targets[event.key];
    if (target) {
      event.preventDefault();
      choose(target);
    }
  }

  return (
    <table class="month" aria-label="Days">
      <thead>
        <tr>
          {weeks[0]?.map((each) => (
            <th key={each} scope="col">
              {formatTime(each, 'weekday', 'UTC')}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week) => (
          <tr key={week[0]}>
            {week.map((each) => {
              const instances = instancesOn(each);
              const count = counted(instances.length, 'entry', 'entries');
              return (
                <td key={each} class={monthOf(each) === monthOf(day) ? '' : 'outside'}>
                  <button
                    ref={each === day ? chosen : undefined}
                    type="button"
                    tabIndex={each === day ? 0 : -1}
                    aria-label={`${formatTime(each, 'date', 'UTC')}, ${count}`}
                    aria-pressed={each === day}
                    aria-current={each === today ? 'date' : undefined}
                    onClick={() => choose(each)}
                    onKeyDown={move}
                  >
                    <time dateTime={each}>{Number(each.slice(-2))}</time>
                    <Chips instances={instances} />
                  </button>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Chips({ instances }: { instances: Instance[] }) {
  const shown = instances.length > LINES ? instances.slice(0, LINES - 1) : instances;
  return (
    <span class="chips">
      {shown.map((instance) => (
        <span
          key={keyOf(instance)}
          class={`chip ${isOver(instance) ? 'over' : ''}`}
          data-type={instance.type}
          title={titleOf(instance)}
        >
          {titleOf(instance)}
        </span>
      ))}
      {shown.length < instances.length && (
        <span class="more">+{instances.length - shown.length}</span>
      )}
    </span>
  );
}
