// VSAVE, and ACTION, which repeats it or SAVE.

import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { encodeLines, savingSettings } from '../../session/file-origin';
import { info, messageOf, plural, type Message } from '../../session/message';
import { saveSession } from '../../session/saving';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { keyword, number } from '../grammar/operands';
import { timeStamp } from './time-stamp';

const FOLDER = 'VSAVE';
const KEPT_MILLISECONDS = 2 * 24 * 60 * 60 * 1000;
/** In characters: what keeps a name within the 255 bytes that drives allow, whatever its script. */
const PATH_SHOWN = 56;

const copies = new WeakMap<Tab, string>();

async function freshCopyPath({ host, paths }: Workspace, edit: EditSession): Promise<string> {
  const flat = Array.from(edit.detail.replace(/[\\/:*?"<>|\0-\x1f]+/g, '.'))
    .slice(-PATH_SHOWN)
    .join('');
  for (let time = Date.now(); ; time += 10) {
    const stamp = `${timeStamp(time).replace('-', '')}${String(time).slice(-3, -1)}`;
    const path = paths.inHome(FOLDER, `VSAVE.${stamp}.${flat.replace(/^\./, '')}`);
    if (!(await host.fileInfo(path))) return path;
  }
}

async function saveVirtually(workspace: Workspace, edit: EditSession): Promise<Message> {
  const { host, paths } = workspace;
  const { format } = edit.origin;
  const parts = await encodeLines(workspace, edit.lines, format, savingSettings(format, edit.options));
  const path = copies.get(edit) ?? (await freshCopyPath(workspace, edit));
  await host.makeFolder(paths.inHome(FOLDER));
  await host.writeFile(path, parts);
  copies.set(edit, path);
  return info(`Saved a copy as ${path}`);
}

async function removeOldCopies({ host, paths }: Workspace): Promise<void> {
  for (const name of await host.listNames(paths.inHome(FOLDER))) {
    const path = paths.inHome(FOLDER, name);
    const found = /^VSAVE\.\d{16}\./.test(name) ? await host.fileInfo(path) : undefined;
    if (found && found.modified < Date.now() - KEPT_MILLISECONDS) await host.removeFile(path);
  }
}

/** A copy goes when its tab is saved or closed; one that a crash left, after two days. */
export async function tidyVirtualSaves(workspace: Workspace): Promise<void> {
  const report = (error: unknown): void => void workspace.notices.push(messageOf(error).text);
  const remove = async (tab: Tab): Promise<void> => {
    const path = copies.get(tab);
    if (path !== undefined) await workspace.host.removeFile(path).catch(report);
  };
  workspace.hooks.saved.push(remove);
  workspace.hooks.closing.push(remove);
  await removeOldCopies(workspace).catch(report);
}

/** The Enters that have changed a tab's text since it was last saved, and the text after the last of them. */
const tallyOf = attached((edit: EditSession) => ({ count: 0, dataStamp: edit.buffer.revision.dataStamp }));

async function countEnter(workspace: Workspace, edit: EditSession): Promise<void> {
  const { actionInterval, actionCommand } = edit.options;
  const tally = tallyOf(edit);
  const { dataStamp } = edit.buffer.revision;
  if (tally.dataStamp === dataStamp) return;
  tally.dataStamp = dataStamp;
  if (actionInterval === 0 || !edit.modified || ++tally.count < actionInterval) return;
  tally.count = 0;
  const saves = actionCommand === 'SAVE' && !edit.readOnly && edit.origin.path !== undefined;
  await (saves ? saveSession(workspace, edit) : saveVirtually(workspace, edit));
}

/** Does what ACTION asks. */
export function savePeriodically(workspace: Workspace): void {
  const { hooks } = workspace;
  const entered = new Set<EditSession>();
  const restart = (edit: EditSession): void => void (tallyOf(edit).count = 0);
  hooks.opened.push(restart);
  hooks.saved.push(restart);
  hooks.entering.push((edit) => void entered.add(edit));
  hooks.settled.push(async () => {
    const edits = workspace.sessions.filter((edit) => entered.has(edit));
    entered.clear();
    for (const edit of edits) await countEnter(workspace, edit);
  });
}

const vsave = primary({
  name: 'VSAVE',
  summary: 'Save a copy of the text in the settings folder, and leave the file alone',
  example: 'VSAVE',
  operands: {},
  run: ({ workspace, edit }) => saveVirtually(workspace, edit),
});

const action = primary({
  name: 'ACTION',
  summary: 'SAVE or VSAVE after so many Enters that change the text; 0 is never',
  example: 'ACTION 20 VSAVE',
  operands: { interval: number('interval'), command: keyword('SAVE', 'VSAVE') },
  async run({ edit, operands: { interval, command } }) {
    if (interval !== undefined) await edit.profile.change({ actionInterval: interval });
    if (command) await edit.profile.change({ actionCommand: command });
    const { actionInterval, actionCommand } = edit.options;
    if (actionInterval === 0) return info('ACTION is 0: nothing is saved by itself');
    return info(`ACTION is ${actionCommand} after ${plural(actionInterval, 'change')}`);
  },
});

export const VIRTUAL_SAVING = [vsave, action];
