import { encodingNamed } from '../codec/encoding';
import type { ClipboardText } from '../host';
import { additionsOf } from './clipboard-additions';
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
  const gathered = additionsOf(workspace).get(name?.toUpperCase());
  if (gathered) return gathered.pieces.slice();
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
  additionsOf(workspace).delete(name?.toUpperCase());
  if (name === undefined) return host.writeClipboard(text);
  const path = pathOf(workspace, name);
  const pieces = [text, '\n'].flat();
  const parts: Uint8Array[] = [];
  for (const piece of pieces) {
    parts.push(UTF8.encode(piece) ?? new TextEncoder().encode(piece));
    await work.paceToTheEnd(parts.length / pieces.length);
  }
  await host.makeFolder(paths.folder(path));
  await host.writeFile(path, parts);
}

/** Whether there is text, and no line end after the last of it. */
export function endsMidLine(pieces: readonly string[]): boolean {
  return !['', '\n', '\r'].includes(pieces.at(-1)?.slice(-1) ?? '');
}

/** Adds pieces that are not empty to a clipboard's text, after a `lineEnd` if that ends in the middle of a line. */
export async function appendToClipboard(
  workspace: Workspace,
  added: readonly string[],
  lineEnd: string,
  name?: string,
): Promise<void> {
  const additions = additionsOf(workspace);
  const gathered = additions.get(name?.toUpperCase());
  const pieces = gathered?.pieces ?? (await readClipboardPieces(workspace, name));
  if (lineEnd !== '' && endsMidLine(pieces)) pieces.push(lineEnd);
  for (const piece of added) pieces.push(piece);
  const write = (): Promise<void> => writeClipboard(workspace, pieces, name);
  if (!gathered) await write();
  additions.set(name?.toUpperCase(), { pieces, write: gathered && write });
}

/** A line end at the very end does not start another line. */
export function clipboardLines(text: string): string[] {
  return text === '' ? [] : text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
}

export function clipboardLineEnd({ host }: Workspace): string {
  return host.environment.platform === 'win32' ? '\r\n' : '\n';
}
