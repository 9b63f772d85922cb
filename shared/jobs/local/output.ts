// What a program has printed, as the lines of a tab.

import type { ProcessResult } from '../../macros/process-host';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import type { Workspace } from '../../session/workspace';
import { ChunkBuilder } from '../../text/chunk-builder';
import { newLine } from '../../text/line';
import { Lines } from '../../text/lines';

/** In UTF-16 units: how much JOBS keeps of the outputs that no tab shows, besides the latest. */
const MOST_KEPT = 20_000_000;

interface Output {
  readonly tab: EditSession;
  readonly heading: readonly string[];
  readonly size: number;
}

/** The latest first. */
const outputsOf = attached((_workspace: Workspace): { kept: Output[] } => ({ kept: [] }));

const infoLines = (...texts: readonly string[]): Lines => Lines.of(texts.map((text) => newLine(text, 'info')));

function fill(tab: EditSession, heading: readonly string[], body: Lines): void {
  tab.buffer.splice(tab.buffer.body, infoLines(...heading).concat(body));
  tab.markSaved();
  tab.history.clear();
}

export function showRemark(
  tab: EditSession,
  heading: readonly string[],
  text: string,
  kind: 'info' | 'message' = 'info',
): void {
  fill(tab, heading, Lines.of([newLine(text, kind)]));
}

/** Without the sequences that colour a terminal. */
async function dataLines({ work }: Workspace, text: string): Promise<Lines> {
  const builder = new ChunkBuilder();
  for (let at = 0; at < text.length;) {
    const end = text.indexOf('\n', at) + 1 || text.length;
    builder.add(text.slice(at, end).replace(/\x1b\[[\d;?]*[A-Za-z]|\r?\n$/g, ''), 0, 0);
    at = end;
    const pause = work.pace(at / text.length);
    if (pause) await pause;
  }
  return Lines.ofChunks(builder.finish());
}

function dropOldOutputs(workspace: Workspace): void {
  const outputs = outputsOf(workspace);
  let room = MOST_KEPT;
  outputs.kept = outputs.kept.filter(({ tab, heading, size }) => {
    if (workspace.tabs.includes(tab) || (room -= size) >= 0) return true;
    showRemark(tab, heading, 'Its output was dropped, to make room for that of later programs.');
    return false;
  });
}

export async function keepOutput(
  workspace: Workspace,
  tab: EditSession,
  heading: readonly string[],
  { exitCode, output, errors }: ProcessResult,
): Promise<void> {
  const ending = `Ended with code ${exitCode}`;
  // This stays if Esc stops the rest.
  showRemark(tab, heading, `${ending}. Its output was not taken in.`);
  let body = await dataLines(workspace, output);
  if (errors !== '') body = body.concat(infoLines('Standard error')).concat(await dataLines(workspace, errors));
  fill(tab, heading, body.concat(infoLines(ending)));
  dropOldOutputs(workspace);
  outputsOf(workspace).kept.unshift({ tab, heading, size: output.length + errors.length });
}
