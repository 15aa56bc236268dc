// Everything that the page shows of one phone, read in one go.
import { type Device, HandsetError, type Phone, type Schemas } from '../api.js';

export const DEFAULT_CALENDAR = 'C:Calendar';
const AGENDA_LENGTH = 3;

function startOf(instance: Schemas['Instance']): number {
  return Date.parse(instance.instanceStartTime ?? instance.instanceEndTime ?? '');
}

/** The next entries of all its calendars. */
async function readAgenda(phone: Phone, names: string[], { clock }: Device, signal: AbortSignal) {
  const pages = await Promise.all(
    names.map((name) =>
      phone.get('calendars/{name}/instances', {
        params: { name },
        query: { startRange: clock.now, limit: AGENDA_LENGTH },
        signal,
      }),
    ),
  );
  return pages
    .flatMap((page) => page.items)
    .sort((a, b) => startOf(a) - startOf(b))
    .slice(0, AGENDA_LENGTH);
}

/** Like Promise.all, for promises that have names. */
async function allOf<T extends object>(promises: T) {
  const entries = Object.entries(promises).map(async ([name, value]) => [name, await value]);
  return Object.fromEntries(await Promise.all(entries)) as { [Name in keyof T]: Awaited<T[Name]> };
}

export async function readView(phone: Phone, signal: AbortSignal) {
  const device = await phone.get('', { signal });
  const readAt = performance.now();
  const world = await phone.get('world', { signal });
  const refusals: HandsetError[] = [];

  // A test may have planned a fault in one operation. The rest of the phone is still worth seeing.
  function part<T>(reading: Promise<T>, otherwise: NoInfer<T>): Promise<T> {
    return reading.catch((error) => {
      if (!(error instanceof HandsetError)) {
        throw error;
      }
      refusals.push(error);
      return otherwise;
    });
  }

  const calendars = part(phone.all('calendars', { signal }), [{ name: DEFAULT_CALENDAR }]).then(
    (all) => all.map(({ name }) => name),
  );
  const agenda = calendars.then((names) => readAgenda(phone, names, device, signal));

  const parts = await allOf({
    // A phone that is off refuses to list them.
    accessories: world.power === 'off' ? [] : part(phone.all('accessories', { signal }), []),
    agenda: part(agenda, []),
    calendars,
    connections: part(phone.all('connections', { signal }), []),
    destinations: part(phone.all('destinations', { signal }), []),
    homeScreen: part(phone.get('home-screen', { signal }), { inFront: true, widgets: [] }),
    mailAccounts: part(phone.all('mail-accounts', { signal }), []),
    methods: part(phone.all('connection-methods', { signal }), []),
    slpHosts: part(phone.all('slp-hosts', { signal }), []),
    suplSessions: part(phone.all('supl/sessions', { signal }), []),
  });
  return { device, readAt, world, refusals, ...parts };
}

export type View = Awaited<ReturnType<typeof readView>>;

export function hasSession(view: View, id: number): boolean {
  return view.suplSessions.some((session) => session.id === id);
}

export function methodName(view: View, id: number | undefined): string {
  return view.methods.find((method) => method.id === id)?.name ?? `Method ${id}`;
}
