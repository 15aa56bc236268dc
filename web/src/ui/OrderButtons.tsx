import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './Button.js';

interface OrderButtonsProps {
  name: string;
  index: number;
  count: number;
  onMove: (step: -1 | 1) => unknown;
}

/** Moves an item of an ordered list by one place. */
export function OrderButtons({ name, index, count, onMove }: OrderButtonsProps) {
  const pressed = useRef<Element | null>(null);

  // Moving a row in the document takes the focus from it.
  useLayoutEffect(() => {
    if (pressed.current instanceof HTMLElement && document.activeElement === document.body) {
      pressed.current.focus();
    }
    pressed.current = null;
  }, [index]);

  function move(step: -1 | 1) {
    pressed.current = document.activeElement;
    return onMove(step);
  }

  return (
    <>
      <Button
        kind="quiet"
        icon="up"
        label={`Move ${name} up`}
        disabled={index === 0}
        onPress={() => move(-1)}
      />
      <Button
        kind="quiet"
        icon="down"
        label={`Move ${name} down`}
        disabled={index === count - 1}
        onPress={() => move(1)}
      />
    </>
  );
}
