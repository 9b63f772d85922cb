// Output in a Browse tab, with its carriage control turned into pages or left as it came.

import { pageFlag } from '../../codec/block';
import { factoryFormatSettings, newFileFormat } from '../../codec/format';
import { linesOf } from '../../macros/text-files';
import { overprint, SKIPS, type Struck } from '../../printing/carriage-control';
import { attached } from '../../session/attached';
import { EditSession } from '../../session/edit-session';
import { decodeLines } from '../../session/file-origin';
import { info, Refusal, type Message } from '../../session/message';
import { FACTORY_PROFILE, Profile } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import { ChunkBuilder } from '../../text/chunk-builder';
import { unitsAt } from '../../text/columns';
import { newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import type { SpoolFile } from '../job-host';
import { looksLikeAsa, textsOf } from './offer';

const PRINTER_FORMAT = { ...factoryFormatSettings, eol: 'AUTO' };

/** For a tab that shows pages, or one that did: the same text shown the other way. */
const twinOf = attached<EditSession, { twin?: EditSession; showsPages?: boolean }>(() => ({}));

/** Its profile is its own, so what is set in a listing is not stored. */
export function listingSession(workspace: Workspace, title: string, lines: Lines, paged = false): EditSession {
  const values = { ...FACTORY_PROFILE, hiliteAuto: false, page: 'SCROLL', scroll: 'PAGE' } as const;
  const format = newFileFormat(paged ? PRINTER_FORMAT : factoryFormatSettings, workspace.host.environment.platform);
  const origin = { title, format, modeName: 'Output' };
  return new EditSession(workspace, origin, new Profile('OUTPUT', undefined, values), lines, 'browse');
}

async function pagesOf({ work }: Workspace, texts: Iterable<string>): Promise<Lines> {
  const builder = new ChunkBuilder();
  let last: (Struck & { readonly end: number }) | undefined;
  const flush = (): void => {
    if (last) builder.add(last.text, 0, last.end, last.strikes === undefined ? undefined : { strikes: last.strikes });
  };
  for (const line of texts) {
    const [control, text] = [line.charAt(0), line.slice(unitsAt(line, 0))];
    if (control === '+' && last) last = { ...last, ...overprint(last, text) };
    else {
      flush();
      for (let skips = SKIPS[control] ?? 0; skips > 0; skips--) builder.add('', 0, 0);
      last = { text, end: control === '1' ? pageFlag : 0 };
    }
    const pause = work.pace(0);
    if (pause) await pause;
  }
  flush();
  return Lines.ofChunks(builder.finish());
}

function pair(pages: EditSession, plain: EditSession): void {
  Object.assign(twinOf(pages), { twin: plain, showsPages: true });
}

/** A server may have taken column 1 off already, so the data has a say too. */
function hasControls({ recfm }: SpoolFile, texts: readonly string[]): boolean {
  return recfm.includes('A') ? texts.every((text) => /^([ \dABC+-]|$)/.test(text)) : looksLikeAsa(texts);
}

/** Each spool file stands under a line with its name. */
export async function openOutput(workspace: Workspace, title: string, files: readonly SpoolFile[]): Promise<void> {
  let [paged, plain, anyControls] = [Lines.empty, Lines.empty, false];
  for (const file of files) {
    const heading = Lines.of(file.heading === '' ? [] : [newLine(file.heading, 'info')]);
    const { lines } = await decodeLines(workspace, new TextEncoder().encode(file.text), PRINTER_FORMAT);
    const texts = file.heading === '' ? [] : linesOf(file.text);
    const controlled = texts.length > 0 && hasControls(file, texts);
    anyControls ||= controlled;
    plain = plain.concat(heading).concat(lines);
    paged = paged.concat(heading).concat(controlled ? await pagesOf(workspace, texts) : lines);
  }
  const session = listingSession(workspace, title, paged, true);
  if (anyControls) pair(session, listingSession(workspace, title, plain, true));
  await workspace.add(session);
}

/** A file's own tab stays open beside its pages. A job's output has one tab, shown either way. */
export async function showPages(workspace: Workspace, edit: EditSession, wanted: boolean): Promise<Message> {
  const { twin, showsPages = false } = twinOf(edit);
  const done = info(`ASA is ${wanted ? 'ON' : 'OFF'}`);
  if (wanted === showsPages) return done;
  let other = twin;
  if (!other) {
    if (edit.lines.dataCount === 0) throw new Refusal('There are no lines to show as pages');
    other = listingSession(workspace, `(Pages of ${edit.title})`, await pagesOf(workspace, textsOf(edit.lines)), true);
    pair(other, edit);
    await workspace.add(other);
    return done;
  }
  if (workspace.tabs.includes(other)) workspace.active = other;
  else if (other.origin.modeName !== 'Output') throw new Refusal(`${other.title} has been closed`);
  else {
    twinOf(other).twin = edit;
    await workspace.add(other);
  }
  await workspace.close(edit);
  return done;
}
