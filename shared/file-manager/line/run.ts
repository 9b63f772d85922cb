// Turns what is typed in the line-command areas into calls of the commands.

import { info, isFailure, messageOf, Refusal, type Message } from '../../session/message';
import type { Browser } from '../browser';
import { keyOf, type Entry, type EntryKey } from '../entry';
import { fitFor, type FileCommand } from './command';
import { parseLineCommand, type Typed } from './table';

interface Call {
  readonly command: FileCommand;
  readonly operand: string;
  entries: Entry[];
  /** The rows where it is typed. */
  readonly keys: EntryKey[];
}

/** A mistake on one row, where the cursor is to go. */
export class RowRefusal extends Refusal {
  constructor(
    message: string,
    readonly key: EntryKey,
  ) {
    super(message);
  }
}

function atRow<T>(key: EntryKey, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new RowRefusal(messageOf(error).text, key);
  }
}

/** Gives the name of a block instead, if its end is not typed yet. */
function readCalls(browser: Browser): Call[] | string {
  const { rows, typedCommands } = browser;
  const calls: Call[] = [];
  let block: (Typed & { index: number; key: EntryKey }) | undefined;
  let next = 0;
  for (const [index, entry] of rows.entries()) {
    const key = keyOf(entry);
    const text = typedCommands.get(key)?.trim();
    if (!text) continue;
    const typed = atRow(key, () => parseLineCommand(text));
    const { command, reach } = typed;
    if (index < next || (block && (reach !== 'block' || command !== block.command)))
      throw new RowRefusal(`${command.name} is among the lines of another line command`, key);
    if (reach === 'block' && !block) {
      block = { ...typed, index, key };
      continue;
    }
    next = index + (reach === 'block' ? 1 : reach);
    const entries = atRow(key, () => fitFor(browser, command, rows.slice(block?.index ?? index, next)));
    calls.push({ command, operand: block?.operand || typed.operand, entries, keys: block ? [block.key, key] : [key] });
    block = undefined;
  }
  return block?.command.block ?? calls;
}

/** The one operand that is typed with a command which shares it. */
function sharedOperand(calls: readonly Call[], command: FileCommand): string | undefined {
  if (!command.sharesOperand) return undefined;
  const [only, another] = new Set(calls.flatMap((call) => (call.command === command && call.operand) || []));
  return another === undefined ? only : undefined;
}

function joined(calls: readonly Call[]): Call[] {
  const byText = new Map<string, Call>();
  for (const call of calls) {
    const { command, entries, keys } = call;
    const operand = sharedOperand(calls, command) ?? call.operand;
    const same = byText.get(`${command.name} ${operand}`) ?? { command, operand, entries: [], keys: [] };
    same.entries = same.entries.concat(entries);
    same.keys.push(...keys);
    byText.set(`${command.name} ${operand}`, same);
  }
  return [...byText.values()].sort((a, b) => Number(a.command.navigates ?? 0) - Number(b.command.navigates ?? 0));
}

/** Reads the listing again after a change. If that fails, the change's own message still shows. */
export async function refreshAfterChange(browser: Browser): Promise<void> {
  await browser.refresh().catch((error: unknown) => browser.workspace.notices.push(messageOf(error).text));
}

export async function runOn(
  browser: Browser,
  { command, operand }: Pick<Typed, 'command' | 'operand'>,
  entries: readonly Entry[],
): Promise<Message | undefined> {
  const message = await command.run({ browser, entries: fitFor(browser, command, entries), operand });
  if (command.changesListing && browser.prompts.length === 0) await refreshAfterChange(browser);
  return message ?? undefined;
}

/** A command that is refused stays, with those after it. One that has run is cleared, even if it failed on some files. */
export async function runLineCommands(browser: Browser): Promise<Message | undefined> {
  const { typedCommands } = browser;
  const calls = readCalls(browser);
  if (typeof calls === 'string') return info(`${calls} is waiting for the other end of its block`);
  let message: Message | undefined;
  for (const call of joined(calls)) {
    const said = await runOn(browser, call, call.entries).catch((error: unknown) => {
      throw new RowRefusal(messageOf(error).text, call.keys[0] ?? '');
    });
    for (const key of call.keys) typedCommands.delete(key);
    message = said ?? message;
    if (isFailure(message)) return message;
  }
  typedCommands.clear();
  return message;
}

/** A click on a name. A profile that is typed beside it counts. */
export function clickOn(browser: Browser, entry: Entry): Promise<Message | undefined> {
  const typed = browser.typedCommands.get(keyOf(entry))?.trim() ?? '';
  const profile = typed.startsWith('.') ? typed : '';
  if (profile) browser.typedCommands.delete(keyOf(entry));
  const name = entry.kind === 'folder' ? 'SELECT' : browser.clickCommand;
  return runOn(browser, parseLineCommand(`${name} ${profile}`), [entry]);
}
