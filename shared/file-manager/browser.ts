import type { Shell } from '../commands/command';
import type { Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import type { Pace } from '../text/buffer';
import { keyOf, type Entry, type EntryKey, type Hit, type Source } from './entry';
import { fileListsOf } from './file-lists';
import { readSource, type Contents } from './reading';
import { sortEntries, type Order } from './sorting';

/** The choices of the quick-launch bar. Each keeps its own order. */
export const DISPLAYS = ['folder', 'recent', 'found', 'opened', 'favorites', 'lists', 'paths', 'profiles'] as const;
export type Display = (typeof DISPLAYS)[number];

/** A source as it was read. */
export interface Listing {
  readonly source: Source;
  readonly contents: Contents;
  readonly sorted: readonly Entry[];
}

/** A question that is answered in a field above the list. */
interface Prompt {
  readonly label: string;
  text: string;
  accept(text: string): Promise<Message | undefined>;
}

interface Tally {
  folders: number;
  files: number;
  excluded: number;
}

/** Up to this many entries, reading a listing again takes no time that anyone notices. */
const QUICKLY_READ = 2000;

/** What the File Manager shows, and what is typed on it. */
export class Browser {
  listing: Listing;
  /** The listing without what is excluded, and with the lines that FF found. */
  rows: readonly Entry[] = [];
  tally: Tally = { folders: 0, files: 0, excluded: 0 };
  /** The index of the first row on the screen. */
  top = 0;
  /** The folder that was shown last. */
  place: Source & { kind: 'folder' };
  orders: Partial<Record<Display, Order>> = {};
  /** Whether `listing` has been read yet. */
  loaded = false;
  /** The listing is known to be behind. */
  stale = false;
  /** Something sets `stale`, or reads the listing again, when its folders change. */
  followsDisk = false;
  hits: ReadonlyMap<string, readonly Hit[]> = new Map();
  readonly lineCounts = new Map<string, { readonly modified: number; readonly count: number }>();
  readonly typedCommands = new Map<EntryKey, string>();
  readonly typedNotes = new Map<string, string>();
  readonly prompts: Prompt[] = [];
  /** The line command that a click on a name stands for. */
  clickCommand = 'SELECT';
  /** Called when another source has been shown. */
  readonly onMoved: (() => void)[] = [];
  private readonly excluded = new Set<EntryKey>();

  constructor(
    readonly workspace: Workspace,
    readonly shell: Shell,
  ) {
    this.place = { kind: 'folder', path: workspace.host.environment.workingFolder, patterns: '*' };
    this.listing = { source: this.place, contents: { entries: [], folders: [] }, sorted: [] };
  }

  get source(): Source {
    return this.listing.source;
  }

  get display(): Display {
    return this.displayOf(this.source);
  }

  get order(): Order {
    return this.orderOf(this.source);
  }

  get title(): string {
    const { source, contents } = this.listing;
    if (source.kind === 'folder') return source.path;
    if (source.kind !== 'list') return { opened: 'Open Files', lists: 'File Lists', profiles: 'Profiles' }[source.kind];
    return [fileListsOf(this.workspace).titleOf(source.path), contents.remark].filter(Boolean).join(': ');
  }

  /** Whether to read the listing again when it comes back into sight. */
  get isWorthRereading(): boolean {
    return !this.followsDisk || this.listing.sorted.length <= QUICKLY_READ;
  }

  /** Reads a source, and changes nothing. */
  async read(source: Source, pace: Pace = this.workspace.work.pace): Promise<Listing> {
    const contents = await readSource(this.workspace, source, (done) => pace(0.8 * done));
    const sorted = await sortEntries(contents.entries, this.orderOf(source), (done) => pace(0.8 + 0.2 * done));
    return { source, contents, sorted };
  }

  /** If the source can't be read this rejects, and the listing stays. */
  async show(source: Source): Promise<void> {
    const listing = await this.read(source);
    if (source.kind === 'folder') this.place = source;
    this.excluded.clear();
    this.clearTyping();
    this.top = 0;
    this.take(listing);
    this.stale = false;
    for (const listener of this.onMoved) listener();
  }

  showFolder(path: string, patterns = this.place.patterns): Promise<void> {
    return this.show({ kind: 'folder', path, patterns: patterns.trim() || '*' });
  }

  showDisplay(display: Display): Promise<void> {
    if (display === 'folder') return this.show(this.place);
    if (display === 'opened' || display === 'lists' || display === 'profiles') return this.show({ kind: display });
    return this.show({ kind: 'list', path: fileListsOf(this.workspace).standard(display) });
  }

  async refresh(): Promise<void> {
    this.stale = false;
    this.take(await this.read(this.loaded ? this.source : this.place));
  }

  /** Takes another reading of the same source. The entry at the top stays there. */
  take(listing: Listing): void {
    const first = this.top > 0 ? this.rows[this.top] : undefined;
    [this.listing, this.loaded] = [listing, true];
    this.layOut();
    const moved = first ? this.indexOf(keyOf(first)) : -1;
    this.top = moved >= 0 ? moved : Math.max(0, Math.min(this.top, this.rows.length - 1));
  }

  async sort(order: Order): Promise<void> {
    const sorted = await sortEntries(this.listing.contents.entries, order, this.workspace.work.pace);
    this.orders = { ...this.orders, [this.display]: order };
    this.top = 0;
    this.take({ ...this.listing, sorted });
  }

  showLines(lines: boolean): void {
    const { listing, source } = this;
    if (source.kind === 'list') this.take({ ...listing, source: { ...source, lines } });
  }

  indexOf(key: EntryKey): number {
    return this.rows.findIndex((entry) => keyOf(entry) === key);
  }

  exclude(entries: readonly Entry[]): void {
    for (const entry of entries) this.excluded.add(keyOf(entry));
    this.take(this.listing);
  }

  showExcluded(): void {
    this.excluded.clear();
    this.take(this.listing);
  }

  clearTyping(): void {
    this.typedCommands.clear();
    this.typedNotes.clear();
    this.prompts.length = 0;
  }

  private layOut(): void {
    const { source, sorted } = this.listing;
    const isShown = (entry: Entry): boolean => this.excluded.size === 0 || !this.excluded.has(keyOf(entry));
    const shown = sorted.filter(isShown);
    this.tally = { folders: 0, files: 0, excluded: sorted.length - shown.length };
    for (const { kind } of shown) this.tally[kind === 'folder' ? 'folders' : 'files']++;
    const hitsOf = (file: Entry): Entry[] => (this.hits.get(file.path) ?? []).map((hit) => ({ ...file, hit }));
    const withLines = source.kind === 'list' && source.lines;
    this.rows = withLines ? shown.flatMap((file) => [file, ...hitsOf(file).filter(isShown)]) : shown;
  }

  private displayOf(source: Source): Display {
    return source.kind === 'list' ? (fileListsOf(this.workspace).standardAt(source.path) ?? 'lists') : source.kind;
  }

  private orderOf(source: Source): Order {
    const display = this.displayOf(source);
    const key = display === 'recent' || display === 'paths' ? 'NONE' : 'NAME';
    return this.orders[display] ?? { key, descending: false, folders: '+' };
  }
}
