import { EditSession } from '../../session/edit-session';
import { info, plural, Refusal, type Message } from '../../session/message';
import { settleChanges } from '../../session/saving';
import type { Tab } from '../../session/tab';
import { runHook, type Workspace } from '../../session/workspace';
import { anywhere, primary, type Context } from '../command';
import { flag, keyword } from '../grammar/operands';

const deletion = { removal: keyword('DELETE DEL', 'PURGE'), force: flag('FORCE') };

interface Deletion {
  readonly removal: 'DELETE' | 'PURGE' | undefined;
  readonly force: boolean;
}

/** A form's own END checks what is typed in it, stores it and closes it. */
async function endForm({ workspace, shell }: Context, form: Tab): Promise<Message | undefined> {
  workspace.active = form;
  workspace.repaint();
  const answer = await workspace.host.ask({
    text: `Store the changes in ${form.title}?`,
    detail: form.detail,
    choices: ['Store', 'Discard', 'Keep editing'],
    inScript: 'END or CANCEL it first',
  });
  if (answer === 'Discard') await workspace.close(form);
  const message = answer === 'Store' ? await shell.enter('!END') : undefined;
  if (workspace.tabs.includes(form)) throw new Refusal(message?.text ?? `${form.title} stays open`);
  return message;
}

async function endTab(context: Context, tab: Tab): Promise<Message | undefined> {
  const { workspace } = context;
  if (!(tab instanceof EditSession) && tab.modified) return endForm(context, tab);
  const message = tab instanceof EditSession ? await settleChanges(workspace, tab) : undefined;
  await workspace.close(tab);
  return message;
}

export async function endAll(context: Context): Promise<Message | undefined> {
  let message: Message | undefined;
  for (const tab of context.workspace.closable) message = (await endTab(context, tab)) ?? message;
  return message;
}

/** The tab's file, if it is on the disk. Rejects if it is read-only. */
async function deletablePath({ host }: Workspace, tab: Tab): Promise<string | undefined> {
  if (tab instanceof EditSession && tab.isMultiEdit)
    throw new Refusal("A multi-edit's files can't be deleted with it; use the File Manager");
  const path = tab instanceof EditSession ? tab.origin.path : undefined;
  const found = path === undefined ? undefined : await host.fileInfo(path);
  if (found && !found.writable) throw new Refusal(`${tab.title} is read-only, so it can't be deleted`);
  return found && path;
}

async function confirmDeletion({ host }: Workspace, paths: readonly string[], toTrash: boolean): Promise<void> {
  const what = plural(paths.length, 'file');
  const answer = await host.ask({
    text: toTrash ? `Move ${what} to the trash?` : `Delete ${what} for good?`,
    detail: paths.join(', '),
    choices: [toTrash ? 'Move to trash' : 'Delete', 'Keep editing'],
    inScript: 'use PURGE FORCE',
  });
  if (answer === 'Keep editing') throw new Refusal('Nothing was deleted');
}

/** A tab whose file could not be deleted stays open. */
async function cancelTabs(
  workspace: Workspace,
  tabs: readonly Tab[],
  { removal, force }: Deletion,
): Promise<Message | undefined> {
  const { host, settings } = workspace;
  if (force && !removal) throw new Refusal('FORCE goes with DELETE or PURGE');
  const paths = removal ? await Promise.all(tabs.map((tab) => deletablePath(workspace, tab))) : [];
  const doomed = paths.filter((path) => path !== undefined);
  const toTrash = removal === 'DELETE' && settings.deleteToTrash;
  if (doomed.length > 0 && settings.confirmDeletes && !force) await confirmDeletion(workspace, doomed, toTrash);
  for (const [index, tab] of tabs.entries()) {
    const path = paths[index];
    if (path !== undefined) await (toTrash ? host.trashFile(path) : host.removeFile(path));
    await workspace.close(tab);
  }
  if (!removal) return undefined;
  if (doomed.length === 0) return info('There was no file to delete');
  return info(toTrash ? `Moved ${doomed.join(', ')} to the trash` : `Deleted ${doomed.join(', ')}`);
}

const end = primary({
  name: 'END',
  summary: 'Close the tab, or ALL tabs, saving changes as AUTOSAVE says',
  example: 'END',
  operands: { all: flag('ALL') },
  run: ({ edit, operands: { all }, ...context }) => (all ? endAll(context) : endTab(context, edit)),
});

const cancel = primary({
  name: 'CANCEL',
  aliases: ['CAN'],
  summary: 'Close the tab and discard its unsaved changes; DELETE moves its file to the trash, PURGE deletes it',
  example: 'CANCEL',
  operands: { all: flag('ALL'), ...deletion },
  timing: 'first',
  run: ({ workspace, edit, operands }) => cancelTabs(workspace, operands.all ? workspace.closable : [edit], operands),
});

const exit = anywhere({
  name: 'EXIT',
  aliases: ['=X'],
  summary: 'END or CANCEL every tab, and leave the editor',
  example: 'EXIT',
  operands: { forget: flag('NOREOPEN'), how: keyword('END', 'CANCEL CAN'), ...deletion },
  timing: 'first',
  async run({ operands, ...context }) {
    const { workspace } = context;
    const { how, removal, force } = operands;
    if (how !== 'CANCEL' && (removal || force)) throw new Refusal(`${removal ?? 'FORCE'} goes with EXIT CANCEL`);
    await runHook(workspace.hooks.exiting, { reopen: !operands.forget });
    if (how === 'CANCEL') await cancelTabs(workspace, workspace.closable, operands);
    else await endAll(context);
    for (const tab of workspace.tabs.slice()) await workspace.close(tab);
  },
});

export const CLOSING = [end, cancel, exit];
