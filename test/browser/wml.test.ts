import { expect, test } from 'vitest';
import { browsersOf } from '../support/browser.js';
import { startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const newBrowser = browsersOf(sharedServer());
const type = 'text/vnd.wap.wml';

const DECK = `<?xml version="1.0"?>
<!DOCTYPE wml PUBLIC "-//WAPFORUM//DTD WML 1.1//EN" "http://www.wapforum.org/DTD/wml_1.1.xml">
<wml>
  <template><do type="prev"><prev/></do><do type="help"><go href="#help"/></do></template>
  <card id="ask" title="Name">
    <p>Who&nbsp;are you?<br/><input name="who"/></p>
    <do type="accept"><go href="#greet"><setvar name="fee" value="$$5"/></go></do>
    <do type="help"><noop/></do>
  </card>
  <card id="greet" title="Hello $who">
    <p>Pay $(fee), $who. <a href="/next?a=1&who=$(who)">On</a></p>
    <do type="options" label="Send"><go href="/next" method="post"><postfield name="n" value="$who"/></go></do>
  </card>
</wml>`;

async function openDeck(context) {
  const origin = await startOrigin({ '/': { type, body: DECK }, '/next': 'HTML' });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  return { origin, browser, options: async () => (await browser.get('page/menus')).wmlOptions };
}

test('a deck shows its first card, whose do elements are commands', async (context) => {
  const { origin, browser, options } = await openDeck(context);
  expect(await browser.page()).toMatchObject({
    title: 'Name',
    content: 'Who are you?',
    wmlView: true,
  });
  expect(await browser.heard(/state/)).toMatchObject([{ state: 'wmlView', value: true }]);
  expect(await options()).toEqual([
    { label: 'OK', commandId: 15_300 },
    { label: 'Back', commandId: 15_301 },
  ]);

  await browser.fill('who', 'Ann Ä');
  await browser.post('commands?wait=60', { id: 15_300 });
  expect(await browser.page()).toMatchObject({
    url: origin.url('/#greet'),
    title: 'Hello Ann Ä',
    content: 'Pay $5, Ann Ä. On',
  });
  expect((await options()).map(({ label }) => label)).toEqual(['Send', 'Help']);
  expect(origin.requests).toHaveLength(1);

  await browser.post('commands?wait=60', { id: 15_300 });
  expect(origin.last()).toMatchObject({ method: 'POST', body: 'n=Ann+%C3%84' });
  expect((await browser.heard(/state/)).at(-1)).toMatchObject({ state: 'wmlView', value: false });
  expect(await options()).toEqual([]);
  await browser.command('back');
  await browser.press('On');
  expect(origin.last().url).toBe('/next?a=1&who=Ann%20%C3%84');
});

test("with history, a card's first prev option serves Back", async (context) => {
  const { origin, browser, options } = await openDeck(context);
  const card = '<wml><card><do type="prev" label="Home"><go href="/next"/></do></card></wml>';
  await browser.show(card, { contentType: type, url: origin.url('/card') });
  expect(await options()).toEqual([]);
  await browser.command('back');
  expect(await browser.page()).toMatchObject({ content: 'HTML' });
});

test("a card's timer runs on the clock, and a refresh task redraws it", async (context) => {
  const browser = await newBrowser(context);
  const deck = `<wml><card ontimer="#b"><timer value="15"/></card>
    <card id="b"><p>[$x] <anchor>Set<refresh><setvar name="x" value="1"/></refresh></anchor></p></card></wml>`;
  await browser.show(deck, { contentType: type });
  await browser.phone.advance(1.5);
  expect(await browser.page()).toMatchObject({ content: '[] Set' });
  await browser.press('Set');
  expect(await browser.page()).toMatchObject({ content: '[1] Set' });
});

test('a deck without a card fails', async (context) => {
  const browser = await newBrowser(context);
  expect(await browser.load(`data:${type},<wml/>`)).toMatchObject({ result: 'KErrArgument' });
});

test("no name of a variable spoils the phone's snapshot", async (context) => {
  const browser = await newBrowser(context);
  const deck = '<wml><card><input name="__proto__"/><anchor>Go<refresh/></anchor></card></wml>';
  await browser.show(deck, { contentType: 'text/vnd.wap.wml' });
  await browser.press('Go');
  await browser.phone.put('snapshot', await browser.phone.get('snapshot'));
  expect(await browser.page()).toMatchObject({ content: 'Go' });
});

test('an end tag that closes nothing does not end the card', async (context) => {
  const browser = await newBrowser(context);
  const deck =
    '<wml><card><p>one</b> two<!-- <u> --></u></p><p><b><i>three</b></i><br>four</p></card></wml>';
  expect(await browser.show(deck, { contentType: 'text/vnd.wap.wml' })).toMatchObject({
    content: 'one two\nthree\nfour',
  });
});
