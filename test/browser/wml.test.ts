import { expect, test } from 'vitest';
import { addBrowser, browsersOf } from '../support/browser.js';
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

async function showDeck(context, cards) {
  const browser = await newBrowser(context);
  await browser.show(`<wml>${cards}</wml>`, { contentType: type });
  return { browser, content: async () => (await browser.settled()).content };
}
const onevent = (event, task) => `<onevent type="${event}">${task}</onevent>`;
const set = (value) => `<refresh><setvar name="x" value="${value}"/></refresh>`;

test('onevent runs as a card is entered from either side, and a card shadows the template', async (context) => {
  const { browser, content } = await showDeck(
    context,
    `<template>${onevent('onenterforward', set('template'))}</template>
    <card>${onevent('onenterforward', '<go href="#b"/>')}<p>Skipped</p></card>
    <card id="b" onenterbackward="#d"><p>B $x <a href="#c">On</a></p></card>
    <card id="c">${onevent('onenterforward', '<noop/>')}<p>C</p></card>
    <card id="d">${onevent('onenterforward', set('own'))}<p>D $x</p></card>`,
  );
  expect(await content()).toBe('B template On');
  await browser.press('On');
  expect(await content()).toBe('C');
  await browser.command('back');
  expect(await content()).toBe('D own');
});

test('onevent runs on a timer, and when an option is picked', async (context) => {
  const { browser, content } = await showDeck(
    context,
    `<card>${onevent('ontimer', set('$(x)!'))}<timer value="10"/><p>[$x]</p>
    <select name="s"><option value="1">One</option><option value="2" onpick="#b">Two</option></select></card>
    <card id="b"><p>Picked $s</p></card>`,
  );
  await browser.phone.advance(2);
  expect(await content()).toBe('[!!]');

  const asking = await addBrowser(browser.phone, { observers: ['dialogs'] });
  await asking.post('load-saved-page?wait=60', (await browser.send('GET', 'page/saved')).bytes);
  await asking.press('s');
  await asking.answer('dialogSelectOption', { selected: [1] });
  expect(await asking.settled()).toMatchObject({ content: 'Picked 2' });
});

test('cards that send the browser round in a circle are stopped', async (context) => {
  const cards = '<card id="a" onenterforward="#b"/><card id="b" onenterforward="#a"/>';
  const { browser, content } = await showDeck(context, cards);
  await content();
  expect(await browser.heard(/loadError/)).toMatchObject([{ code: 'KErrOverflow' }]);
});

test("an input's format decides what can be typed", async (context) => {
  const { browser } = await showDeck(context, '<card><input name="age" format="3N"/></card>');
  expect((await browser.fill('age', 'a4-2000')).focus.value).toBe('420');
});
