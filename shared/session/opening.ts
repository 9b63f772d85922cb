import { Lines } from '../text/lines';
import { EditSession, type Mode } from './edit-session';
import { decodeLines, FileOrigin } from './file-origin';
import { info, warning, type Message } from './message';
import type { Workspace } from './workspace';

export interface OpenOptions {
  readonly mode?: Mode;
  /** Instead of the one that the file's extension names. */
  readonly profile?: string;
}

/** Opens a file in a new tab, or goes to the tab that has it. A file that does not exist opens empty. */
export async function openFile(
  workspace: Workspace,
  path: string,
  options: OpenOptions = {},
): Promise<Message | undefined> {
  const { host, paths, profiles } = workspace;
  const open = workspace.sessions.find(({ origin }) => origin.path !== undefined && paths.same(origin.path, path));
  if (open) {
    workspace.active = open;
    return info(`${open.title} is open already`);
  }
  const profile = await (options.profile === undefined ? profiles.forFile(path) : profiles.named(options.profile));
  const content = await host.readFile(path);
  if (!content) {
    const origin = FileOrigin.forNewFile(workspace, path, profile.values);
    await workspace.add(new EditSession(workspace, origin, profile, Lines.empty, options.mode));
    return info(`${origin.title} is a new file`);
  }
  const { lines, format, notices } = await decodeLines(workspace, content.bytes, profile.values);
  await workspace.add(
    new EditSession(workspace, new FileOrigin(workspace, path, format), profile, lines, options.mode),
  );
  return notices.length > 0 ? warning(notices.join('. ')) : undefined;
}
