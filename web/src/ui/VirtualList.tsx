import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../lib/scale.js';
import { shiftAt, visibleRows } from '../lib/window.js';
import { useSize } from './useSize.js';

interface VirtualListProps<T> {
  label: string;
  items: readonly T[];
  rowHeight: number;
  selected: T | undefined;
  onSelect: (item: T | undefined) => void;
  /** By a click, or by Enter or Space on the selected item. */
  onPress: (item: T) => void;
  children: (item: T) => ComponentChildren;
}

/** A list box that draws only the rows in view. New items arrive at its top. */
export function VirtualList<T extends { key: number }>(props: VirtualListProps<T>) {
  const { label, items, rowHeight, selected, onSelect, onPress, children } = props;
  const id = useId();
  const { ref, height } = useSize<HTMLDivElement>();
  const [scrollTop, setScrollTop] = useState(0);
  const lastItems = useRef(items);

  function scrollTo(top: number) {
    ref.current?.scrollTo({ top });
    setScrollTop(ref.current?.scrollTop ?? 0);
  }

  // Someone who has scrolled down is reading, so the rows in view must stay put.
  useLayoutEffect(() => {
    const top = ref.current?.scrollTop ?? 0;
    const shift = top > 0 ? shiftAt(Math.floor(top / rowHeight), lastItems.current, items) : 0;
    lastItems.current = items;
    if (shift !== 0) {
      scrollTo(top + shift * rowHeight);
    }
  }, [items]);

  function move(event: KeyboardEvent) {
    const at = items.findIndex(({ key }) => key === selected?.key);
    const current = items[at];
    const page = Math.floor(height / rowHeight);
    const targets: Record<string, number | undefined> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: items.length - 1,
    };
    const target = targets[event.key];
    if (event.key === 'Escape') {
      onSelect(undefined);
    } else if (current && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      onPress(current);
    } else if (target !== undefined) {
      event.preventDefault();
      const index = clamp(target, 0, items.length - 1);
      onSelect(items[index]);
      scrollTo(clamp(scrollTop, (index + 1) * rowHeight - height, index * rowHeight));
    }
  }

  const { start, end } = visibleRows(items.length, rowHeight, scrollTop, height);
  const rows = items.slice(start, end);
  const active = rows.find(({ key }) => key === selected?.key);

  return (
    <div
      ref={ref}
      class="virtual-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={active === undefined ? undefined : `${id}-${active.key}`}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={move}
    >
      <div
        role="none"
        style={{ height: `${items.length * rowHeight}px`, paddingTop: `${start * rowHeight}px` }}
      >
        {rows.map((item, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: The list box holds the focus and takes the keys.
          <div
            key={item.key}
            id={`${id}-${item.key}`}
            role="option"
            aria-selected={item === active}
            aria-posinset={start + index + 1}
            aria-setsize={items.length}
            style={{ height: `${rowHeight}px` }}
            onClick={() => onPress(item)}
          >
            {children(item)}
          </div>
        ))}
      </div>
    </div>
  );
}
