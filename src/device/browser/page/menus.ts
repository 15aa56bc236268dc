// HandleCommandL, and the menus whose items are commands.
import {
  COMMANDS,
  type CommandName,
  type CommandRequest,
  FIRST_FEED_COMMAND,
  FIRST_WML_COMMAND,
} from '../../../domain/browser/control.js';
import { notices } from '../../../domain/browser/events.js';
import { resolveUrl } from '../../../domain/browser/http.js';
import type { Menus } from '../../../domain/browser/page.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { keyOf } from '../../../domain/common/schema.js';
import { leaveConnections } from '../../connectivity/connections.js';
import { type Control, holderOf, outlineOf, tell } from '../controls/control.js';
import { act, endJobs, isAct, startTask } from '../jobs/hand-over.js';
import { cancelLoad, dropUnusedInputs, revisit, unfinishedLoad } from '../load/record.js';
import { focusedElement } from './focus.js';
import { acceptEdit, cancelActivity, findKeyword, openFocused } from './keys.js';

const HANDLERS: Record<CommandName, (control: Control) => boolean> = {
  disconnect(control) {
    stop(control);
    leaveConnections(control.phone, holderOf(control));
    return true;
  },
  cancelFetch: stop,
  open: openFocused,
  reload: (control) => traverse(control, 0),
  back: goBack,
  forward: (control) => traverse(control, 1),
  clearHistory,
  showHistory(control) {
    tell(control, notices.updateTitle, { title: 'History' });
    startTask(control, { kind: 'showHistory' });
    return true;
  },
  accept: acceptEdit,
  cancel: cancelActivity,
  removeFileName(control) {
    const element = filledFileBox(control);
    if (element !== undefined) {
      act(control, { kind: 'attach', element, path: '' });
    }
    return element !== undefined;
  },
  showImages,
  loadImages(control) {
    const { page } = control.row;
    if (page) {
      page.wantsImages = true;
      act(control, { kind: 'loadImages' });
    }
    return page !== undefined;
  },
  clearFind(control) {
    findKeyword(control, '');
    return true;
  },
  openNewWindow(control) {
    const href = focusedElement(control)?.href;
    const url = href === undefined ? undefined : resolveUrl(href, outlineOf(control).baseUrl);
    if (url !== undefined) {
      startTask(control, {
        kind: 'openWindow',
        request: { url },
        target: '_blank',
        isByUser: true,
      });
    }
    return url !== undefined;
  },
};

/** Says whether it did anything. */
export function handleCommand(control: Control, request: CommandRequest): boolean {
  const { command, id } = request;
  if (command !== undefined && id === undefined) {
    return HANDLERS[command](control);
  }
  if (command !== undefined || id === undefined) {
    throw new HandsetError('KErrArgument', 'Give one of "command" and "id".');
  }

  const number = id - control.row.commandBase;
  const name = keyOf(COMMANDS, number);
  const task = wmlOptionsOf(control).shown[number - FIRST_WML_COMMAND]?.task;
  if (task) {
    act(control, { kind: 'wmlTask', task });
  }
  return name === undefined ? task !== undefined : HANDLERS[name](control);
}

/** Whether a command must get through while an advance is waiting for what it would stop. */
export function isCancelling({ row }: Control, { command, id = -1 }: CommandRequest): boolean {
  const name = command ?? keyOf(COMMANDS, id - row.commandBase);
  return name === 'cancelFetch' || name === 'disconnect';
}

function stop(control: Control): boolean {
  const wasBusy = unfinishedLoad(control) !== undefined || control.row.jobs.some(isAct);
  cancelLoad(control);
  endJobs(control, isAct);
  return wasBusy;
}

function traverse(control: Control, steps: number): boolean {
  const { history, position } = control.row;
  revisit(control, position + steps);
  return history[position + steps] !== undefined;
}

function goBack(control: Control): boolean {
  const { back } = wmlOptionsOf(control);
  if (back) {
    act(control, { kind: 'wmlTask', task: back.task });
  }
  return back !== undefined || traverse(control, -1);
}

function clearHistory(control: Control): boolean {
  const { row } = control;
  // A load that is on its way back to an entry would find none.
  cancelLoad(control, 'The history was cleared.');
  row.history = row.history.filter((_entry, index) => index === row.position);
  row.position = row.history.length - 1;
  dropUnusedInputs(control);
  return true;
}

function showImages(control: Control): boolean {
  const outline = outlineOf(control);
  const images = outline.images.flatMap(({ src, alt }) => {
    const url = resolveUrl(src, outline.baseUrl);
    return url === undefined ? [] : [{ url, alt }];
  });
  if (images.length > 0) {
    tell(control, notices.pageImages, { images });
  } else {
    tell(control, notices.note, { message: 'This page has no images.' });
  }
  return true;
}

function filledFileBox(control: Control): number | undefined {
  const { kind, value } = focusedElement(control) ?? {};
  return kind === 'file' && value ? control.row.page?.focus : undefined;
}

/** With history, a card's first `prev` option is the Back key, and is not in the menu. */
function wmlOptionsOf(control: Control) {
  const { wmlOptions = [] } = outlineOf(control);
  const back = wmlOptions.find(({ type }) => type === 'prev' && control.row.position > 0);
  return { back, shown: wmlOptions.filter((option) => option !== back) };
}

export function menusOf(control: Control): Menus {
  const { commandBase } = control.row;
  const { feeds, baseUrl } = outlineOf(control);
  const removeFileName = {
    label: 'Remove file name',
    commandId: commandBase + COMMANDS.removeFileName,
  };
  return {
    subscribeTo: feeds.map(({ title, href }, index) => ({
      title,
      url: resolveUrl(href, baseUrl) ?? href,
      commandId: FIRST_FEED_COMMAND + index,
    })),
    wmlOptions: wmlOptionsOf(control).shown.map(({ label }, index) => ({
      label,
      commandId: commandBase + FIRST_WML_COMMAND + index,
    })),
    options: filledFileBox(control) === undefined ? [] : [removeFileName],
  };
}
