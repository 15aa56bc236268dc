import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Schemas } from '../api.js';
import { counted, formatMetres } from '../lib/format.js';
import { fitMap } from '../lib/projection.js';
import { goTo } from '../state/address.js';
import { connect } from '../state/server.js';
import { Card, Fault } from '../ui/Card.js';
import { useSize } from '../ui/useSize.js';
import { usePolled } from './usePolled.js';

const MOST_SHOWN = 5000;
/** In pixels. */
const DOT = 3;
const REACH = 12;

/** By the name of their ink, in the order of drawing, so that trouble is on top. */
const KINDS = {
  other: 'Other',
  wlan: 'WLAN',
  nr: '5G',
  lte: 'LTE',
  third: '3G',
  second: '2G',
  none: 'Offline',
};
type Kind = keyof typeof KINDS;

function kindOf(bearer: string): Kind {
  if (/cdma/i.test(bearer)) {
    return 'third';
  }
  if (/gprs/i.test(bearer)) {
    return 'second';
  }
  return Object.hasOwn(KINDS, bearer) ? (bearer as Kind) : 'other';
}

async function readPhones(id: string) {
  const request = { params: { id }, query: { limit: MOST_SHOWN } };
  const { features } = await connect().get('/v1/fleets/{id}/positions', request);
  return features.map(({ id, geometry, properties }) => {
    const [longitude = 0, latitude = 0] = geometry.coordinates;
    return { id, longitude, latitude, kind: kindOf(properties.bearer) };
  });
}

/** On a canvas, because thousands of elements would make the page slow. */
export function FleetMap({ fleet }: { fleet: Schemas['Fleet'] }) {
  const { value: phones, fault } = usePolled(() => readPhones(fleet.id), 1000);
  const { ref, width, height } = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const legend = useRef<HTMLUListElement>(null);

  const { dots, metres } = useMemo(() => {
    const [first, ...others] = phones ?? [];
    const map = first && fitMap([first, ...others], width, height);
    const dots = map
      ? [first, ...others].map((phone) => ({ ...phone, ...map.toPoint(phone) }))
      : [];
    return { dots, metres: (map?.metresPerPixel ?? 0) * width };
  }, [phones, width, height]);
  const groups = Object.entries(KINDS)
    .map(([kind, name]) => ({ kind, name, dots: dots.filter((dot) => dot.kind === kind) }))
    .filter((group) => group.dots.length > 0);

  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    pen?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen?.clearRect(0, 0, width, height);
    for (const [index, group] of groups.entries()) {
      // The legend has the colour as the theme has resolved it.
      const item = legend.current?.children[index];
      if (pen && item) {
        pen.fillStyle = getComputedStyle(item, '::before').backgroundColor;
        for (const { x, y } of group.dots) {
          pen.beginPath();
          pen.arc(x, y, DOT, 0, 2 * Math.PI);
          pen.fill();
        }
      }
    }
  }, [dots]);

  function openNearest({ offsetX, offsetY }: MouseEvent) {
    const distanceOf = ({ x, y }: { x: number; y: number }) => Math.hypot(x - offsetX, y - offsetY);
    const [nearest] = dots
      .filter((dot) => distanceOf(dot) < REACH)
      .sort((a, b) => distanceOf(a) - distanceOf(b));
    if (nearest) {
      goTo(nearest.id, 'location');
    }
  }

  const shown = `${dots.length.toLocaleString('en')} of ${counted(fleet.devices, 'phone')}`;
  return (
    <Card title="Map" hint={`${shown}, ${formatMetres(metres)} across. Click one to open it.`}>
      {fault && <Fault>{fault}</Fault>}
      <div ref={ref} class="map fleet-map">
        <canvas
          ref={canvas}
          role="img"
          aria-label="Where the phones are"
          width={width * devicePixelRatio}
          height={height * devicePixelRatio}
          onClick={openNearest}
        />
      </div>
      <ul ref={legend} class="legend">
        {groups.map(({ kind, name, dots }) => (
          <li key={kind} class={`ink-${kind}`}>
            {name} {dots.length.toLocaleString('en')}
          </li>
        ))}
      </ul>
    </Card>
  );
}
