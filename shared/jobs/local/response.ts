// The file ~R, in which a submit command says what became of its job.

import { readLines } from '../../macros/text-files';
import { info } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { sleep } from '../background';

const SHOWN_LINES = 3;
/** In milliseconds. */
const WATCHED_FOR = 10 * 60 * 1000;
const INTERVAL = 1000;

export function summaryOf(lines: readonly string[]): string {
  const first = lines.map((line) => line.trim()).filter(Boolean);
  return first.slice(0, SHOWN_LINES).join(' / ').slice(0, 200);
}

export async function readResponse({ storage }: Workspace, path: string): Promise<string[]> {
  return (await readLines(storage, path).catch(() => [])) ?? [];
}

/** Something that the command has left running may write later. `seen` is what has been shown already. */
export async function watchResponse(
  workspace: Workspace,
  path: string,
  id: string,
  seen: readonly string[],
): Promise<void> {
  for (let [waited, known] = [0, seen]; waited < WATCHED_FOR && workspace.tabs.length > 0; waited += INTERVAL) {
    await sleep(INTERVAL);
    const [before, lines] = [known, await readResponse(workspace, path)];
    const isAddedTo = before.every((line, i) => line === lines[i]);
    const news = summaryOf(isAddedTo ? lines.slice(before.length) : lines);
    if (news !== '') workspace.later(async () => info(`${id}: ${news}`));
    known = lines;
  }
}
