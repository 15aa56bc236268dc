// JavaScript that runs inside Chromium. It is text, because it is compiled there and not here.
import { LIMITS } from '../../domain/browser/limits.js';

export const BINDING = 'handsetReport';
/** The header that marks a script's request as wanting cookies from any origin. It is never sent. */
export const WITH_CREDENTIALS = 'handset-credentials';
const CLOCK = "Symbol.for('handset.clock')";

/**
 * Runs before a page's own scripts, in their world. It puts their time on the phone's clock, and
 * reports what only the control can do. Playwright's clock cannot tell when a timer is next due.
 */
export function prelude(now: number): string {
  return `(() => {
    const send = globalThis.${BINDING};
    delete globalThis.${BINDING};
    const report = (kind, value) => window === top && send(JSON.stringify({ kind, value }));
    delete globalThis.RTCPeerConnection;
    delete globalThis.webkitRTCPeerConnection;

    const start = ${now};
    const timers = new Map();
    let now = start;
    let lastId = 0;
    function add(callback, delay, args, repeats) {
      const wait = Math.max(Math.round(Number(delay)) || 0, repeats ? 1 : 0);
      timers.set(++lastId, { callback, args, due: now + wait, period: repeats ? wait : 0 });
      return lastId;
    }
    globalThis.setTimeout = (callback, delay, ...args) => add(callback, delay, args, false);
    globalThis.setInterval = (callback, delay, ...args) => add(callback, delay, args, true);
    globalThis.requestAnimationFrame = (callback) => add(() => callback(now - start), 16, [], false);
    for (const name of ['clearTimeout', 'clearInterval', 'cancelAnimationFrame']) {
      globalThis[name] = (id) => void timers.delete(id);
    }
    performance.now = () => now - start;
    Date.now = () => now;
    globalThis.Date = new Proxy(Date, {
      construct: (real, args, kind) => Reflect.construct(real, args.length ? args : [now], kind),
      apply: (real) => new real(now).toString(),
    });

    const first = () => [...timers].reduce((a, b) => (a && a[1].due <= b[1].due ? a : b), null);
    globalThis[${CLOCK}] = (to) => {
      for (let left = 1000; left > 0 && first()?.[1].due <= to; left--) {
        const [id, timer] = first();
        now = Math.max(now, timer.due);
        timer.due = now + timer.period;
        if (!timer.period) timers.delete(id);
        try {
          if (typeof timer.callback === 'function') timer.callback(...timer.args);
          else (0, eval)(String(timer.callback));
        } catch (error) {
          reportError(error);
        }
      }
      now = to;
      let next = first()?.[1].due ?? Infinity;
      for (let index = 0; index < frames.length; index++) {
        try {
          next = Math.min(next, frames[index][${CLOCK}](to));
        } catch {
          // A frame of another origin is out of reach.
        }
      }
      return next;
    };

    const realFetch = fetch;
    globalThis.fetch = async (...args) => {
      const request = new Request(...args);
      if (request.credentials === 'include') request.headers.set('${WITH_CREDENTIALS}', '1');
      return realFetch(request);
    };
    const realSend = XMLHttpRequest.prototype.send;
    XMLHttpRequest.prototype.send = function (body) {
      if (this.withCredentials) this.setRequestHeader('${WITH_CREDENTIALS}', '1');
      realSend.call(this, body);
    };

    // These need no request, so Chromium would leave the page without the phone's knowing.
    globalThis.navigation?.addEventListener('navigate', (event) => {
      const { url, sameDocument } = event.destination;
      if (window === top && !sameDocument && /^(about|blob):/.test(url)) {
        event.preventDefault();
        if (url === 'about:blank') report('blank');
      }
    });

    history.go = (steps) => void report('traverse', Math.trunc(steps) || 0);
    history.back = () => history.go(-1);
    history.forward = () => history.go(1);
    window.close = () => void report('window', 'closeWindow');
    window.focus = () => void report('window', 'focusWindow');
    window.blur = () => void report('window', 'unfocusWindow');
    const cookie = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie');
    Object.defineProperty(Document.prototype, 'cookie', {
      ...cookie,
      set(line) {
        cookie.set.call(this, line);
        report('cookie', String(line));
      },
    });
  })()`;
}

/** Fires the timers that are due, and gives when the next is. */
export function runTimers(now: number): string {
  return `globalThis[${CLOCK}]?.(${now})`;
}

/** The setting can forbid scripts, and so can a page's own policy. No timer fires then. */
const HAS_SCRIPT = "!matchMedia('(scripting: none)').matches";

/** Lets tasks that are already queued, such as a reply's handlers, run. */
export const YIELD = `${HAS_SCRIPT} && new Promise((done) => setTimeout(() => setTimeout(done)))`;

/**
 * Defines the control's tools, in a world that the page's scripts cannot reach. `read` gives the
 * tree of formats/browser/tree.ts, with live values in place of the markup's, and numbers its
 * elements as an outline does.
 */
export const TOOLS = `(() => {
  const paths = new WeakMap();
  let nodes = [];
  let forms;

  // A form's fields hide its own properties, if they have the same name.
  const own = (node, key) => Reflect.get(Element.prototype, key, node);

  function describe(element, depth, hasScript) {
    if (nodes.push(element) > ${LIMITS.nodes} || depth > ${LIMITS.depth}) throw new RangeError();
    const name = own(element, 'localName');
    const attributes = {};
    for (const attribute of own(element, 'attributes')) attributes[attribute.name] = attribute.value;
    const flag = (key, isSet) => (attributes[key] = isSet ? '' : undefined);

    const isAbsent = getComputedStyle(element).display === 'none';
    flag('hidden', isAbsent || (name === 'noscript' && hasScript));
    if (name === 'option') flag('selected', element.selected);
    if (name === 'input') {
      flag('checked', element.checked);
      if (element.value || attributes.value) attributes.value = element.value;
    }
    const form = forms.get(name === 'form' ? element : element.form);
    if (name === 'textarea') return { name, attributes, children: [element.value], form };

    // Scripts and styles are no text of the page, but a style may hold the masks of its fields.
    const isRead = (text) => name !== 'script' && (name !== 'style' || /-wap-input/i.test(text));
    const children = [];
    for (const child of own(element, 'childNodes')) {
      if (child instanceof Element) children.push(describe(child, depth + 1, hasScript));
      else if (child instanceof Text && isRead(child.data)) children.push(child.data);
    }
    return { name, attributes, children, form };
  }

  function changed(element) {
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const KEYS = {
    left: ['ArrowLeft', 37],
    up: ['ArrowUp', 38],
    right: ['ArrowRight', 39],
    down: ['ArrowDown', 40],
    select: ['Enter', 13, 13],
    backspace: ['Backspace', 8],
  };

  // Chromium does nothing by itself for these events. False if a script cancelled the key.
  function strike(key, keyCode, charCode) {
    const letter = /^[a-z]$/i.test(key) ? 'Key' + key.toUpperCase() : key.length > 2 ? key : '';
    const code = /^[0-9]$/.test(key) ? 'Digit' + key : key === ' ' ? 'Space' : letter;
    const send = (type, codes) => (document.activeElement ?? document).dispatchEvent(
      new KeyboardEvent(type, { key, code, ...codes, bubbles: true, cancelable: true, view: window }),
    );
    const passes = send('keydown', { keyCode })
      && (!charCode || send('keypress', { keyCode: charCode, charCode }));
    send('keyup', { keyCode });
    return passes;
  }

  function strikeCharacter(character) {
    const keyCode = /^[a-z0-9 ]$/i.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
    return strike(character, keyCode, character.codePointAt(0));
  }

  globalThis.tools = {
    // Gives what no script cancelled. A page that was rebuilt has lost its focus.
    press({ key, text }, node) {
      nodes[node]?.focus({ preventScroll: true });
      if (key) return strike(...KEYS[key]) ? { key } : undefined;
      const passed = [...text].filter(strikeCharacter).join('');
      return passed || !text ? { text: passed } : undefined;
    },
    showText(text) {
      document.activeElement?.blur();
      tools.find(text, true, true);
    },
    scrollBy: (left, top) => scrollBy({ left, top, behavior: 'instant' }),
    read(hasScript) {
      nodes = [];
      forms = new Map([...document.forms].map((form, at) => [form, at]));
      const top = document.documentElement;
      const root = { name: '', attributes: {}, children: top ? [describe(top, 0, hasScript && ${HAS_SCRIPT})] : [] };
      const files = nodes.map((node, at) => [at, node.files?.length && paths.get(node)]);
      const text = JSON.stringify({
        root,
        url: location.href,
        focused: nodes.indexOf(document.activeElement),
        files: files.filter(([, path]) => path),
        isRightToLeft: Boolean(top) && getComputedStyle(document.body ?? top).direction === 'rtl',
      });
      if (text.length > ${4 * LIMITS.item}) throw new RangeError();
      return text;
    },
    focus(node) {
      document.activeElement?.blur();
      nodes[node].focus();
      nodes[node].scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    },
    // True for a link that is left to the phone.
    click(node) {
      const event = new MouseEvent('click', { bubbles: true, cancelable: true, view: window });
      // Chromium would refuse these links, or download them by itself.
      const isSpecial = nodes[node].matches('a[download], area[download]')
        || /^(data|file):/.test(nodes[node].href);
      return nodes[node].dispatchEvent(event) && isSpecial;
    },
    fill(node, value) {
      nodes[node].value = value;
      changed(nodes[node]);
    },
    select(node, selected) {
      [...nodes[node].options].forEach((option, at) => (option.selected = selected.includes(at)));
      changed(nodes[node]);
    },
    attach(node, file) {
      const transfer = new DataTransfer();
      if (file) {
        const bytes = Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0));
        transfer.items.add(new File([bytes], file.name, { type: file.type }));
      }
      paths.set(nodes[node], file?.path);
      nodes[node].files = transfer.files;
      changed(nodes[node]);
    },
    find(keyword, forward, restarts) {
      if (restarts) getSelection().removeAllRanges();
      if (keyword) window.find(keyword, false, !forward, true);
    },
    scroll: (left, top) => scrollTo({ left, top, behavior: 'instant' }),
    loadImages() {
      for (const image of document.querySelectorAll('img[src]')) {
        if (!image.naturalWidth) image.src = image.getAttribute('src');
      }
    },
  };
})()`;
