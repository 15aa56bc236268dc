/** Strokes on a grid of 24 by 24. */
const PATHS = {
  add: 'M12 5v14M5 12h14',
  alarm: 'M12 21a8 8 0 1 0 0-16 8 8 0 0 0 0 16zM12 9v4l2.5 2M3 5l3-2.5M21 5l-3-2.5',
  bluetooth: 'M7 7.5l10 9-5 4.5V3l5 4.5-10 9',
  calendar: 'M4 6h16v14H4zM4 10.5h16M8 3v5M16 3v5',
  call: 'M5 4h4l1.5 5-2 1.5a11 11 0 0 0 5 5l1.5-2 5 1.5v4l-2 1C10 20 4 14 4 6z',
  car: 'M3 17v-5l2.5-6h13l2.5 6v5zM3 12h18M6.5 17v2.5M17.5 17v2.5',
  close: 'M6 6l12 12M18 6L6 18',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  down: 'M6 9l6 6 6-6',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  edit: 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  folder: 'M3 5h6l2 3h10v11H3z',
  headset: 'M4 15v-3a8 8 0 0 1 16 0v3M4 14h3.5v6H4zM16.5 14H20v6h-3.5z',
  home: 'M4 11l8-7 8 7v9h-5.5v-6h-5v6H4z',
  image: 'M4 5h16v14H4zM4 16l5-5 4 4 2.5-2.5L20 17M15.5 9h.01',
  keyboard: 'M3 7h18v11H3zM7 11h.01M12 11h.01M17 11h.01M8 14.5h8',
  left: 'M15 6l-6 6 6 6',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  loop: 'M12 16a6 6 0 1 0 0-12 6 6 0 0 0 0 12zM12 16v5',
  mail: 'M3 6h18v13H3zM3 7l9 7 9-7',
  moon: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  pause: 'M8.5 5v14M15.5 5v14',
  phone: 'M8 2.5h8a2 2 0 0 1 2 2v15a2 2 0 0 1-2 2H8a2 2 0 0 1-2-2v-15a2 2 0 0 1 2-2zM11 18h2',
  pin: 'M12 21s7-6 7-11a7 7 0 0 0-14 0c0 5 7 11 7 11zM12 12a2 2 0 1 0 0-4 2 2 0 0 0 0 4z',
  play: 'M7 4.5v15L19 12z',
  power: 'M12 3v9M7 6.5a8 8 0 1 0 10 0',
  repeat: 'M17 3l3.5 3.5L17 10M4 12V6.5h16M7 21l-3.5-3.5L7 14M20 12v5.5H4',
  reset: 'M4 4v5h5M4.5 9A8 8 0 1 1 4 13',
  right: 'M9 6l6 6-6 6',
  route:
    'M6 20a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM18 8a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM8 18h7a3 3 0 0 0 0-6H9a3 3 0 0 1 0-6h7',
  screen: 'M3 5h18v12H3zM8 21h8M12 17v4',
  speaker: 'M4 9.5h4L13 5v14l-5-4.5H4zM17 9a4.5 4.5 0 0 1 0 6',
  sun: 'M12 16a4 4 0 1 0 0-8 4 4 0 0 0 0 8zM12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M17.5 17.5L19 19M5 19l1.5-1.5M17.5 6.5L19 5',
  terminal: 'M5 7l5 5-5 5M12 18h7',
  traffic: 'M8 20V4M4 8l4-4 4 4M16 4v16M12 16l4 4 4-4',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  up: 'M6 15l6-6 6 6',
  upload: 'M12 16V5M7.5 9L12 4.5 16.5 9M5 20h14',
  widget: 'M4 5h16v6H4zM4 14h16v6H4zM7.5 8h.01M7.5 17h.01',
  wlan: 'M2.5 9a14 14 0 0 1 19 0M6 13a9 9 0 0 1 12 0M9.5 16.5a4 4 0 0 1 5 0M12 20h.01',
};

export type IconName = keyof typeof PATHS;

/** Without a label it is decoration, which screen readers skip. */
export function Icon({ name, label }: { name: IconName; label?: string }) {
  if (label === undefined) {
    return (
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={PATHS[name]} />
      </svg>
    );
  }
  return (
    <svg class="icon" viewBox="0 0 24 24" role="img" aria-label={label}>
      <title>{label}</title>
      <path d={PATHS[name]} />
    </svg>
  );
}
