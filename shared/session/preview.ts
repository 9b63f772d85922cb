// A large file's first screen shows while the rest is still being read.

import { EditSession, type Mode } from './edit-session';
import { decodeLines } from './file-origin';
import type { Profile } from './profile';
import type { Workspace } from './workspace';

/** In bytes: enough for a screen, and to tell the format by. */
const PREVIEWED = 64 * 1024;

/**
 * Runs `load`, and shows the bytes that it passes on meanwhile. They stand in a session that is no tab and takes no
 * keys, since those wait until the command has ended.
 */
export async function withPreview<T>(
  workspace: Workspace,
  title: string,
  mode: Mode | undefined,
  load: (onStart: (bytes: Uint8Array, profile: Profile) => Promise<void>) => Promise<T>,
): Promise<T> {
  const { panes } = workspace;
  const show = async (bytes: Uint8Array, profile: Profile): Promise<void> => {
    const { lines, format } = await decodeLines(workspace, bytes.slice(0, PREVIEWED), profile.values, () => undefined);
    panes.preview = new EditSession(workspace, { title, format }, profile, lines, mode);
    workspace.repaint();
  };
  try {
    // What is wrong with the file is for the real reading to report.
    return await load((bytes, profile) => show(bytes, profile).catch(() => undefined));
  } finally {
    panes.preview = undefined;
  }
}
