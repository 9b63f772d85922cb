import {
  excerpt,
  failure,
  graver,
  info,
  messageOf,
  plural,
  Refusal,
  warning,
  type Message,
} from '../../session/message';
import { Stopped } from '../../session/work';
import type { Browser } from '../browser';
import { PARENT, type Entry } from '../entry';

export interface LineContext {
  readonly browser: Browser;
  /** In the order of the listing. At least one. */
  readonly entries: readonly Entry[];
  /** What is typed after the name. */
  readonly operand: string;
}

/** A line command of the File Manager. One Enter runs it once, on all the entries that have it with one operand. */
export interface FileCommand {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Marks the first and the last line of a block. */
  readonly block?: string;
  readonly takesOperand?: boolean;
  /** An operand that is typed on one line holds for the lines that have the command without one. */
  readonly sharesOperand?: boolean;
  /** Unless they are named here, the command is for files alone. `parent` is the `..` row, and a `hit` a found line. */
  readonly alsoFor?: readonly RowKind[];
  /** It may show another listing, so it runs after the others. */
  readonly navigates?: boolean;
  /** The listing is read again afterwards. */
  readonly changesListing?: boolean;
  run(context: LineContext): Promise<Message | undefined | void> | Message | undefined | void;
}

type RowKind = 'folder' | 'parent' | 'hit' | 'tab' | 'profile';

const ROW_NAMES: Record<RowKind, string> = {
  folder: 'a folder',
  parent: 'the parent folder',
  hit: 'a found line',
  tab: 'a tab that has no file',
  profile: 'a profile',
};

function rowKindOf({ source }: Browser, { hit, kind, name, path }: Entry): RowKind | undefined {
  if (source.kind === 'profiles') return 'profile';
  if (kind === 'folder') return name === PARENT ? 'parent' : 'folder';
  return hit ? 'hit' : path === '' ? 'tab' : undefined;
}

/** The entries that a command works on. It is refused if there are none. */
export function fitFor(browser: Browser, command: FileCommand, entries: readonly Entry[]): Entry[] {
  const misfit = (entry: Entry): string | undefined => {
    const kind = rowKindOf(browser, entry);
    return kind && !command.alsoFor?.includes(kind) ? ROW_NAMES[kind] : undefined;
  };
  const fitting = entries.filter((entry) => !misfit(entry));
  if (fitting.length > 0) return fitting;
  const [first] = entries;
  throw new Refusal(
    first ? `${command.name} does not work on ${misfit(first)}` : `There are no files to ${command.name}`,
  );
}

export function nameOf({ workspace }: Browser, { name, path }: Entry): string {
  return excerpt(name === path ? workspace.paths.name(path) : name);
}

/** The one entry's name, or how many there are. */
export function describe(browser: Browser, entries: readonly Entry[]): string {
  const [first] = entries;
  if (first && entries.length === 1) return nameOf(browser, first);
  const folders = entries.filter(({ kind }) => kind === 'folder').length;
  const counts = [[entries.length - folders, 'file'] as const, [folders, 'folder'] as const];
  return counts.flatMap(([count, noun]) => (count > 0 ? plural(count, noun) : [])).join(' and ');
}

/** Thrown for one entry that the user has chosen to leave alone. */
export class Skipped extends Error {}

/**
 * Acts on each entry, and goes on after one that fails. `done` words the success, as in "Deleted 3 files"; without it
 * the gravest message of the action shows.
 */
export async function eachEntry(
  { browser, entries }: Omit<LineContext, 'operand'>,
  done: ((what: string) => string) | undefined,
  action: (entry: Entry) => Promise<Message | undefined | void>,
): Promise<Message | undefined> {
  const [succeeded, troubles]: [Entry[], string[]] = [[], []];
  let [said, skipped, stopped]: [Message | undefined, number, boolean] = [undefined, 0, false];
  for (const [i, entry] of entries.entries()) {
    try {
      await browser.workspace.work.pace(i / entries.length);
      said = graver(said, await action(entry));
      succeeded.push(entry);
    } catch (error) {
      if ((stopped = error instanceof Stopped)) break;
      if (error instanceof Skipped) skipped++;
      else troubles.push(messageOf(error).text);
    }
  }
  const parts = [
    succeeded.length > 0 && (done?.(describe(browser, succeeded)) ?? said?.text),
    skipped > 0 && `Skipped ${skipped}`,
    stopped && `Stopped after ${succeeded.length} of ${entries.length}`,
    troubles[0] && troubles[0] + (troubles.length > 1 ? `; ${troubles.length - 1} more failed` : ''),
  ];
  const text = parts.filter(Boolean).join('. ');
  if (troubles.length > 0) return failure(text);
  return stopped ? warning(text) : text === '' ? undefined : done ? info(text) : said;
}

/** A name as it is typed, blanks and all, or in quotes. */
export function unquoted(operand: string): string {
  return /^(['"`])(.*)\1$/s.exec(operand)?.[2] ?? operand;
}

/** Splits off a keyword at the end of an operand. */
export function endingIn(operand: string, keyword: string): [rest: string, present: boolean] {
  const rest = operand.replace(new RegExp(`(^| )${keyword}$`, 'i'), '');
  return [rest.trim(), rest !== operand];
}
