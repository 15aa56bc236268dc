// The engine that needs no outside program. All its state is the outline, so it keeps no memory.
import { resolveUrl, withoutFragment } from '../../domain/browser/http.js';
import type { Element, Outline, ResourceKind, WmlTask } from '../../domain/browser/outline.js';
import { HandsetError } from '../../domain/common/errors.js';
import { readDocument } from '../../formats/browser/document.js';
import { submissionOf } from '../../formats/browser/forms.js';
import { runTask } from '../../formats/browser/wml.js';
import type { Action, Host, Reading, Scene, View } from './view.js';

export class EmbeddedView implements View {
  readonly isLive = false;

  constructor(private readonly host: Host) {}

  async prepare(): Promise<void> {}

  close(): void {}

  async perform(action: Action, scene: Scene, signal: AbortSignal): Promise<Reading> {
    switch (action.kind) {
      case 'show': {
        const task = action.entering && scene.outline.onEnter?.[action.entering];
        const reading = task ? await performTask(scene, task) : {};
        // A card that sends the browser on is never seen.
        if (!reading.intents) {
          await this.fetchResources(scene, ['image', 'css', 'script'], signal);
        }
        return reading;
      }
      case 'loadImages':
        return this.fetchResources(scene, ['image'], signal);
      case 'click':
        return this.click(scene, action.element);
      case 'fill':
        return change(scene, action.element, { value: action.value });
      case 'attach':
        return change(scene, action.element, { value: action.path });
      case 'select':
        return select(scene, action.element, new Set(action.selected));
      case 'wmlTask':
        return performTask(scene, action.task);
      default:
        // With no script and no layout, moving and looking change nothing in the page.
        return {};
    }
  }

  private async fetchResources({ outline }: Scene, kinds: ResourceKind[], signal: AbortSignal) {
    for (const { src, kind } of outline.resources) {
      const url = resolveUrl(src, outline.baseUrl);
      signal.throwIfAborted();
      if (url !== undefined && kinds.includes(kind)) {
        await this.host.fetch({ url, kind });
      }
    }
    return {};
  }

  private async click(scene: Scene, index: number): Promise<Reading> {
    const element = scene.outline.elements[index];
    if (element?.task) {
      return performTask(scene, element.task);
    }
    if (element?.href !== undefined) {
      return follow(scene, element.href, element.target);
    }
    if (element?.kind === 'checkbox') {
      return change(scene, index, { isChecked: !element.isChecked });
    }
    if (element?.kind === 'radio') {
      return chooseRadio(scene, element);
    }
    if (element?.role === 'reset') {
      return resetForm(scene, element.form);
    }
    const readFile = (path: string) => this.host.readFile(path);
    const submission = element?.role && submissionOf(scene.outline, element, scene.url, readFile);
    if (!submission) {
      return {};
    }
    const { target, ...request } = submission;
    return { intents: [{ kind: 'navigate', request, target, isByUser: true }] };
  }
}

/** In a list of many choices, clearing an option picks it too. */
async function select(scene: Scene, index: number, chosen: Set<number>): Promise<Reading> {
  const { options: before = [], picks = [], isMultiple } = scene.outline.elements[index] ?? {};
  const options = before.map((option, at) => ({ ...option, selected: chosen.has(at) }));
  const { outline } = change(scene, index, { options });
  const pick = picks.find(({ option }) =>
    isMultiple ? chosen.has(option) !== before[option]?.selected : chosen.has(option),
  );
  return { outline, ...(pick && (await performTask({ ...scene, outline }, pick.task))) };
}

function change({ outline }: Scene, index: number, patch: Partial<Element>): { outline: Outline } {
  const elements = outline.elements.map((element, at) =>
    at === index ? { ...element, ...patch } : element,
  );
  return { outline: { ...outline, elements } };
}

function follow(scene: Scene, href: string, target?: string): Reading {
  const url = resolveUrl(href, scene.outline.baseUrl);
  if (url === undefined) {
    throw new HandsetError('KErrArgument', 'This link does not lead to a valid URL.');
  }
  if (url.startsWith('javascript:')) {
    throw new HandsetError('KErrNotSupported', 'This link is a script. Use the chromium engine.');
  }
  if (!target && url.includes('#') && withoutFragment(url) === withoutFragment(scene.url)) {
    return { url };
  }
  return { intents: [{ kind: 'navigate', request: { url }, target, isByUser: true }] };
}

function chooseRadio({ outline }: Scene, chosen: Element): Reading {
  const isInGroup = ({ kind, form, name }: Element) =>
    kind === 'radio' && form === chosen.form && name === chosen.name && Boolean(name);
  const elements = outline.elements.map((element) =>
    element === chosen || isInGroup(element)
      ? { ...element, isChecked: element === chosen }
      : element,
  );
  return { outline: { ...outline, elements } };
}

async function resetForm({ outline, document }: Scene, form?: number): Promise<Reading> {
  const fresh = await readDocument(document());
  const elements = outline.elements.map((element, index) =>
    form !== undefined && element.form === form ? (fresh.elements[index] ?? element) : element,
  );
  return { outline: { ...outline, elements } };
}

async function performTask(scene: Scene, task: WmlTask): Promise<Reading> {
  const { variables, request } = runTask(task, scene.outline, scene.variables);
  if (task.kind === 'refresh') {
    const outline = await readDocument({ ...scene.document(), url: scene.url }, variables);
    return { variables, outline };
  }
  if (task.kind === 'prev') {
    return { variables, intents: [{ kind: 'traverse', steps: -1 }] };
  }
  return { variables, intents: request && [{ kind: 'navigate', request, isByUser: true }] };
}
