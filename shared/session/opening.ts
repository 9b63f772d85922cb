import { Lines } from '../text/lines';
import { EditSession, type Mode } from './edit-session';
import { FileOrigin } from './file-origin';
import { info, Refusal, warning, type Message } from './message';
import { withPreview } from './preview';
import type { Profile } from './profile';
import { similarName } from './similar-name';
import type { Workspace } from './workspace';

export interface OpenOptions {
  readonly mode?: Mode;
  /** Instead of the one that the file's extension names. */
  readonly profile?: string;
}

/** The status bar's name for View when the file's permissions are the reason. */
export const READ_ONLY = 'RdOnly';

/** The tab that has the file, alone or among others. */
export function sessionOn({ sessions, paths }: Workspace, path: string): EditSession | undefined {
  return sessions.find(({ files }) =>
    files.some(({ origin }) => origin.path !== undefined && paths.same(origin.path, path)),
  );
}

export function profileFor({ profiles }: Workspace, path: string, name: string | undefined): Promise<Profile> {
  return name === undefined ? profiles.forFile(path) : profiles.named(name);
}

export function warningOf(notices: readonly string[]): Message | undefined {
  return notices.length > 0 ? warning(notices.join('. ')) : undefined;
}

function isBlank({ origin, modified, lines }: EditSession): boolean {
  return !origin.save && !modified && lines.count === 2;
}

/** Adds a tab, in place of the active one if that has neither a name nor text. */
export async function addSession(workspace: Workspace, edit: EditSession): Promise<void> {
  const blank = workspace.sessions.find((session) => session === workspace.active && isBlank(session));
  await workspace.add(edit);
  if (blank) await workspace.close(blank);
}

/** Makes a session that is not yet a tab. To edit a file that does not exist starts it empty. */
export async function loadFile(
  workspace: Workspace,
  path: string,
  options: OpenOptions = {},
  onStart?: (bytes: Uint8Array, profile: Profile) => Promise<void>,
): Promise<{ edit: EditSession; message: Message | undefined }> {
  const { mode = 'edit' } = options;
  const profile = await profileFor(workspace, path, options.profile);
  const reading = await FileOrigin.read(
    workspace,
    path,
    profile.values,
    onStart && ((bytes) => onStart(bytes, profile)),
  );
  if (!reading) {
    const similar = await similarName(workspace, path);
    if (mode !== 'edit') throw new Refusal(`${path} does not exist${similar}`);
    const origin = await FileOrigin.forNewFile(workspace, path, profile.values);
    return {
      edit: new EditSession(workspace, origin, profile, Lines.empty),
      message: info(`${origin.title} is a new file${similar}`),
    };
  }
  const { origin, lines, notices } = reading;
  const barred = mode === 'edit' && !reading.writable;
  if (barred) origin.modeName = READ_ONLY;
  return {
    edit: new EditSession(workspace, origin, profile, lines, barred ? 'view' : mode),
    message: warningOf(barred ? [`${origin.title} is read-only, so it is open in View`, ...notices] : notices),
  };
}

/** Opens a file in a new tab, or goes to the tab that has it. */
export async function openFile(
  workspace: Workspace,
  path: string,
  options?: OpenOptions,
): Promise<Message | undefined> {
  const open = sessionOn(workspace, path);
  if (open) {
    workspace.active = open;
    return info(`${workspace.paths.name(path)} is open already`);
  }
  if (workspace.openFolder && (await workspace.host.fileInfo(path))?.kind === 'folder')
    return workspace.openFolder(path);
  return withPreview(workspace, workspace.paths.name(path), options?.mode, async (onStart) => {
    const { edit, message } = await loadFile(workspace, path, options, onStart);
    await addSession(workspace, edit);
    return message;
  });
}
