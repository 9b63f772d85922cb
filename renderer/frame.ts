import type { Editor } from '../shared/editor';
import type { Input } from '../shared/keyboard/input';
import { keymapOf } from '../shared/keyboard/keymap';
import { FormTab } from '../shared/screen/form-tab';
import type { Screen } from '../shared/screen/screen';
import { messageOf } from '../shared/session/message';
import { Announcer } from './announcer';
import { keepDressed } from './appearance';
import { beep } from './beep';
import { supplyDialogs } from './dialogs/table';
import { element } from './element';
import { fontNamed } from './grid/font';
import { Grid } from './grid/grid';
import { listenToKeyboard } from './input/keyboard';
import { listenToMouse } from './input/mouse';
import { listenToWheel } from './input/wheel';
import { KeyLabelBar } from './key-labels';
import { keepMenuCurrent } from './menu';
import { ScrollBar } from './scroll-bar';
import { StatusBar } from './status-bar';
import { TabBar } from './tab-bar';

const PROGRESS_INTERVAL_MS = 200;
/** So long the first screen waits for the files of the start, since drawing another before it would delay it. */
const OPENING_MS = 150;
const WAY_OUT = 'Your text is unharmed: keys and menus still work, so you can save it, undo, or go to another tab.';

/** Fills the page with the editor's screen, and passes the keyboard and the mouse to it. */
export function showEditor(editor: Editor): void {
  const { workspace } = editor;
  const { platform } = workspace.host.environment;
  const send = (input: Input): void => void editor.send(input);
  supplyDialogs(workspace);

  const tabs = new TabBar(send);
  const grid = new Grid(fontNamed(workspace.settings.font, workspace.settings.fontSize));
  const scrollBar = new ScrollBar(send);
  const keyLabels = new KeyLabelBar(send);
  const status = new StatusBar(send);
  const announcer = new Announcer(grid.field, () => beep(workspace.settings, grid.element));
  document.body.append(
    element('header', {}, element('h1', { class: 'unseen' }, 'Greenbar'), tabs.element),
    element('main', {}, grid.element, scrollBar.element, announcer.element),
    element('footer', {}, keyLabels.element, status.element),
  );
  const drawKeyLabels = (): void => {
    const { active, settings } = workspace;
    const own = active instanceof FormTab ? active.ownLabels : undefined;
    keyLabels.draw(keymapOf(workspace).bindings, settings.keyLabelRows, own);
  };
  keepDressed(editor, grid);
  drawKeyLabels();
  keepMenuCurrent(editor);

  keepDrawn(editor, (screen) => {
    if (document.title !== screen.title) document.title = screen.title;
    tabs.draw(screen.tabs);
    grid.draw(screen);
    scrollBar.draw(screen.scroll);
    status.draw(screen.status, workspace.active);
    drawKeyLabels();
    announcer.draw(screen, workspace.active);
  });

  grid.watchSize((size) => send({ type: 'resize', ...size }));
  listenToKeyboard(grid.field, editor, platform);
  listenToMouse(grid, send, platform);
  listenToWheel(grid, editor, platform);
}

/** Draws at most once a frame: after each change, and now and then during a command, which may report none. */
function keepDrawn(editor: Editor, draw: (screen: Screen) => void): void {
  const fault = element('p', { class: 'undrawn', role: 'alert' });
  const opensBy = performance.now() + OPENING_MS;
  let requested = false;
  const request = (): void => {
    if (requested) return;
    requested = true;
    requestAnimationFrame(() => {
      requested = false;
      if (editor.busy && performance.now() < opensBy) return request();
      try {
        draw(editor.screen());
        fault.remove();
      } catch (error) {
        fault.textContent = `The screen can't be drawn. ${messageOf(error).text}. ${WAY_OUT}`;
        document.body.append(fault);
      }
    });
  };
  editor.onChange(request);
  setInterval(() => editor.busy && request(), PROGRESS_INTERVAL_MS);
}
