import { isDeepStrictEqual } from 'node:util';

/** Collects the named schemas of a contract. */
export class Components {
  private readonly named = new Map<string, unknown>();

  /** A copy of a schema in which everything that has a title is a reference. */
  refer(schema: unknown): unknown {
    if (Array.isArray(schema)) {
      return schema.map((item) => this.refer(item));
    }
    if (typeof schema !== 'object' || schema === null) {
      return schema;
    }

    const entries = Object.entries(withListsApart(schema)).map(([key, value]) => [
      key,
      this.refer(value),
    ]);
    const { title, ...copy } = Object.fromEntries(entries);
    if (typeof title !== 'string') {
      return Object.fromEntries(entries);
    }

    if (this.named.has(title) && !isDeepStrictEqual(this.named.get(title), copy)) {
      throw new Error(`Two different schemas are titled ${title}.`);
    }
    this.named.set(title, copy);
    return { $ref: `#/components/schemas/${title}` };
  }

  get schemas(): Record<string, unknown> {
    const names = [...this.named.keys()].sort();
    return Object.fromEntries(names.map((name) => [name, this.named.get(name)]));
  }
}

/**
 * Writes "a list or something else" as `oneOf`. Validation has it as one schema with several types,
 * which gives clearer errors, but from that client generators make code that does not compile.
 */
function withListsApart(schema: object): object {
  const { type, description, items = {}, minItems, maxItems, ...rest } = Object(schema);
  if (!Array.isArray(type) || !type.includes('array') || type.includes('null')) {
    return schema;
  }
  const oneOf = type.map((name) =>
    name === 'array' ? { type: name, items, minItems, maxItems } : { type: name, ...rest },
  );
  return { description, oneOf };
}
