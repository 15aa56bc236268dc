import { isRecord } from '../lib/json.js';

/** Any JSON value, as an outline of names and values. */
export function Fields({ value }: { value: unknown }) {
  if (!isRecord(value)) {
    return <span class={`value ${typeof value}`}>{value === '' ? '""' : String(value)}</span>;
  }

  const entries = Object.entries(value);
  if (entries.length === 0) {
    return <span class="value">{Array.isArray(value) ? '[]' : '{}'}</span>;
  }
  return (
    <ul class="fields">
      {entries.map(([name, item]) => (
        <li key={name}>
          <span class="name">{name}</span> <Fields value={item} />
        </li>
      ))}
    </ul>
  );
}
