import { EXIT_ENTRY } from '../shared/bridge';
import { retrievalOf } from '../shared/commands/retrieval';
import { lastTabs } from '../shared/commands/tabs/last-tabs';
import { Editor } from '../shared/editor';
import { keepFileManager } from '../shared/file-manager/in-window';
import type { Input } from '../shared/keyboard/input';
import { recoverFromCrashes } from '../shared/recovery/recovery';
import { watchOpenFiles } from '../shared/recovery/watching';
import type { Screen } from '../shared/screen/screen';
import { element } from './element';
import { loadFont } from './grid/font';
import { Grid } from './grid/grid';
import { onMainInput, remote } from './host/remote';
import { safekeeping } from './host/safekeeping';
import { windowHost } from './host/window-host';
import { listenToKeyboard } from './input/keyboard';
import { listenToMouse } from './input/mouse';
import { listenToWheel } from './input/wheel';
import { ScrollBar } from './scroll-bar';
import { StatusBar } from './status-bar';
import { TabBar } from './tab-bar';

const PROGRESS_INTERVAL_MS = 200;

async function start(): Promise<void> {
  const [{ environment, paths }, font] = await Promise.all([remote('launch')(), loadFont()]);
  const editor = await Editor.start(windowHost(environment), [
    (workspace) => retrievalOf(workspace).persist(),
    lastTabs({ reopens: paths.length === 0 }),
    keepFileManager,
    watchOpenFiles(safekeeping),
    recoverFromCrashes(safekeeping),
  ]);
  const send = (input: Input): void => void editor.send(input);

  const tabs = new TabBar(send);
  const grid = new Grid(font);
  const scrollBar = new ScrollBar(send);
  const status = new StatusBar();
  document.body.append(tabs.element, element('main', {}, grid.element, scrollBar.element), status.element);

  keepDrawn(editor, (screen) => {
    if (document.title !== screen.title) document.title = screen.title;
    tabs.draw(screen.tabs);
    grid.draw(screen);
    scrollBar.draw(screen.scroll);
    status.draw(screen.status);
  });

  grid.watchSize((size) => send({ type: 'resize', ...size }));
  send({ type: 'open', paths });
  listenToKeyboard(grid.field, editor, environment.platform);
  listenToMouse(grid, send, environment.platform);
  listenToWheel(document.body, send, environment.platform);
  listenToMainProcess(editor);
  await remote('ready')();
}

/** Draws at most once a frame: after each change, and now and then during a command, which may report none. */
function keepDrawn(editor: Editor, draw: (screen: Screen) => void): void {
  let requested = false;
  const request = (): void => {
    if (requested) return;
    requested = true;
    requestAnimationFrame(() => {
      requested = false;
      draw(editor.screen());
    });
  };
  editor.onChange(request);
  setInterval(() => editor.busy && request(), PROGRESS_INTERVAL_MS);
}

function listenToMainProcess(editor: Editor): void {
  let exiting = false;
  onMainInput((input) => {
    if (input.type !== 'entry' || input.text !== EXIT_ENTRY) return void editor.send(input);
    // A second click on the close button must not ask again once the first question is cancelled.
    if (exiting) return;
    exiting = true;
    void editor.send(input).then(() => (exiting = false));
  });
}

start().catch((error: unknown) => {
  const text = `Greenbar could not start. ${String(error)}`;
  document.body.replaceChildren(element('p', { class: 'failure', role: 'alert' }, text));
});
