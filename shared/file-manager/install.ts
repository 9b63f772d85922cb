import type { Shell } from '../commands/command';
import { messageOf } from '../session/message';
import { variablesOf } from '../session/variables';
import type { Workspace } from '../session/workspace';
import { fileListsOf } from './file-lists';
import { maskTest } from './patterns';
import { visit } from './primary/going';
import { FileManager } from './tab';

const AUTOFAV = 'AUTOFAV.';

/** Of the AUTOFAV variables whose mask fits a file just written, the first in alphabetical order names its list. */
async function addAutomatically(workspace: Workspace, path: string | undefined): Promise<void> {
  if (path === undefined) return;
  const variables = variablesOf(workspace);
  const names = variables.all.map(({ name }) => name.toUpperCase()).filter((name) => name.startsWith(AUTOFAV));
  const name = names.sort().find((candidate) => maskTest(candidate.slice(AUTOFAV.length))(workspace.paths.name(path)));
  if (name === undefined) return;
  const lists = fileListsOf(workspace);
  try {
    await lists.add(await lists.named(variables.get(name) ?? ''), [path]);
  } catch (error) {
    workspace.notices.push(`${name}: ${messageOf(error).text}`);
  }
}

/** Adds the File Manager as the first tab. It reads nothing until it is shown. */
export function installFileManager(workspace: Workspace, shell: Shell): void {
  const { hooks } = workspace;
  const tab = new FileManager(workspace, shell);
  workspace.tabs.unshift(tab);
  workspace.openFolder = (path) => visit(workspace, (browser) => browser.showFolder(path, '*'));
  hooks.settled.push(() => tab.catchUp());
  hooks.saved.push(({ origin }) => addAutomatically(workspace, origin.path));
  hooks.written.push((path) => addAutomatically(workspace, path));
  hooks.renamed.push(fileListsOf(workspace).followRename);
  const outdate = (): void => void (tab.browser.stale ||= tab.browser.source.kind === 'opened');
  for (const hook of [hooks.opened, hooks.saved, hooks.closing]) hook.push(outdate);
}
