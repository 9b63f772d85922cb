import { encodingNamed } from '../codec/encoding';
import { safeFileName } from './paths';
import type { Workspace } from './workspace';

// Without a name these use the system's clipboard. A named one is a UTF-8 file of the home folder, so that it lasts.

/** Unlike TextEncoder it carries a file's bytes that are not valid UTF-8 there and back. */
const UTF8 = encodingNamed('UTF8');

function pathOf({ paths }: Workspace, name: string): string {
  return paths.inHome('clipboards', `${safeFileName(name.toUpperCase())}.txt`);
}

export async function readClipboard(workspace: Workspace, name?: string): Promise<string> {
  if (name === undefined) return workspace.host.readClipboard();
  const content = await workspace.host.readFile(pathOf(workspace, name));
  return content ? UTF8.decode(content.bytes).replace(/^\uFEFF|\r?\n$/g, '') : '';
}

export async function writeClipboard(workspace: Workspace, text: string, name?: string): Promise<void> {
  const { host, paths } = workspace;
  if (name === undefined) return host.writeClipboard(text);
  const path = pathOf(workspace, name);
  await host.makeFolder(paths.folder(path));
  await host.writeFile(path, [UTF8.encode(`${text}\n`) ?? new TextEncoder().encode(`${text}\n`)]);
}

/** A line end at the very end does not start another line. */
export function clipboardLines(text: string): string[] {
  return text === '' ? [] : text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
}

export function clipboardLineEnd({ host }: Workspace): string {
  return host.environment.platform === 'win32' ? '\r\n' : '\n';
}
