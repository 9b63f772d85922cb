import type { EditSession } from '../../session/edit-session';
import { FileOrigin } from '../../session/file-origin';
import { failure, info, messageOf, plural, Refusal, warning } from '../../session/message';
import { sessionOn } from '../../session/opening';
import { safeFileName } from '../../session/paths';
import { choosePath, profileAfterNaming, saveSession, saveSessionAs } from '../../session/saving';
import { Stopped } from '../../session/work';
import { runHook, type Workspace } from '../../session/workspace';
import { anywhere, primary } from '../command';
import { flag, keyword, name, onOff } from '../grammar/operands';
import { profileSwitch } from '../profile/setting';

const save = primary({
  name: 'SAVE',
  aliases: ['SAV'],
  summary: 'Write the text to its file; FORCE does so even if another program has changed it',
  example: 'SAVE',
  operands: { force: flag('FORCE') },
  run: ({ workspace, edit, operands }) => saveSession(workspace, edit, operands.force),
});

const saveAs = primary({
  name: 'SAVEAS',
  summary: 'Write the text to a new file, and go on editing that one',
  example: 'SAVEAS copy.txt',
  operands: { file: name('file') },
  async run({ workspace, edit, operands: { file } }) {
    if (edit.origin.saveAs) return edit.origin.saveAs(file);
    const path = await (file === undefined ? choosePath(workspace, 'Save as', 'SAVEAS') : workspace.resolve(file));
    return saveSessionAs(workspace, edit, path);
  },
});

const saveAll = anywhere({
  name: 'SAVEALL',
  summary: 'SAVE every tab that is open for editing; with COND, only those with unsaved changes',
  example: 'SAVEALL COND',
  operands: { onlyModified: flag('COND') },
  async run({ workspace, operands: { onlyModified } }) {
    const { active } = workspace;
    const wanted = workspace.sessions.filter(
      (edit) => !edit.readOnly && (edit.modified || (!onlyModified && edit.files[0]?.origin.path !== undefined)),
    );
    const troubles: string[] = [];
    for (const edit of wanted) {
      await saveSession(workspace, edit).catch((error: unknown) => {
        if (error instanceof Stopped) throw error;
        troubles.push(`${edit.title}: ${messageOf(error).text}`);
      });
    }
    workspace.active = active;
    const done = `Saved ${plural(wanted.length - troubles.length, 'file')}`;
    return troubles.length > 0 ? failure(`${done}, but not ${troubles.join('; nor ')}`) : info(done);
  },
});

/** Where letter case does not tell files apart, a name that differs only in case is the file's own. */
async function requireFreeName(workspace: Workspace, edit: EditSession, from: string, to: string): Promise<void> {
  const { host, paths } = workspace;
  const listed = async (): Promise<boolean> => (await host.listNames(paths.folder(to))).includes(paths.name(to));
  const taken = (await listed()) || (!paths.same(from, to) && (await host.fileInfo(to)));
  if (taken) throw new Refusal(`${paths.name(to)} exists, and RENAME replaces no file`);
  if ((sessionOn(workspace, to) ?? edit) !== edit) throw new Refusal(`${paths.name(to)} is open in another tab`);
}

/** An extension that has no profile yet gets the tab's settings. */
async function passProfileOn(workspace: Workspace, edit: EditSession, path: string): Promise<void> {
  const { host, paths } = workspace;
  const profile = await profileAfterNaming(workspace, edit, path);
  const known = await host.fileInfo(paths.inHome('profiles', `${safeFileName(profile.name)}.json`));
  if (!known && profile !== edit.profile && profile.name !== 'DEFAULT') await profile.change(edit.options);
  edit.profile = profile;
}

const rename = primary({
  name: 'RENAME',
  summary: "Give the tab's file another name or folder; unsaved changes stay unsaved",
  example: 'RENAME renamed.txt',
  operands: { file: name('file') },
  async run({ workspace, edit, operands: { file } }) {
    const { host } = workspace;
    const { origin, title } = edit;
    const found = origin.path === undefined ? undefined : await host.fileInfo(origin.path);
    if (!(origin instanceof FileOrigin) || !found) throw new Refusal(`${title} is not on the disk; use SAVEAS`);
    if (!found.writable) throw new Refusal(`${title} is read-only, so it can't be renamed`);
    const from = origin.path;
    const to = await (file === undefined ? choosePath(workspace, 'Rename', 'RENAME') : workspace.resolve(file));
    await requireFreeName(workspace, edit, from, to);
    await host.renameFile(from, to);
    await passProfileOn(workspace, edit, to).finally(() => (origin.path = to));
    await runHook(workspace.hooks.renamed, { from, to });
    return info(`Renamed ${title} to ${edit.title}`);
  },
});

const autosave = primary({
  name: 'AUTOSAVE',
  summary: 'Choose whether END asks about unsaved changes (PROMPT) and, if not, whether it saves them',
  example: 'AUTOSAVE ON NOPROMPT',
  operands: { on: onOff, prompt: keyword('PROMPT', 'NOPROMPT') },
  async run({ edit, operands: { on, prompt } }) {
    await edit.profile.change({ autosave: on ?? true, ...(prompt && { promptAtEnd: prompt === 'PROMPT' }) });
    const { autosave, promptAtEnd } = edit.options;
    const text = `AUTOSAVE is ${autosave ? 'ON' : 'OFF'} ${promptAtEnd ? 'PROMPT' : 'NOPROMPT'}`;
    return autosave || promptAtEnd ? info(text) : warning(`${text}: END discards changes without asking`);
  },
});

export const SAVING = [
  save,
  saveAs,
  saveAll,
  rename,
  autosave,
  profileSwitch('AUTOBKUP', 'autobkup', "Have a tab's first save keep the old file as NAME.BKP.EXT"),
];
