// Plugins for Swagger UI. They run in the browser, and reach it as their own source text, so each
// may use nothing from outside its body.

/**
 * For OpenAPI 3.1, Swagger UI converts the whole contract to a tree of its own before it opens an
 * operation, which takes seconds. Our references all point into the same document, so a walk will do.
 */
export function resolveLocally() {
  function at(document: object, path: string[]): unknown {
    return path.reduce<unknown>((node, key) => Reflect.get(Object(node), key), document);
  }

  function inline(document: object, node: unknown, ancestors: string[]): unknown {
    if (Array.isArray(node)) {
      return node.map((item) => inline(document, item, ancestors));
    }
    if (typeof node !== 'object' || node === null) {
      return node;
    }
    if ('$ref' in node && typeof node.$ref === 'string' && !ancestors.includes(node.$ref)) {
      const { $ref, ...siblings } = node;
      const target = at(document, $ref.split('/').slice(1));
      // Swagger UI takes a schema's name from $$ref.
      return {
        ...Object(inline(document, target, [...ancestors, $ref])),
        ...siblings,
        $$ref: $ref,
      };
    }
    const entries = Object.entries(node);
    return Object.fromEntries(
      entries.map(([key, item]) => [key, inline(document, item, ancestors)]),
    );
  }

  async function resolveSubtree(document: object, path: string[]) {
    return { spec: inline(document, at(document, path), []), errors: [] };
  }
  return { fn: { resolveSubtree } };
}

/** The parts of Immutable.js that the filter uses. */
interface Group {
  get(key: 'operations'): Items<{ getIn(path: string[]): unknown }>;
  set(key: 'operations', operations: unknown): Group;
}

interface Items<Item> {
  size: number;
  map(change: (item: Item, key: string) => Item): Items<Item>;
  filter(test: (item: Item) => boolean): Items<Item>;
}

interface System {
  React: { createElement(tag: string, attributes: object): unknown };
  layoutSelectors: { currentFilter(): string | boolean };
  layoutActions: { updateFilter(phrase: string): void };
}

type IsShown = (thing: string[], byDefault?: boolean) => boolean;

/** Swagger UI's own filter matches only the names of groups, and only in the same letter case. */
export function filterOperations(system: System) {
  const FIELDS = [['method'], ['path'], ['operation', 'summary'], ['operation', 'operationId']];

  // A letter or two match nearly every operation, and drawing them all would stall the typing.
  const SHORTEST_TO_OPEN = 3;

  function opsFilter(groups: Items<Group>, phrase: string) {
    const words = phrase.toLowerCase().split(/\s+/);
    const narrowed = groups.map((group, name) => {
      const matches = group.get('operations').filter((operation) => {
        const text = [name, ...FIELDS.map((path) => operation.getIn(path))].join(' ').toLowerCase();
        return words.every((word) => text.includes(word));
      });
      return group.set('operations', matches);
    });
    return narrowed.filter((group) => group.get('operations').size > 0);
  }

  function isShown(original: IsShown) {
    return (_state: unknown, thing: string[], byDefault?: boolean) => {
      const phrase = system.layoutSelectors.currentFilter();
      const isFiltered = typeof phrase === 'string' && phrase.trim().length >= SHORTEST_TO_OPEN;
      return original(thing, byDefault || (isFiltered && thing[0] === 'operations-tag'));
    };
  }

  function FilterContainer() {
    return system.React.createElement('input', {
      type: 'search',
      className: 'operation-filter',
      'aria-label': 'Filter',
      placeholder: 'Filter the operations, such as "post calendar"',
      onChange: (event: { target: { value: string } }) =>
        system.layoutActions.updateFilter(event.target.value),
    });
  }

  return {
    fn: { opsFilter },
    components: { FilterContainer },
    statePlugins: { layout: { wrapSelectors: { isShown } } },
  };
}
