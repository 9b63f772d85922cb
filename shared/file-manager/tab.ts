import type { Shell } from '../commands/command';
import { splitName } from '../commands/grammar/tokens';
import { FIRST_BODY_ROW, FormTab, isField, type FormField, type FormRow, type Placed } from '../screen/form-tab';
import type { StatusBox } from '../screen/screen';
import type { Size } from '../session/edit-session';
import { info, isFailure, plural, Refusal, type Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { characterCount } from '../text/columns';
import { Browser, type Listing } from './browser';
import { keyOf, type Entry, type EntryKey } from './entry';
import { amended, fileListsOf } from './file-lists';
import { refreshAfterChange, RowRefusal, runLineCommands } from './line/run';
import { Criteria } from './screen/criteria';
import { LEGEND_ROWS, legendRows } from './screen/legend';
import { ListRows } from './screen/list-rows';

/** Line commands wait through these, so that they can be typed on more than one screenful. */
const PASSIVE = new Set([
  'UP',
  'DOWN',
  'TOP',
  'BOTTOM',
  'FIND',
  'RFIND',
  'RLOCFIND',
  'LOCATE',
  'END',
  'CANCEL',
  'RESET',
]);

/** With fewer rows than this, the legend gives way to the list. */
const ROOMY = 18;

export class FileManager extends FormTab {
  override readonly permanent = true;
  readonly browser: Browser;
  /** Without the quick-launch bar. */
  compact = false;
  /** How FF takes a plain string. Until CASE is given, the DEFAULT profile says. */
  searchCase: 'C' | 'T' = 'T';
  searchesForWords: boolean;
  /** What must be done before anything is first shown. */
  readonly preparations: (() => Promise<void>)[] = [];
  private readonly criteria: Criteria;
  /** It was in sight after the last input, or has been given a listing since. */
  private upToDate = false;

  constructor(
    private readonly workspace: Workspace,
    shell: Shell,
  ) {
    super(workspace);
    this.browser = new Browser(workspace, shell);
    this.criteria = new Criteria(this.browser);
    this.searchesForWords = workspace.settings.searchForWords;
    this.preparations.push(
      async () => void (this.searchCase = (await workspace.profiles.named('DEFAULT')).values.case),
    );
    this.browser.onMoved.push(() => {
      this.upToDate = true;
      this.criteria.clear();
      this.goHome();
    });
  }

  get title(): string {
    return 'File Manager';
  }

  get detail(): string {
    return this.browser.title;
  }

  override get folder(): string {
    return this.browser.place.path;
  }

  get scroll(): FormTab['scroll'] {
    const firstRow = FIRST_BODY_ROW + (this.compact ? 3 : 4);
    const shown = Math.max(1, this.size.rows - firstRow - (this.showsLegend ? LEGEND_ROWS : 0));
    return { top: this.browser.top, shown, total: this.browser.rows.length + 1, firstRow };
  }

  get status(): StatusBox[] {
    const { clickCommand, tally } = this.browser;
    return [
      { name: 'Mode', text: clickCommand[0] + clickCommand.slice(1).toLowerCase() },
      { name: 'Files', text: plural(tally.files, 'file') },
      { name: 'Insert mode', text: this.workspace.insertMode === 'overtype' ? 'OVR' : 'INS' },
      { name: 'Case', text: `${this.searchCase}${this.searchesForWords ? ' W' : ''}` },
    ];
  }

  /** The entry on the cursor's row. */
  get currentEntry(): Entry | undefined {
    const { top, shown, firstRow } = this.scroll;
    const row = this.cursor.row - firstRow;
    return row >= 0 && row < shown ? this.browser.rows[top + row] : undefined;
  }

  get inSight(): boolean {
    const { active, panes } = this.workspace;
    return active === this || panes.other === this;
  }

  private get showsLegend(): boolean {
    return this.workspace.settings.fileManagerHelp && this.size.rows >= ROOMY;
  }

  body({ columns }: Size): FormRow[] {
    const { top, shown } = this.scroll;
    const list = new ListRows(this.browser, columns);
    return [
      ...(this.compact ? [] : [this.criteria.launchBar(columns)]),
      ...this.criteria.rows(columns),
      list.headings(),
      ...Array.from({ length: shown }, (_, row) => list.row(top + row)),
      ...(this.showsLegend ? legendRows(this.browser.source, columns) : []),
    ];
  }

  scrollTo(top: number): void {
    this.browser.top = Math.max(0, Math.min(top, this.browser.rows.length - 1));
  }

  /** A line-command area may have grown since it was placed. */
  override goToField(placed: Placed<FormField>, column?: number, text?: string): void {
    const latest = this.fields().find(({ row, cell }) => row === placed.row && cell === placed.cell);
    super.goToField(latest ?? placed, column, text);
  }

  /** Puts the cursor on an entry's row, and scrolls only if that is off the screen. */
  goToEntry(key: EntryKey, cell = 0): void {
    const index = this.browser.indexOf(key);
    if (index < 0) return;
    const { top, shown, firstRow } = this.scroll;
    if (index < top || index >= top + shown) this.scrollTo(index);
    this.cursor = { row: firstRow + index - this.browser.top, cell };
  }

  async prepare(): Promise<void> {
    for (const preparation of this.preparations.splice(0)) await preparation();
  }

  /** Reads the listing if there is none yet, or it may have changed while the tab was out of sight. */
  async load(): Promise<void> {
    const { browser, upToDate } = this;
    const isFirst = !browser.loaded && !upToDate;
    this.upToDate = true;
    await this.prepare();
    if (isFirst || browser.stale || (!upToDate && browser.isWorthRereading)) await browser.refresh();
  }

  /** After each input. */
  async catchUp(): Promise<void> {
    if (this.inSight) await this.load();
    else this.upToDate = false;
  }

  /** Takes a reading that the user did not ask for. The cursor stays with its entry, where a command may be typed next. */
  takeUnasked(listing: Listing): void {
    const entry = this.currentEntry;
    this.browser.take(listing);
    if (entry) this.goToEntry(keyOf(entry), this.cursor.cell);
  }

  clearTyping(): void {
    this.criteria.clear();
    this.browser.clearTyping();
  }

  async enter(chain: readonly string[]): Promise<Message | undefined> {
    const { browser, criteria } = this;
    await this.prepare();
    await this.storeNotes();
    const commands = await Promise.all(chain.map((command) => browser.shell.find(splitName(command)[0])));
    const passive = chain.length > 0 && commands.every((command) => PASSIVE.has(command?.name ?? ''));
    const hasWork = !passive && (browser.prompts.length > 0 || browser.typedCommands.size > 0);
    const message = hasWork ? await this.runTyped() : undefined;
    if (isFailure(message) || browser.prompts.length > 0) return message;
    if (criteria.typedOn) return (await criteria.enter()) ?? message;
    criteria.clear();
    return hasWork || chain.length > 0 ? message : this.bareEnter();
  }

  /** On a name or a heading it does what a click does. */
  private async bareEnter(): Promise<Message | undefined> {
    const item = this.itemAt()?.item;
    if (item && !isField(item) && item.click) return (await item.click()) ?? undefined;
    await this.browser.refresh();
    return undefined;
  }

  private async runTyped(): Promise<Message | undefined> {
    const { browser } = this;
    // The area shrinks again as it is cleared, which would leave the cursor on a name, where Enter opens the file.
    if (this.currentEntry) this.cursor = { row: this.cursor.row, cell: 0 };
    try {
      const message = await (browser.prompts.length > 0 ? this.answerPrompt() : runLineCommands(browser));
      const hint = this.showPrompt();
      return message ?? hint;
    } catch (error) {
      if (error instanceof RowRefusal) this.goToEntry(error.key);
      throw error;
    }
  }

  /** An answer that is refused stays to be mended. An empty one cancels. */
  private async answerPrompt(): Promise<Message | undefined> {
    const { prompts } = this.browser;
    const answer = prompts[0]?.text.trim();
    const message = answer ? await prompts[0]?.accept(answer) : undefined;
    prompts.shift();
    this.goHome();
    await refreshAfterChange(this.browser);
    return message;
  }

  /** Puts the cursor in the prompt's field, if there is a prompt, and gives a hint for it. */
  showPrompt(): Message | undefined {
    const row = this.scroll.firstRow - 2;
    const field = this.browser.prompts.length > 0 && this.fields().find((placed) => placed.row === row);
    if (!field) return undefined;
    this.goToField(field, characterCount(field.item.text) + 1);
    return info('Enter goes ahead, and END cancels');
  }

  private async storeNotes(): Promise<void> {
    const { source, typedNotes } = this.browser;
    if (source.kind !== 'list' || typedNotes.size === 0) return;
    const notes = new Map(typedNotes);
    typedNotes.clear();
    await fileListsOf(this.workspace).change(source.path, (requests) =>
      amended(requests, [...notes.keys()], (path) => ({ note: notes.get(path)?.trim() })),
    );
    await this.browser.refresh();
  }
}

export const isFileManager = (tab: Tab): tab is FileManager => tab instanceof FileManager;

export function fileManagerOf({ tabs }: Workspace): FileManager {
  const tab = tabs.find(isFileManager);
  if (!tab) throw new Refusal('The File Manager has closed');
  return tab;
}
