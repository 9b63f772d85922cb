// Going from one source to another.

import type { Message } from '../session/message';
import { openFile } from '../session/opening';
import type { Browser, Display } from './browser';
import { hasWildcard } from './patterns';

/** Shows the folder that a typed path names. The path may end in patterns, and one that names a file opens it. */
export async function goToPath(browser: Browser, typed: string, patterns?: string): Promise<Message | undefined> {
  const { workspace } = browser;
  const { host, paths } = workspace;
  const path = await workspace.resolve(typed);
  const found = await host.fileInfo(path);
  if (found?.kind === 'file') return openFile(workspace, path);
  const name = paths.name(path);
  if (!found && hasWildcard(name)) await browser.showFolder(paths.folder(path), name);
  else await browser.showFolder(path, patterns);
  return undefined;
}

/** What END does: from a folder to its parent, from a named list to the lists, and from any other to the last folder. */
export async function goUp(browser: Browser): Promise<void> {
  const { source, workspace } = browser;
  const { host, paths } = workspace;
  if (source.kind === 'list' && source.lines) return browser.showLines(false);
  if (source.kind === 'list' && browser.display === 'lists' && paths.folder(source.path) !== browser.place.path)
    return browser.showDisplay('lists');
  let folder = source.kind === 'folder' ? paths.folder(source.path) : browser.place.path;
  if (source.kind === 'folder' && folder === source.path) return;
  // The folder may have been removed, and others above it too.
  while (folder !== paths.folder(folder) && !(await host.fileInfo(folder))) folder = paths.folder(folder);
  await browser.showFolder(folder);
}

export async function launch(browser: Browser, choice: Display | 'new'): Promise<void> {
  const { workspace } = browser;
  await (choice === 'new' ? workspace.add(workspace.emptySession()) : browser.showDisplay(choice));
}
