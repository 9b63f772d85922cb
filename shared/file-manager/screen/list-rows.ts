// The headings and the rows of the list.

import { isOnBand } from '../../screen/bands';
import type { FormField, FormRow, FormText } from '../../screen/form-tab';
import type { Role } from '../../screen/screen';
import { widthOf } from '../../screen/spans';
import { plural } from '../../session/message';
import { cellWidth, positionOfCell } from '../../text/cells';
import type { Browser } from '../browser';
import { isFileList, isReadOnly, keyOf, type Entry, type Hit } from '../entry';
import { clickOn } from '../line/run';
import { FOLDER_PLACES, orderedBy, type SortKey } from '../sorting';
import { cellOf, columnsOf, type Column } from './columns';

export const label = (text: string, role: Role, width?: number): FormText => ({ text, style: { role }, width });

const GAP = label(' ', 'text');
const NARROWEST_NAME = 18;

/** A path loses its start, and any other name its end. */
function fitted(name: string, cells: number, isPath: boolean): string {
  const excess = widthOf(name) - cells;
  if (excess <= 0) return name;
  if (isPath) return `…${name.slice(positionOfCell(name, excess + 2, cellWidth).offset)}`;
  return `${name.slice(0, positionOfCell(name, Math.max(0, cells - 1), cellWidth).offset)}…`;
}

/** Lays the list out for one width of the screen. */
export class ListRows {
  private readonly commandWidth: number;
  private readonly columns: Column[];

  constructor(
    private readonly browser: Browser,
    private readonly width: number,
  ) {
    const { settings } = browser.workspace;
    this.commandWidth = settings.fileManagerCommandWidth;
    this.columns = columnsOf(settings);
    while (this.columns.length > 0 && this.nameWidth < NARROWEST_NAME) this.columns.pop();
  }

  headings(): FormRow {
    const { browser, columns } = this;
    const { order } = browser;
    const folders = FOLDER_PLACES[(FOLDER_PLACES.indexOf(order.folders) + 1) % FOLDER_PLACES.length] ?? '+';
    const place = { ...label(`Dir${order.folders}`, 'prompt'), click: () => browser.sort({ ...order, folders }) };
    const others = columns.flatMap(({ heading, sorts, width, atRight }) => [
      ...this.heading(heading, sorts, width, atRight),
      GAP,
    ]);
    const name = this.heading('Name', 'NAME', this.nameWidth - 'Dir+  '.length);
    return { items: [label('Cmd', 'prompt', this.commandWidth + 1), place, GAP, GAP, ...name, ...others] };
  }

  /** The row after the last entry counts them. */
  row(index: number): FormRow {
    const entry = this.browser.rows[index];
    if (!entry) return { items: index === this.browser.rows.length && this.browser.loaded ? this.tally() : [] };
    const command = this.commandField(entry);
    const room = this.commandWidth - command.width;
    const rest = entry.hit ? this.foundLine(entry, entry.hit) : this.facts(entry, Math.max(0, this.nameWidth + room));
    return { items: [command, GAP, ...rest], banded: isOnBand(index) };
  }

  /** With the blank that follows it. */
  private get nameWidth(): number {
    return this.columns.reduce((left, { width }) => left - width - 1, this.width - this.commandWidth - 1);
  }

  private heading(text: string, key: SortKey | undefined, width: number, atRight = false): FormText[] {
    const { browser } = this;
    const { order } = browser;
    const shown = label(key === order.key ? text + (order.descending ? '-' : '+') : text, 'prompt');
    const items = [
      { ...shown, click: key && (() => browser.sort(orderedBy(order, key))) },
      label('', 'text', Math.max(0, width - shown.text.length)),
    ];
    return atRight ? items.reverse() : items;
  }

  /** It grows with a long command, at the cost of the name. */
  private commandField(entry: Entry): FormField {
    const { typedCommands } = this.browser;
    const key = keyOf(entry);
    const text = typedCommands.get(key) ?? '';
    return {
      text,
      style: { role: text === '' ? 'number' : 'command' },
      width: Math.max(this.commandWidth, Math.min(widthOf(text) + 1, Math.floor(this.nameWidth / 1.5))),
      filler: isReadOnly(entry) && !entry.hit ? '.' : '_',
      set: (typed) => (typed.trim() === '' ? typedCommands.delete(key) : typedCommands.set(key, typed)),
    };
  }

  private facts(entry: Entry, nameWidth: number): (FormText | FormField)[] {
    const { browser } = this;
    const { kind, name, path, tab } = entry;
    const full = kind === 'folder' ? browser.workspace.paths.join(name, '') : tab?.modified ? `${name} *` : name;
    const text = fitted(full, nameWidth - 1, name === path);
    const headsLines = browser.source.kind === 'list' && browser.source.lines;
    const role =
      kind === 'folder' || headsLines
        ? 'prompt'
        : isFileList(entry)
          ? 'special'
          : kind === 'file' || tab
            ? 'text'
            : 'excluded';
    return [
      { ...label(text, role), click: () => clickOn(browser, entry) },
      label('', 'text', Math.max(0, nameWidth - widthOf(text))),
      ...this.columns.flatMap((column) => [cellOf(browser, column, entry), GAP]),
    ];
  }

  private foundLine(entry: Entry, { line, start, end, text, textStart }: Hit): FormText[] {
    const flat = text.replaceAll('\t', ' ');
    const [before, match] = [flat.slice(0, start - textStart), flat.slice(start - textStart, end - textStart)];
    const items: FormText[] = [
      label(`${String(line).padStart(6, '0')} `, 'number'),
      label(fitted((textStart > 0 ? '…' : '') + before, Math.floor(this.width * 0.6), true), 'text'),
      { text: match, style: { role: 'text', highlight: 'found' } },
      label(flat.slice(end - textStart), 'text'),
    ];
    return items.map((item) => ({ ...item, click: () => clickOn(this.browser, entry) }));
  }

  private tally(): FormText[] {
    const { tally, listing } = this.browser;
    const { forgotten = 0 } = listing.contents;
    const counts = [
      tally.folders > 0 && plural(tally.folders, 'Dir'),
      plural(tally.files, 'File'),
      tally.excluded > 0 && `${tally.excluded} Excluded`,
      forgotten > 0 && `${forgotten} Forgotten`,
    ];
    return [
      label('', 'text', this.commandWidth + 1),
      label(`-- End of List, ${counts.filter(Boolean).join(', ')} --`, 'banner'),
    ];
  }
}
