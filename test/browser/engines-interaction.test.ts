// The contract that both engines keep, for keys, forms and windows.
import { describe, expect, test } from 'vitest';
import {
  ALL_OBSERVERS,
  addBrowser,
  browsersOf,
  CAPABILITIES,
  ENGINES,
} from '../support/browser.js';
import { GIF, startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const observers = ALL_OBSERVERS;

const EVERY_ELEMENT = `<a href=/x>A</a><a name=no>Not a link</a><a href=tel:112>T</a><a href=MAILTO:a@b.c>M</a>
  <input><input type=hidden><input disabled><p hidden><input></p><select><option>1</select>
  <select multiple></select><button>B</button><textarea></textarea><input type=file value=c:/x>
  <input type=checkbox checked><input type=checkbox><input type=radio checked><input type=radio>`;

describe.for(ENGINES)('the %s engine', (engine) => {
  const newBrowser = browsersOf(server, engine);

  test('moves the focus in document order, without wrapping', async (context) => {
    const browser = await newBrowser(context);
    expect((await browser.show(EVERY_ELEMENT)).focus).toEqual({
      type: 'none',
      imageMapView: false,
    });
    expect(await browser.key('up')).toMatchObject({ consumed: false });
    await browser.refuses('KErrNotSupported', 'GET', 'page/focused-url');
    await browser.heard();

    await browser.key('down');
    const softkey = {
      event: 'updateSoftkey',
      browserId: 1,
      label: '',
      commandId: 0,
      reason: 'idle',
    };
    expect(await browser.heard()).toEqual([
      { ...softkey, key: 'left' },
      { ...softkey, key: 'right' },
    ]);
    expect(await browser.get('page/focused-url')).toEqual({ url: 'app://test/x' });

    const types = [];
    for (let press = await browser.key('down'); press.consumed; press = await browser.key('down')) {
      types.push(press.focus.type);
    }
    expect(types).toEqual([
      ...[
        'telAnchor',
        'mailtoAnchor',
        'inputBox',
        'selectBox',
        'selectMultiBox',
        'button',
        'textAreaBox',
      ],
      ...[
        'fileSelectionBoxNoContent',
        'checkBoxChecked',
        'checkBoxUnChecked',
        'radioButtonSelected',
        'radioButtonUnSelected',
      ],
    ]);
    await browser.refuses('KErrNotSupported', 'GET', 'page/focused-url');
    expect((await browser.key('up')).focus.type).toBe('radioButtonSelected');
    await browser.patch('focus', { focused: false });
    expect(await browser.key('up')).toMatchObject({
      consumed: false,
      focus: { type: 'radioButtonSelected' },
    });
  });

  test('follows links, and hands other schemes to the host', async (context) => {
    const origin = await startOrigin({
      '/a/': '<a href="../b?x=1&amp;y">Next</a>',
      '/b': '<a href=#end>Down</a><a href=tel:+358>Call</a><p id=end>End',
    });
    const browser = await newBrowser(context);
    await browser.open(origin.url('/a/'));
    await browser.key('down');
    const url = origin.url('/b?x=1&y');
    expect(await browser.key('select')).toMatchObject({
      consumed: true,
      load: { url, result: 'KErrNone' },
      focus: { type: 'none' },
    });

    expect((await browser.press('Down')).load).toBeUndefined();
    expect((await browser.press('Call')).load).toMatchObject({ outcome: 'handedOver' });
    expect(await browser.heard(/handleRequest/)).toMatchObject([{ requestUrl: 'tel:+358' }]);
    expect(await browser.page()).toMatchObject({ url: `${url}#end` });
    await browser.command('back');
    expect(await browser.page()).toMatchObject({ url });
    expect(origin.requests).toHaveLength(2);
  });

  test('keeps an accepted edit, and reverts a cancelled one', async (context) => {
    const browser = await newBrowser(context);
    await browser.show('<input name=a value=old maxlength=6><input name=b readonly>');
    expect((await browser.press('a')).focus).toMatchObject({
      type: 'activatedInputBox',
      value: 'old',
    });
    await browser.key('backspace');
    expect((await browser.post('keys', { text: 'ive oil' })).focus.value).toBe('olive ');
    expect((await browser.command('cancel')).focus).toMatchObject({
      type: 'inputBox',
      value: 'old',
    });
    expect((await browser.fill('a', 'er')).focus).toMatchObject({
      type: 'inputBox',
      value: 'older',
    });
    expect(await browser.post('keys', { text: 'x' })).toMatchObject({ consumed: false });
    expect(await browser.press('b')).toMatchObject({ consumed: false });
  });

  test('blocks editing under disableInputAndPlugins', async (context) => {
    const browser = await newBrowser(context, {
      capabilities: [...CAPABILITIES, 'disableInputAndPlugins'],
    });
    await browser.show('<input name=a><input type=checkbox name=b>');
    expect(await browser.press('a')).toMatchObject({
      consumed: false,
      focus: { type: 'inputBox' },
    });
    expect(await browser.press('b')).toMatchObject({
      consumed: false,
      focus: { type: 'checkBoxUnChecked' },
    });
  });

  test('fills in a form and posts it', async (context) => {
    const origin = await startOrigin({
      '/': `<form id=f method=post action=/sent><input type=hidden name=h value=1><input name=t><input name=off disabled>
        <textarea name=area></textarea><input type=checkbox name=c><input type=radio name=r value=x checked title=X>
        <input type=radio name=r value=y title=Y><select name=s title=Size><option>S<option value=l>Large</select>
        <select name=m multiple><option>1<option selected>2<option>3</select><input type=reset value=Clear>
        <input type=submit name=no value=No><button name=go value=yes>Send</button></form><input form=f name=out value=o>`,
      '/sent': 'Thanks',
    });
    const browser = await newBrowser(context, { observers });
    await browser.open(origin.url());
    await browser.fill('t', 'forgotten');
    await browser.press('Clear');
    await browser.fill('t', 'a&b ä');
    await browser.fill('area', 'one\ntwo');
    expect((await browser.press('c')).focus.type).toBe('checkBoxChecked');
    expect((await browser.press('Y')).focus.type).toBe('radioButtonSelected');

    expect(await browser.press('s')).toMatchObject({ questionId: 1 });
    await browser.refuses('KErrArgument', 'POST', 'questions/1/answer', { selected: [2] });
    await browser.refuses('KErrArgument', 'POST', 'questions/1/answer', { selected: [0, 1] });
    expect(await browser.answer('dialogSelectOption', { selected: [1] })).toEqual({
      title: 'Size',
      selectType: 'single',
      options: [
        { text: 'S', selected: true },
        { text: 'Large', selected: false },
      ],
    });
    await browser.settled();
    await browser.press('m');
    expect(await browser.answer('dialogSelectOption', { selected: [0, 2] })).toMatchObject({
      selectType: 'multiple',
    });
    await browser.settled();

    expect((await browser.press('Send')).load).toMatchObject({ result: 'KErrNone' });
    expect(origin.last()).toMatchObject({
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: 'h=1&t=a%26b+%C3%A4&area=one%0D%0Atwo&c=on&r=y&s=l&m=1&m=3&go=yes&out=o',
    });
  });

  test("uploads one of the phone's files", async (context) => {
    const origin = await startOrigin({
      '/': '<form method=post enctype=multipart/form-data><input name=n value=v><input type=file name=f><button>Send</button></form>',
    });
    const browser = await newBrowser(context, { observers });
    await browser.phone.put('files/content?path=c:/data/a.gif', GIF.body);
    await browser.open(origin.url());
    async function attach() {
      const { questionId } = await browser.press('f');
      await browser.refuses('KErrNotFound', 'POST', `questions/${questionId}/answer`, {
        path: 'c:/none',
      });
      await browser.answer('dialogFileSelect', { path: 'c:/data/a.gif' });
      expect((await browser.settled()).focus.type).toBe('fileSelectionBoxWithContent');
    }

    await attach();
    const [option] = (await browser.get('page/menus')).options;
    expect(option).toEqual({ label: 'Remove file name', commandId: 15_013 });
    expect((await browser.post('commands', { id: option.commandId })).focus.type).toBe(
      'fileSelectionBoxNoContent',
    );
    expect((await browser.get('page/menus')).options).toEqual([]);

    await attach();
    await browser.press('Send');
    const { body, headers } = origin.last();
    const form = await new Response(Buffer.from(body, 'latin1'), { headers }).formData();
    expect(form.get('n')).toBe('v');
    expect(form.get('f')).toMatchObject({ name: 'a.gif', type: 'image/gif' });
    expect(Buffer.from(await form.get('f').arrayBuffer())).toEqual(GIF.body);
  });

  test('enters and leaves the view of an image map', async (context) => {
    const origin = await startOrigin({
      '/': '<img src=a.gif usemap=#m alt=Map><map name=m><area href=/1 coords=0,0,1,1><area href=/2 coords=0,0,1,1></map><a href=/3>After</a>',
      '/a.gif': GIF,
      '/2': 'Two',
    });
    const browser = await newBrowser(context);
    await browser.open(origin.url());
    expect((await browser.press('Map')).focus).toMatchObject({
      type: 'areaBox',
      imageMapView: true,
    });
    expect((await browser.command('cancel')).focus).toMatchObject({
      type: 'imageBox',
      imageMapView: false,
    });
    expect((await browser.key('down')).focus.type).toBe('anchor');

    await browser.press('Map');
    await browser.key('down');
    expect(await browser.key('down')).toMatchObject({ consumed: false });
    await browser.key('select');
    expect(await browser.page()).toMatchObject({ content: 'Two' });
    const states = await browser.heard(/stateChanged/);
    expect(states).toMatchObject(
      [true, false, true, false].map((value) => ({ state: 'imageMapView', value })),
    );
  });

  test('finds text in any case, and wraps round', async (context) => {
    const browser = await newBrowser(context, { observers });
    await browser.show('<p title=ääni>Ääni one<p>ää<b>NI</b> two<script>"ääni"</script>');
    const find = (keyword) => browser.post('find', { keyword });
    const again = (forward) => browser.post('find-again', { forward });
    expect(await again(true)).toMatchObject({ response: 'noMatches' });
    expect(await find('ÄÄNI')).toEqual({
      response: 'match',
      keyword: 'ÄÄNI',
      matches: 2,
      current: 0,
    });
    expect(await again(true)).toMatchObject({ response: 'match', current: 1 });
    expect(await again(true)).toMatchObject({ response: 'match', current: 0 });
    expect(await again(false)).toMatchObject({ response: 'match', current: 1 });
    await browser.command('clearFind');
    expect(await again(true)).toMatchObject({ response: 'noMatches' });
    expect(await find('three')).toMatchObject({ response: 'noMatches' });
    expect(await find('')).toMatchObject({ response: 'noMatches' });

    await find(undefined);
    await browser.answer('dialogFind', { text: 'two' });
    await browser.settled();
    expect(await again(true)).toMatchObject({ response: 'match', keyword: 'two' });
  });

  test('loads targeted links and forms in the window that the host gives', async (context) => {
    const origin = await startOrigin({
      '/': `<a href=/a target=side>Side</a><a href=/b target=_blank>Fresh</a><a href=/c>Plain</a>
        <form action=/d method=post target=side><button name=k value=v>Post</button></form>`,
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`/${name}`, name])),
    });
    const browser = await newBrowser(context, { observers });
    const window = await addBrowser(browser.phone);
    async function shownAfter(answers) {
      const asked = [];
      for (const [type, answer] of Object.entries(answers)) {
        asked.push(await browser.answer(type, answer));
      }
      await browser.settled();
      return [(await window.settled()).content, ...asked];
    }
    const [no, there] = [{ accept: false }, { browserId: window.id }];
    await browser.open(origin.url());

    await browser.press('Side');
    expect(await shownAfter({ findWindow: no, openWindow: there })).toEqual([
      'a',
      { targetName: 'side' },
      { url: origin.url('/a'), targetName: 'side', userInitiated: true },
    ]);
    await browser.press('Post');
    expect(await shownAfter({ findWindow: there })).toEqual(['d', { targetName: 'side' }]);
    expect(origin.last()).toMatchObject({ method: 'POST', body: 'k=v' });
    expect(await browser.heard(/WindowCommand/)).toMatchObject([
      { command: 'showWindow' },
      { command: 'focusWindow' },
    ]);

    await browser.press('Fresh');
    const [unchanged, first] = await shownAfter({ findWindow: no, openWindow: no });
    await browser.patch('focus', { element: 2 });
    await browser.command('openNewWindow');
    const [opened, second] = await shownAfter({ findWindow: no, openWindow: there });
    expect([unchanged, opened]).toEqual(['d', 'c']);
    expect(first.targetName).not.toBe(second.targetName);
    expect(await browser.page()).toMatchObject({ url: origin.url() });
    expect(origin.paths()).toEqual(['/', '/a', '/d', '/c']);
  });
});
