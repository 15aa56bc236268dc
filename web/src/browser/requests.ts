// What the panel reads of a browser, and the keys that its clicks stand for.
import type { Phone, Schemas } from '../api.js';

export const MOST_ELEMENTS = 100;

/** The phone's browsers, with all that is shown of the chosen one, or else of the newest. */
export async function readBrowsers(phone: Phone, chosen: number | undefined) {
  const browsers = await phone.all('browsers');
  const browser = browsers.find(({ id }) => id === chosen) ?? browsers.at(-1);
  return { browsers, shown: browser && (await readBrowser(phone, browser)) };
}

async function readBrowser(phone: Phone, browser: Schemas['Browser']) {
  const params = { id: browser.id };
  const [page, elements, loads, questions, downloads] = await Promise.all([
    phone.get('browsers/{id}/page', { params }),
    phone.get('browsers/{id}/page/elements', { params, query: { limit: MOST_ELEMENTS } }),
    phone.all('browsers/{id}/loads', { params }),
    phone.all('browsers/{id}/questions', { params }),
    phone.all('browsers/{id}/downloads', { params }),
  ]);
  return { browser, page, elements, load: loads.at(-1), questions, downloads };
}

export type Shown = Awaited<ReturnType<typeof readBrowser>>;

export function sendCommand(phone: Phone, id: number, body: Schemas['BrowserCommand']) {
  return phone.post('browsers/{id}/commands', { params: { id }, body });
}

function sendKey(phone: Phone, id: number, body: Schemas['KeyPress']) {
  return phone.post('browsers/{id}/keys', { params: { id }, body });
}

export async function openElement(phone: Phone, id: number, element: number) {
  await phone.patch('browsers/{id}/focus', { params: { id }, body: { element } });
  const reaction = await sendKey(phone, id, { key: 'select' });
  if (!reaction.consumed) {
    throw new Error(reaction.detail ?? 'The page made no use of that key.');
  }
  return reaction;
}

/** A phone can edit only at the end of a field, so this rubs out as far back as the texts differ. */
export async function fillElement(phone: Phone, id: number, element: number, text: string) {
  const { focus } = await openElement(phone, id, element);
  const held = [...(focus.value ?? '')];
  while (!text.startsWith(held.join(''))) {
    held.pop();
    await sendKey(phone, id, { key: 'backspace' });
  }
  const rest = text.slice(held.join('').length);
  if (rest !== '') {
    await sendKey(phone, id, { text: rest });
  }

  const { consumed } = await sendCommand(phone, id, { command: 'accept' });
  if (!consumed) {
    await sendCommand(phone, id, { command: 'cancel' });
    throw new Error('The text does not fit the format of this field.');
  }
}
