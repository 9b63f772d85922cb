import type { EditSession } from '../session/edit-session';
import { unnamedFormat } from '../session/format-settings';
import { info, messageOf, plural, Refusal, warning, type Message } from '../session/message';
import { addSession, loadFile } from '../session/opening';
import type { Origin } from '../session/origin';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import { restoreState } from '../state/keeping';
import { JointProfile } from './joint-profile';
import { Member } from './member';
import { MultiEdit } from './multi-edit';
import { AT_ONCE, firstFew, saveIntoFolder, saveModified, settleFiles } from './saving';

interface Loaded {
  readonly members: Member[];
  /** Why files were left out, and what the reading of others had to say. */
  readonly remarks: string[];
}

async function loadMember(workspace: Workspace, path: string, isOpen: boolean): Promise<Loaded> {
  try {
    if (isOpen) throw new Refusal('it is open already');
    if (!(await workspace.host.fileInfo(path))) throw new Refusal('it does not exist');
    const { edit, message } = await loadFile(workspace, path);
    if (edit.readOnly) throw new Refusal('it is read-only');
    await restoreState(workspace, edit);
    return { members: [new Member(edit)], remarks: message ? [`${edit.title}: ${message.text}`] : [] };
  } catch (error) {
    if (error instanceof Stopped) throw error;
    return { members: [], remarks: [`${workspace.paths.name(path)} is left out: ${messageOf(error).text}`] };
  }
}

/** Reads several files at a time. Rejects if none of them can be used. */
async function load(workspace: Workspace, wanted: readonly string[]): Promise<Loaded> {
  const { profiles, sessions, work } = workspace;
  const keyOf = (path: string): string => workspace.paths.key(path);
  const open = new Set(sessions.flatMap(({ files }) => files).map(({ origin }) => keyOf(origin.path ?? '')));
  const paths = [...new Map(wanted.map((path) => [keyOf(path), path])).values()];
  // One by one, so that files of a type share one profile.
  for (const path of paths) await profiles.forFile(path);
  const results: Loaded[] = [];
  for (let from = 0; from < paths.length; from += AT_ONCE) {
    await work.pace(from / paths.length);
    const batch = paths.slice(from, from + AT_ONCE).map((path) => loadMember(workspace, path, open.has(keyOf(path))));
    results.push(...(await Promise.all(batch)));
  }
  const members = results.flatMap((result) => result.members);
  // A file that is left out matters more than a notice.
  const remarks = results.sort((a, b) => a.members.length - b.members.length).flatMap((result) => result.remarks);
  if (members.length === 0) throw new Refusal(firstFew(remarks, '. ') || 'There is no file to edit');
  return { members, remarks };
}

function report({ parts }: MultiEdit, { remarks }: Loaded): Message {
  const text = `Editing ${plural(parts.length, 'file')}`;
  return remarks.length === 0 ? info(text) : warning(`${text}. ${firstFew(remarks, '. ')}`);
}

async function chooseProfile({ profiles }: Workspace, multi: MultiEdit): Promise<void> {
  const distinct = [...new Set(multi.files.map(({ profile }) => profile.effective))];
  const sole = distinct.length === 1 ? distinct[0] : undefined;
  multi.profile = sole ?? new JointProfile(distinct, (await profiles.named('DEFAULT')).values);
}

async function start(workspace: Workspace, members: readonly Member[]): Promise<MultiEdit> {
  const profile = await workspace.profiles.named('DEFAULT');
  const origin: Origin = {
    title: '(M-Edit)',
    format: members[0]?.edit.origin.format ?? unnamedFormat(workspace.storage, profile.values),
    save: (_lines, _profile, overwrite) => saveModified(workspace, multi, overwrite),
    saveAs: (name) => saveIntoFolder(workspace, multi, name),
    settle: () => settleFiles(workspace, multi),
  };
  const multi: MultiEdit = new MultiEdit(workspace, origin, profile, (path) => workspace.paths.folder(path));
  multi.append(members);
  multi.history.clear();
  await chooseProfile(workspace, multi);
  await addSession(workspace, multi);
  return multi;
}

/** Opens files in one new tab, in this order. Any that is open already, read-only or unreadable is left out and named. */
export async function openMultiEdit(workspace: Workspace, paths: readonly string[]): Promise<Message> {
  const loaded = await load(workspace, paths);
  return report(await start(workspace, loaded.members), loaded);
}

/** Adds files to a multi-edit. The tab of a single file becomes one, with its unsaved changes. */
export async function addToSession(
  workspace: Workspace,
  edit: EditSession,
  paths: readonly string[],
): Promise<Message> {
  if (edit.readOnly) throw new Refusal(`${edit.title} is open read-only, so it can't be part of a multi-edit`);
  const loaded = await load(workspace, paths);
  if (edit instanceof MultiEdit) {
    edit.append(loaded.members);
    await chooseProfile(workspace, edit);
    return report(edit, loaded);
  }
  return report(await joinTabs(workspace, [edit], loaded.members), loaded);
}

/** Makes one multi-edit of the tabs of single files, with their unsaved changes, in the place of the first. */
export async function joinTabs(
  workspace: Workspace,
  edits: readonly EditSession[],
  more: readonly Member[] = [],
): Promise<MultiEdit> {
  const place = workspace.tabs.indexOf(edits[0]!);
  const multi = await start(workspace, [...edits.map((edit) => new Member(edit)), ...more]);
  for (const edit of edits) await workspace.close(edit);
  workspace.moveTab(multi, place);
  return multi;
}
