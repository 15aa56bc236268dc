/** One place where a value is not what a pattern asks for. */
export interface Difference {
  path: string[];
  expected: unknown;
  actual: unknown;
}

/** An object may have more fields than its pattern. An array must have as many items. */
export function differences(pattern: unknown, value: unknown, path: string[] = []): Difference[] {
  if (pattern === undefined || pattern === value) {
    return [];
  }
  if (!isObject(pattern) || !isObject(value) || lengthOf(pattern) !== lengthOf(value)) {
    return [{ path, expected: pattern, actual: value }];
  }
  return Object.entries(pattern).flatMap(([key, part]) =>
    differences(part, Object.hasOwn(value, key) ? value[key] : undefined, [...path, key]),
  );
}

export function matches(pattern: unknown, value: unknown): boolean {
  return differences(pattern, value).length === 0;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function lengthOf(value: object): number | undefined {
  return Array.isArray(value) ? value.length : undefined;
}
