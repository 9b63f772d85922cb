import { factoryFormatSettings, type FileFormat } from '../codec/format';
import { UnfitLinesError } from '../codec/writer';
import { DiskCopy } from './disk-copy';
import type { EditSession } from './edit-session';
import { FileOrigin, formatUnder, OvertakenError } from './file-origin';
import { Refusal, type Message } from './message';
import { requireFolderOf } from './missing-folder';
import { READ_ONLY, sessionOn } from './opening';
import type { Origin } from './origin';
import { bringForward, waysToSee } from './outside-changes';
import type { Profile } from './profile';
import { runHook, type Workspace } from './workspace';

/** Resolves if the user chooses to overwrite the other program's work. */
async function confirmOverwrite(workspace: Workspace, edit: EditSession, { message }: OvertakenError): Promise<void> {
  const ways = await waysToSee(workspace, edit);
  const answer = await workspace.host.ask({
    text: message,
    detail: `Saving would overwrite what it wrote to ${edit.detail}.`,
    choices: [...ways.keys(), 'Overwrite', 'Keep editing'],
    inScript: 'SAVE FORCE overwrites it, and RELOAD FORCE reads it',
  });
  if (answer === 'Overwrite') return;
  const way = ways.get(answer);
  // Not now, since refusing puts back the lines that this command started with.
  if (way) workspace.later(way);
  throw new Refusal(`${message} Nothing was saved`);
}

/** The tab takes on the origin and the profile only once the text is saved. */
async function saveTo(
  workspace: Workspace,
  edit: EditSession,
  { origin, profile }: { origin: Origin; profile: Profile },
  overwrite = false,
): Promise<Message | undefined> {
  if (origin instanceof FileOrigin) await requireFolderOf(workspace, origin.path);
  await runHook(workspace.hooks.saving, edit);
  const { lines, dataStamp } = edit.buffer.revision;
  const message = await origin.save?.(lines, profile.values, overwrite).catch((error: unknown) => {
    if (error instanceof UnfitLinesError)
      edit.view.jumpTo({ area: 'text', line: lines.indexOfNumber(error.firstLine), column: error.column });
    throw error;
  });
  [edit.origin, edit.profile] = [origin, profile];
  edit.markSaved(dataStamp);
  await runHook(workspace.hooks.saved, edit);
  return message;
}

/** Rejects when the text was not saved, and the session is then still modified. */
export async function saveSession(
  workspace: Workspace,
  edit: EditSession,
  overwrite = false,
): Promise<Message | undefined> {
  if (edit.readOnly) {
    const why = edit.origin.modeName === READ_ONLY ? 'a read-only file' : 'open read-only';
    throw new Refusal(`${edit.title} is ${why}; SAVEAS or CREATE can write its text`);
  }
  if (!edit.origin.save) return saveSessionAs(workspace, edit, await choosePath(workspace, 'Save as', 'SAVEAS'));
  try {
    return await saveTo(workspace, edit, edit, overwrite);
  } catch (error) {
    if (!(error instanceof OvertakenError)) throw error;
    await confirmOverwrite(workspace, edit, error);
    return saveTo(workspace, edit, edit, true);
  }
}

/** `command` is the one that takes a name in a script. */
export async function choosePath({ host, folder }: Workspace, title: string, command: string): Promise<string> {
  const path = await host.chooseFile({ purpose: 'save', title, folder, inScript: `give it a name with ${command}` });
  if (path === undefined) throw new Refusal('No name was chosen, so nothing was written');
  return path;
}

/** A profile that the user chose for a tab lasts as long as its extension does. */
export async function profileAfterNaming(
  { paths, profiles }: Workspace,
  edit: EditSession,
  path: string,
): Promise<Profile> {
  const old = edit.origin.path;
  const kept =
    old === undefined
      ? edit.profile.name !== 'DEFAULT' && paths.extension(path) === ''
      : paths.extension(old) === paths.extension(path);
  return kept ? edit.profile : profiles.forFile(path);
}

/** The format of a tab's text in a file of this profile. One that says nothing of formats does not convert it. */
export async function formatAfterNaming(
  workspace: Workspace,
  edit: EditSession,
  profile: Profile,
): Promise<FileFormat> {
  const { format } = edit.origin;
  const keys = ['source', 'eol', 'recfm', 'lrecl'] as const;
  const silent = profile === edit.profile || keys.every((key) => profile.values[key] === factoryFormatSettings[key]);
  return silent ? format : formatUnder(workspace, format, profile.values);
}

/** Writes the text to a file that does not exist yet, and makes that the tab's. */
export async function saveSessionAs(
  workspace: Workspace,
  edit: EditSession,
  path: string,
): Promise<Message | undefined> {
  const { host, paths } = workspace;
  const open = sessionOn(workspace, path);
  if (await host.fileInfo(path)) throw new Refusal(`${paths.name(path)} exists; use REPLACE to write over it`);
  if (open && open !== edit) throw new Refusal(`${open.title} is open in another tab`);
  const profile = await profileAfterNaming(workspace, edit, path);
  const origin = new FileOrigin(workspace, path, await formatAfterNaming(workspace, edit, profile), new DiskCopy(host));
  const message = await saveTo(workspace, edit, { origin, profile });
  if (edit.mode === 'view') edit.mode = 'edit';
  return message;
}

/** END's question. True to save and false to discard; rejects if the tab is to stay open. */
export async function askToSave(
  workspace: Workspace,
  edit: EditSession,
  what: string,
  detail?: string,
): Promise<boolean> {
  bringForward(workspace, edit);
  const answer = await workspace.host.ask({
    text: edit.readOnly ? `${what} is read-only. Discard the changes?` : `Save the changes to ${what}?`,
    detail,
    choices: [...(edit.readOnly ? [] : ['Save']), 'Discard', 'Keep editing'],
    inScript: 'use SAVE before END, or CANCEL instead',
  });
  if (answer === 'Keep editing') throw new Refusal(`${edit.title} stays open`);
  return answer === 'Save';
}

/** What END does with unsaved changes, as AUTOSAVE and the user say. Rejects if the tab must stay open. */
export async function settleChanges(workspace: Workspace, edit: EditSession): Promise<Message | undefined> {
  const { autosave, promptAtEnd } = edit.options;
  if (edit.origin.settle) return edit.origin.settle();
  if (edit.origin.savesAtEnd) return saveSession(workspace, edit);
  if (!edit.modified) return undefined;
  if (!promptAtEnd && !edit.readOnly) return autosave ? saveSession(workspace, edit) : undefined;
  const asks = promptAtEnd && (!edit.readOnly || workspace.settings.warnModifiedView);
  if (!asks && edit.origin.modeName !== READ_ONLY) return undefined;
  return (await askToSave(workspace, edit, edit.title, edit.origin.path)) ? saveSession(workspace, edit) : undefined;
}
