import type { RequestOptions, Transport } from './transport.js';
import type { ArgumentsOf, Call, ItemOf, ListPath, Method, OperationAt } from './types.js';

/** The operations under one base path. Each gives the reply's body, or throws. */
export class Api<Paths> {
  readonly get: Call<Paths, 'get'> = this.bind('get');
  readonly post: Call<Paths, 'post'> = this.bind('post');
  readonly put: Call<Paths, 'put'> = this.bind('put');
  readonly patch: Call<Paths, 'patch'> = this.bind('patch');
  readonly delete: Call<Paths, 'delete'> = this.bind('delete');

  constructor(
    protected readonly transport: Transport,
    private readonly base: string,
  ) {}

  /** Every item of a list, through all its pages. */
  async all<Path extends ListPath<Paths>>(
    path: Path,
    ...[given]: ArgumentsOf<OperationAt<Paths, Path, 'get'>, Path>
  ): Promise<ItemOf<OperationAt<Paths, Path, 'get'>>[]> {
    type Page = { items: ItemOf<OperationAt<Paths, Path, 'get'>>[]; next: string | null };
    const options = (given ?? {}) as RequestOptions;
    const items: Page['items'] = [];
    let cursor = options.query?.cursor;
    do {
      const query = { limit: 1000, ...options.query, cursor };
      const page = (await this.request('get', path, { ...options, query })) as Page;
      items.push(...page.items);
      cursor = page.next;
    } while (cursor !== null);
    return items;
  }

  /** For a path known only at run time. One that starts with a slash is from the server's root. */
  request(method: Method, path: string, options?: RequestOptions): Promise<unknown> {
    const base = path.startsWith('/') ? '' : this.base;
    const separator = /^($|[/?])/.test(path) ? '' : '/';
    return this.transport.request(method, base + separator + path, options);
  }

  private bind<M extends Method>(method: M): Call<Paths, M> {
    const call = (path: string, options?: RequestOptions) => this.request(method, path, options);
    return call as unknown as Call<Paths, M>;
  }
}
