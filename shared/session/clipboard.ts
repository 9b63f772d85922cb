import { encodingNamed } from '../codec/encoding';
import type { ClipboardText } from '../host';
import { safeFileName } from './paths';
import type { Workspace } from './workspace';

// Without a name these use the system's clipboard. A named one is a UTF-8 file of the home folder, so that it lasts.

/** Unlike TextEncoder it carries a file's bytes that are not valid UTF-8 there and back. */
const UTF8 = encodingNamed('UTF8');
const LINE_FEED = 0x0a;
const PIECE_BYTES = 64 * 1024;

function pathOf({ paths }: Workspace, name: string): string {
  return paths.inHome('clipboards', `${safeFileName(name.toUpperCase())}.txt`);
}

/** Each piece but the last ends in a line feed, so that none cuts a character in two. */
async function decodeInPieces({ work }: Workspace, bytes: Uint8Array): Promise<string[]> {
  const pieces: string[] = [];
  for (let from = 0; from < bytes.length;) {
    const to = bytes.indexOf(LINE_FEED, from + PIECE_BYTES) + 1 || bytes.length;
    const text = UTF8.decode(bytes.subarray(from, to));
    const opened = from === 0 ? text.replace(/^\uFEFF/, '') : text;
    pieces.push(to === bytes.length ? opened.replace(/\r?\n$/, '') : opened);
    await work.pace((from = to) / bytes.length);
  }
  return pieces;
}

/** No piece is empty. */
export async function readClipboardPieces(workspace: Workspace, name?: string): Promise<string[]> {
  const { host } = workspace;
  const content = name === undefined ? undefined : await host.readFile(pathOf(workspace, name));
  const text =
    name === undefined ? await host.readClipboard() : content && (await decodeInPieces(workspace, content.bytes));
  return [text ?? ''].flat().filter((piece) => piece !== '');
}

export async function readClipboard(workspace: Workspace, name?: string): Promise<string> {
  return (await readClipboardPieces(workspace, name)).join('');
}

export async function writeClipboard(workspace: Workspace, text: ClipboardText, name?: string): Promise<void> {
  const { host, paths, work } = workspace;
  if (name === undefined) return host.writeClipboard(text);
  const path = pathOf(workspace, name);
  const pieces = [text, '\n'].flat();
  const parts: Uint8Array[] = [];
  for (const piece of pieces) {
    parts.push(UTF8.encode(piece) ?? new TextEncoder().encode(piece));
    await work.pace(parts.length / pieces.length);
  }
  await host.makeFolder(paths.folder(path));
  await host.writeFile(path, parts);
}

/** A line end at the very end does not start another line. */
export function clipboardLines(text: string): string[] {
  return text === '' ? [] : text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
}

export function clipboardLineEnd({ host }: Workspace): string {
  return host.environment.platform === 'win32' ? '\r\n' : '\n';
}
