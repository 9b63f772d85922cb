import { reloadFiles } from '../../multi-edit/reloading';
import { EditSession, type Mode } from '../../session/edit-session';
import { FileOrigin } from '../../session/file-origin';
import { info, Refusal } from '../../session/message';
import { addSession, openFile, profileFor, warningOf } from '../../session/opening';
import { notifyLevel, outsidePolicy } from '../../session/outside-changes';
import { reloadSession } from '../../session/reloading';
import type { Workspace } from '../../session/workspace';
import { anywhere, primary, type Context, type Outcome, type PrimaryCommand } from '../command';
import { convert, flag, keyword, Stage, strings, type Operand } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { pathToOpen } from './file-name';

const file = convert(strings('[file | *]', 1), ([token]) => token);

const PROFILE = /^\.[^./\\]+$/;

/** `.COBOL` names a profile. Alone it is a file, such as `.profile`. */
const profile: Operand<string | undefined> = {
  syntax: '[.profile]',
  stage: Stage.reference,
  take: (pool) => pool.take((token) => token !== pool.tokens[0] && PROFILE.test(token.word ?? ''), 1)[0]?.text.slice(1),
};

const TITLES = { edit: 'Edit', view: 'View', browse: 'Browse' };

async function open(workspace: Workspace, mode: Mode, token: Token | undefined, profile?: string): Promise<Outcome> {
  const path = await pathToOpen(workspace, token, TITLES[mode]);
  return path === undefined ? undefined : openFile(workspace, path, { mode, profile });
}

const edit = anywhere({
  name: 'EDIT',
  aliases: ['E', 'ED'],
  summary: 'Open a file in a new tab; * takes its name from the clipboard',
  example: 'EDIT payroll.jcl',
  operands: { file, fresh: flag('NEW'), profile },
  async run({ workspace, operands: { file, fresh, profile } }) {
    if (!fresh) return open(workspace, 'edit', file, profile);
    if (file) throw new Refusal(`EDIT can't take both NEW and ${file.raw}`);
    return workspace.add(workspace.emptySession(await workspace.profiles.named(profile ?? '')));
  },
});

/** uni-SPF's VIEW, which says how tab characters are drawn. A file of such a name goes first. */
async function drawTabs({ workspace, tab }: Context, token: Token | undefined): Promise<Outcome> {
  const tabView = (['EXPAND', 'COMPRESS', 'TABSIZE'] as const).find((word) => word === token?.word);
  if (!token || !tabView || !(tab instanceof EditSession)) return undefined;
  if (await workspace.host.fileInfo(await workspace.resolve(token.text))) return undefined;
  await tab.profile.change({ tabView });
  return info(`VIEW is ${tabView}`);
}

function readOnlyOpener(mode: Mode, aliases: string[], summary: string): PrimaryCommand {
  const name = mode.toUpperCase();
  return anywhere({
    name,
    aliases,
    summary,
    example: `${name} payroll.jcl`,
    operands: { file, profile },
    async run({ operands, ...context }) {
      const drawn = mode === 'view' ? await drawTabs(context, operands.file) : undefined;
      return drawn ?? open(context.workspace, mode, operands.file, operands.profile);
    },
  });
}

/** CLONE needs no file, so there a lone `.COBOL` is a profile unless a file has that name. */
async function loneProfile(workspace: Workspace, token: Token | undefined): Promise<string | undefined> {
  if (!token || !PROFILE.test(token.word ?? '')) return undefined;
  return (await workspace.host.fileInfo(await workspace.resolve(token.text))) ? undefined : token.text.slice(1);
}

const clone = anywhere({
  name: 'CLONE',
  summary: "Open an unnamed copy of a file as it is on the disk; without a name, of this tab's file",
  example: 'CLONE',
  operands: { file, profile },
  async run({ workspace, tab, operands }) {
    const lone =
      tab instanceof EditSession && !operands.profile ? await loneProfile(workspace, operands.file) : undefined;
    const [file, profileName] = lone === undefined ? [operands.file, operands.profile] : [undefined, lone];
    const own = tab instanceof EditSession && !file ? tab : undefined;
    const path = own ? own.origin.path : await pathToOpen(workspace, file, 'Clone');
    if (own && path === undefined) throw new Refusal(`${own.title} has no file to clone`);
    if (path === undefined) return undefined;
    const chosen = own && profileName === undefined ? own.profile : await profileFor(workspace, path, profileName);
    const reading = await FileOrigin.read(workspace, path, chosen.values);
    if (!reading) throw new Refusal(`${path} does not exist`);
    const { title, format } = reading.origin;
    const origin = { title: `(Clone of ${title})`, format, clonedIn: workspace.paths.folder(path) };
    const copy = new EditSession(workspace, origin, chosen, reading.lines);
    copy.markUnsaved();
    await addSession(workspace, copy);
    return warningOf(reading.notices) ?? info(`Cloned ${title}; SAVE or SAVEAS gives the copy a name`);
  },
});

/** Resolves if there are no unsaved changes, or the user lets them go. */
export async function confirmDiscard({ host }: Workspace, edit: EditSession, command: string): Promise<void> {
  if (!edit.modified) return;
  const answer = await host.ask({
    text: `${command} drops the unsaved changes to ${edit.title}.`,
    choices: ['Drop them', 'Keep editing'],
    inScript: `use ${command} FORCE`,
  });
  if (answer === 'Keep editing') throw new Refusal(`${edit.title} keeps its changes`);
}

const reload = primary({
  name: 'RELOAD',
  summary: 'Read the file again; FORCE drops unsaved changes without asking',
  example: 'RELOAD',
  operands: { force: flag('FORCE') },
  timing: 'first',
  async run({ workspace, edit, operands: { force } }) {
    if (!edit.files[0]?.origin.reread) throw new Refusal(`${edit.title} has no file to read again`);
    if (!force) await confirmDiscard(workspace, edit, 'RELOAD');
    return (edit.isMultiEdit ? reloadFiles : reloadSession)(workspace, edit);
  },
});

const notify = anywhere({
  name: 'NOTIFY',
  summary: "Choose, until the editor ends, which tabs tell of another program's change to their file",
  example: 'NOTIFY EDIT',
  operands: { level: keyword('ALL', 'NONE', 'EDIT', 'RESET') },
  run({ workspace, operands: { level } }) {
    if (level) outsidePolicy(workspace).level = level === 'RESET' ? undefined : level;
    return info(`NOTIFY is ${notifyLevel(workspace)}`);
  },
});

export const OPENING = [
  edit,
  readOnlyOpener(
    'view',
    ['V'],
    'Open a file whose text can be changed but not saved; EXPAND, COMPRESS or TABSIZE says how tab characters are drawn',
  ),
  readOnlyOpener('browse', ['B', 'BR', 'BRO'], "Open a file whose text can't be changed"),
  clone,
  reload,
  notify,
];
