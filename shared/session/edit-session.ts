import type { Encoding } from '../codec/encoding';
import { EditBuffer, type Anchor } from '../text/buffer';
import { cellWidth, measureWithTabs, type Measure } from '../text/cells';
import { History } from '../text/history';
import type { Lines } from '../text/lines';
import { tabStops } from '../text/stops';
import { attached } from './attached';
import type { Highlight } from './highlight';
import { Refusal } from './message';
import type { Origin } from './origin';
import type { Profile, ProfileValues } from './profile';
import { rectangleOf, type Selection } from './selection';
import type { Settings } from './settings';
import { Tab } from './tab';
import { View, type Geometry, type Rectangle } from './view';
import type { Work } from './work';

/** VIEW allows changes but no SAVE; BROWSE allows neither. */
export type Mode = 'edit' | 'view' | 'browse';

export interface FileText {
  /** Changes whenever the text does. */
  readonly stamp: number;
  readonly lines: () => Lines;
  /** The number of the line at the top of the screen. */
  readonly top: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** What an edit session needs to know of the editor around it. */
export interface Surroundings {
  readonly size: Size;
  readonly settings: Settings;
  readonly work: Work;
}

/** Columns of a line, both included, that a tool beside the text points at. */
interface Callout {
  readonly line: number;
  readonly left: number;
  readonly right: number;
  readonly faulty?: boolean;
}

/** The command line and the message row. */
export const HEADER_ROWS = 2;

const stopsOf = attached(({ tabsLine }: ProfileValues) => tabStops(tabsLine));

/** A tab that edits text. */
export class EditSession extends Tab {
  readonly buffer: EditBuffer;
  readonly history: History;
  /** With the session in two panes, that of the one with the focus. */
  view: View;
  /** The labels that the editor sets, such as .ZFIND. */
  readonly systemLabels = new Map<string, Anchor>();
  /** What is being typed over the scroll amount. */
  typedScroll: string | undefined;
  highlight: Highlight | undefined;
  callouts: readonly Callout[] = [];
  /** A search without CHARS, WORD, PREFIX or SUFFIX is for a WORD. */
  searchesForWords: boolean;
  /** The last selection, which `@` and `#` on the command line stand for even when it is no longer highlighted. */
  lastSelected: Rectangle | undefined;
  /** What CAPS AUTO comes to for this file. */
  autoCaps = false;
  /** What COLLATE names, when it names anything. */
  collateAs: Encoding | undefined;
  /** STATE is stored for the file. */
  hasState = false;
  /** The label that FIND or LOCATE set last, until whatever follows them has taken note. */
  arrival: string | undefined;
  /** The room that a dialect's line numbers need. */
  leastPrefixWidth = 0;
  private selected: Selection | undefined;
  private savedStamp: number | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    public origin: Origin,
    public profile: Profile,
    body: Lines,
    public mode: Mode = 'edit',
  ) {
    super();
    this.buffer = new EditBuffer(body, surroundings.work.pace, () => this.options.minlen);
    this.history = new History(this.buffer);
    this.view = new View(this.buffer, () => this.geometry);
    this.savedStamp = this.buffer.revision.dataStamp;
    this.searchesForWords = surroundings.settings.searchForWords;
  }

  get lines(): Lines {
    return this.buffer.lines;
  }

  /** The profile's values. */
  get options(): ProfileValues {
    return this.profile.values;
  }

  /** Columns, both included. `right` is Infinity for MAX. */
  get bounds(): { readonly left: number; readonly right: number } {
    return { left: this.options.leftBound, right: this.options.rightBound ?? Infinity };
  }

  /** Whether lines that are typed on are put in upper case. */
  get capitalises(): boolean {
    return this.options.caps === 'AUTO' ? this.autoCaps : this.options.caps === 'ON';
  }

  /** The encoding in which HEX, X'..' and SORT see the text. */
  get collation(): Encoding {
    return this.collateAs ?? this.origin.format.encoding;
  }

  get title(): string {
    return this.origin.title;
  }

  get detail(): string {
    return this.origin.path ?? this.origin.title;
  }

  get modified(): boolean {
    return this.buffer.revision.dataStamp !== this.savedStamp;
  }

  get readOnly(): boolean {
    return this.mode !== 'edit';
  }

  get onCommandLine(): boolean {
    return this.view.cursor.area === 'command';
  }

  get selection(): Selection | undefined {
    return this.selected;
  }

  set selection(selection: Selection | undefined) {
    this.selected = selection;
    if (selection) this.lastSelected = rectangleOf(selection);
  }

  /** The line-command area widens when the line numbers need it. */
  get prefixWidth(): number {
    return Math.max(
      this.surroundings.settings.lineNumberWidth,
      this.leastPrefixWidth,
      String(this.lines.dataCount).length,
    );
  }

  /** In a record a tab's code is as likely part of a binary field, and must not push later fields out of their columns. */
  get tabSize(): number {
    const { kind } = this.origin.format.framing;
    return kind === 'fixed' || kind === 'variable' ? 1 : this.surroundings.settings.tabSize;
  }

  /** The rows of the screen that are above the first line. */
  get rowsAbove(): number {
    return HEADER_ROWS + (this.options.cols ? 1 : 0);
  }

  /** A view that starts where the present one is. */
  secondView(): View {
    const { top, left, hide } = this.view;
    return Object.assign(new View(this.buffer, () => this.geometry), { top, left, hide });
  }

  keepOnly(view: View): void {
    this.view.release();
    this.view = view;
  }

  goHome(column = 1): void {
    this.view.cursor = { area: 'command', column };
  }

  /** The text with this stamp is what the origin holds. */
  markSaved(dataStamp = this.buffer.revision.dataStamp): void {
    this.savedStamp = dataStamp;
  }

  /** The origin holds no text that the session has had, so not even UNDO makes it unmodified. */
  markUnsaved(): void {
    this.savedStamp = undefined;
  }

  get isMultiEdit(): boolean {
    return this.files[0] !== this;
  }

  /** The session of each file in the tab. A multi-edit has many, which are not tabs themselves. */
  get files(): readonly EditSession[] {
    return [this];
  }

  /** The one of `files` that a line belongs to; this session for a line of none. */
  fileAt(_index: number): EditSession {
    return this;
  }

  /** What the tab now holds for one of its `files`. */
  textOf(_file: EditSession): FileText {
    const { lines, dataStamp } = this.buffer.revision;
    return { stamp: dataStamp, lines: () => lines, top: lines.numberOf(this.view.top) };
  }

  /** The one of `files` that has the cursor, or else the top of the screen. */
  get currentFile(): EditSession {
    return this.fileAt(this.view.lineCursor?.line ?? Math.max(this.view.top, 1));
  }

  /** Called after each command, to refuse what it did to lines that must stay as they are. */
  uphold(): void {
    // Only a multi-edit has such lines.
  }

  requireChangeable(): void {
    if (this.mode === 'browse') throw new Refusal(`${this.title} is open in Browse, so its text can't be changed`);
  }

  setSystemLabel(label: string, index: number): void {
    this.arrival = label;
    const anchor = this.systemLabels.get(label);
    if (anchor) anchor.index = index;
    else this.systemLabels.set(label, this.buffer.anchor(index));
  }

  /** Ends a step of UNDO. */
  checkpoint(): void {
    this.history.checkpoint(this.options.undoLevels ?? Infinity);
  }

  private get geometry(): Geometry {
    const { size } = this.surroundings;
    const { hex } = this.options;
    return {
      rows: Math.max(1, size.rows - this.rowsAbove),
      cells: Math.max(1, size.columns - this.prefixWidth - 1),
      hex,
      measure: hex ? this.measureBytes : this.measureText,
    };
  }

  private get measureText(): Measure {
    const { options } = this;
    if (options.tabView !== 'EXPAND') return measureWithTabs(options.tabView === 'COMPRESS' ? 1 : this.tabSize);
    return measureWithTabs(this.tabSize, (column) => stopsOf(options).after(column));
  }

  /** Under HEX ON a character has a cell for each of its bytes. */
  private readonly measureBytes: Measure = (codePoint) =>
    Math.max(cellWidth(codePoint), this.collation.encode(String.fromCodePoint(codePoint))?.length ?? 1);
}
