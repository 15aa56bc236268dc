/** Makes a value when it is first needed, so that it costs nothing at the start. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
