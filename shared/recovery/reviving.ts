// Makes a tab of a journal.

import { type FileFormat, lineEndNameOf } from '../codec/format';
import { EditSession } from '../session/edit-session';
import { FileOrigin } from '../session/file-origin';
import { loadEncoding, unnamedFormat } from '../session/format-settings';
import { addSession, sessionOn } from '../session/opening';
import type { Workspace } from '../session/workspace';
import type { Chunk } from '../text/chunk';
import { ChunkBuilder } from '../text/chunk-builder';
import { Flag, newLine } from '../text/line';
import { Lines } from '../text/lines';
import type { BlockRecord, TabRecord } from './records';
import type { SafekeepingCalls } from './safekeeping';

export interface LostTab {
  readonly tab: TabRecord;
  readonly blocks: ReadonlyMap<number, BlockRecord>;
}

/** Whether the tab's file is no longer what the tab was an edit of. */
export async function isOvertaken({ host }: Workspace, calls: SafekeepingCalls, { file }: TabRecord): Promise<boolean> {
  if (!file) return false;
  try {
    const stamp = (await host.fileInfo(file.path))?.stamp;
    if (file.digest === undefined) return stamp !== file.stamp;
    return (await calls.digestFile(file.path))?.digest !== file.digest;
  } catch {
    return true;
  }
}

/** Without the file's lines, a note stands for each run of them. */
function assemble({ tab, blocks }: LostTab, base: Lines | undefined): Lines {
  const runs = tab.pieces.map(([source, from, to]): Chunk[] => {
    if (source === 'file' && base) return Array.from(base.slice({ from, to }).chunks(), ({ chunk }) => chunk);
    const builder = new ChunkBuilder();
    if (source === 'file') builder.addLine(newLine(`Lines ${from + 1} to ${to} of the old file, not edited`, 'note'));
    for (let id = from; source === 'blocks' && id < to; id++) {
      const { lines = [], ends, kinds } = blocks.get(id) ?? {};
      lines.forEach((text, i) => builder.add(text, (kinds?.[i] ?? 0) & Flag.special, ends?.[i] ?? 0));
    }
    return builder.finish();
  });
  return Lines.ofChunks(runs.flat());
}

async function formatOf({ storage, host }: Workspace, { format }: TabRecord): Promise<FileFormat> {
  const encoding = await loadEncoding(storage, format.encoding).catch(() => undefined);
  if (!encoding) return unnamedFormat(storage, { ...format.settings, source: 'AUTO' });
  const { platform } = host.environment;
  const trailer = Uint8Array.from(format.trailer);
  return { ...format, encoding, trailer, platform, lineEndName: lineEndNameOf(format.framing) };
}

/** The file as the tab knew it, unless it no longer reads the same. */
async function readBase(
  workspace: Workspace,
  { file }: TabRecord,
): Promise<{ origin: FileOrigin; lines: Lines } | undefined> {
  if (!file) return undefined;
  const { path, stamp, settings } = file;
  if (stamp === undefined)
    return { origin: await FileOrigin.forNewFile(workspace, path, settings), lines: Lines.empty };
  const reading = await FileOrigin.read(workspace, path, settings);
  return reading?.lines.count === file.lines ? reading : undefined;
}

/**
 * The text goes back in a tab on its file, where UNDO gives what the file holds. If that is not safe it gets an unnamed
 * tab, which no SAVE can write over the file.
 */
export async function revive(workspace: Workspace, lost: LostTab, overtaken: boolean): Promise<EditSession> {
  const { tab } = lost;
  const [profile, format] = [await workspace.profiles.named(tab.profile), await formatOf(workspace, tab)];
  const base = overtaken ? undefined : await readBase(workspace, tab);
  const open = tab.file && sessionOn(workspace, tab.file.path);
  const own = open && (open.modified || (open.isMultiEdit && !tab.multiEdit)) ? undefined : base;
  const text = assemble(lost, base?.lines);
  const title = `(Recovered ${tab.title.replace(/^\((?:Recovered )?(.*)\)$/s, '$1')})`;
  const origin = own?.origin ?? { title, format };
  origin.format = format;
  const edit = new EditSession(workspace, origin, profile, own?.lines ?? Lines.empty, own ? tab.mode : 'edit');
  await addSession(workspace, edit);
  if (own && open) await workspace.close(open);
  edit.buffer.splice(edit.buffer.body, text);
  if (own) edit.checkpoint();
  else edit.history.clear();
  if (!edit.modified) edit.markUnsaved();
  if (tab.top > 0 && tab.top <= text.dataCount) edit.view.top = edit.lines.indexOfNumber(tab.top);
  return edit;
}
