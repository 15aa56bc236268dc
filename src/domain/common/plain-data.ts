/** What `JSON.parse(JSON.stringify(value))` gives for plain data, several times faster. */
export function copyJson<T>(value: T): T {
  if (typeof value === 'number') {
    // Adding zero turns -0 into 0.
    return (Number.isFinite(value) ? value + 0 : null) as T;
  }
  if (typeof value !== 'object' || value === null) {
    return value;
  }
  if (Array.isArray(value)) {
    return value.map((item) => copyJson(item ?? null)) as T;
  }

  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const field = value[key];
    if (key === '__proto__') {
      return JSON.parse(JSON.stringify(value));
    }
    if (field !== undefined) {
      copy[key] = copyJson(field);
    }
  }
  return copy as T;
}

/** Roughly the bytes of memory that plain data takes. */
export function sizeOfJson(value: unknown): number {
  if (typeof value === 'string') {
    return 16 + value.length;
  }
  if (typeof value !== 'object' || value === null) {
    return 0;
  }
  let bytes = 32;
  for (const field of Object.values(value)) {
    bytes += 8 + sizeOfJson(field);
  }
  return bytes;
}
