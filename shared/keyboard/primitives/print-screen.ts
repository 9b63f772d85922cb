import { printScreen } from '../../printing/print-screen';
import { screenOf, screenText } from '../../screen/compose';
import { clipboardLineEnd } from '../../session/clipboard';
import { info, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { KeyContext, Primitive } from '../primitive';
import { isShownData } from '../retyping';
import { store } from './clipboard';

function joinRows(workspace: Workspace, rows: readonly string[]): string {
  return rows.map((row) => row + clipboardLineEnd(workspace)).join('');
}

async function copyRows(key: KeyContext, rows: readonly string[]): Promise<Message> {
  await store(key, joinRows(key.workspace, rows));
  return info('The screen is in the clipboard');
}

async function logScreen(workspace: Workspace): Promise<Message> {
  const { host, paths } = workspace;
  const path = paths.inHome('screens.log');
  const screen = new TextEncoder().encode(joinRows(workspace, screenText(screenOf(workspace))));
  const earlier = await host.readFile(path);
  await host.makeFolder(paths.folder(path));
  await host.writeFile(path, earlier ? [earlier.bytes, screen] : [screen]);
  return info(`The screen was added to ${path}`);
}

export const PRINT_SCREEN: readonly Primitive[] = [
  {
    name: 'PrtScrnClipboard',
    summary: 'Copy the whole screen as text',
    argument: 'clipboard',
    run: (key) => copyRows(key, screenText(screenOf(key.workspace))),
  },
  {
    name: 'PrtTextClipboard',
    summary: 'Copy the data lines that are on the screen',
    argument: 'clipboard',
    inEdit(key) {
      const { view, lines } = key.edit;
      const shown = view.shownLines().filter((line) => isShownData(lines.flags(line)));
      return copyRows(
        key,
        shown.map((line) => lines.text(line)),
      );
    },
  },
  { name: 'PrtScrnPrinter', summary: 'Print the whole screen', run: (key) => printScreen(key) },
  {
    name: 'PrtScrnLog',
    summary: 'Add the whole screen to screens.log in the home folder',
    run: ({ workspace }) => logScreen(workspace),
  },
];
