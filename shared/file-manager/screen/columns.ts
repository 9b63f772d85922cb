// The columns that may follow the name.

import type { FormField, FormText } from '../../screen/form-tab';
import type { Settings } from '../../session/settings';
import type { Browser } from '../browser';
import type { Entry } from '../entry';
import { formatPermissions } from '../permissions';
import { extensionOf, type SortKey } from '../sorting';

export const COLUMN_NAMES = [
  'EXT',
  'DATE',
  'DATETIME',
  'SIZESHORT',
  'SIZELONG',
  'LINES',
  'NOTE',
  'PERMISSIONS',
] as const;

export interface Column {
  readonly heading: string;
  /** In cells, without the blank that follows. */
  readonly width: number;
  readonly atRight?: boolean;
  readonly sorts?: SortKey;
  text(entry: Entry, browser: Browser): string;
}

const two = (number: number): string => String(number).padStart(2, '0');
const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

function dateOf({ modified }: Entry, withTime: boolean): string {
  const date = new Date(modified);
  const day = `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  return modified === 0 ? '' : withTime ? `${day}  ${two(date.getHours())}:${two(date.getMinutes())}` : day;
}

function shortSize(size: number): string {
  let [amount, unit] = [size, 0];
  for (; amount >= 999.95; unit++) amount /= 1024;
  return unit === 0 ? String(size) : `${amount.toFixed(1)}${'KMGTP'[unit - 1]}`;
}

function sizeColumn(width: number, format: (size: number) => string): Column {
  return {
    heading: 'Size',
    width,
    atRight: true,
    sorts: 'SIZE',
    text: ({ kind, size }) => (kind === 'file' ? format(size) : ''),
  };
}

function lineCount({ path, modified }: Entry, { lineCounts }: Browser): string {
  const known = lineCounts.get(path);
  return known?.modified === modified ? grouped(known.count) : '';
}

export function columnsOf({ fileManagerColumns, noteWidth }: Settings): Column[] {
  const columns: Record<(typeof COLUMN_NAMES)[number], Column> = {
    EXT: { heading: 'Ext', width: 8, sorts: 'EXT', text: extensionOf },
    DATE: { heading: 'Date', width: 10, sorts: 'DATE', text: (entry) => dateOf(entry, false) },
    DATETIME: { heading: 'Date', width: 17, sorts: 'DATE', text: (entry) => dateOf(entry, true) },
    SIZESHORT: sizeColumn(7, shortSize),
    SIZELONG: sizeColumn(16, grouped),
    LINES: { heading: 'Lines', width: 11, atRight: true, text: lineCount },
    NOTE: { heading: 'Note', width: noteWidth, sorts: 'NOTE', text: ({ note }) => note ?? '' },
    PERMISSIONS: {
      heading: 'Perms',
      width: 9,
      text: ({ mode, modified }) => (modified === 0 ? '' : formatPermissions(mode)),
    },
  };
  return fileManagerColumns
    .split(',')
    .flatMap((name) => (name in columns ? columns[name as keyof typeof columns] : []));
}

const STARTED = Date.now();
const YESTERDAY = new Date(STARTED).setHours(-24, 0, 0, 0);
const LONGEST_NOTE = 255;

export function cellOf(browser: Browser, column: Column, entry: Entry): FormText | FormField {
  const { width, sorts } = column;
  const { typedNotes, source, order, workspace } = browser;
  const text = column.text(entry, browser);
  if (sorts === 'NOTE' && source.kind === 'list') {
    const set = (note: string): void => void typedNotes.set(entry.path, note);
    return { text: typedNotes.get(entry.path) ?? text, style: { role: 'note' }, width, limit: LONGEST_NOTE, set };
  }
  const fresh = sorts === 'DATE' && workspace.settings.highlightDates && entry.modified >= YESTERDAY;
  const role = fresh ? (entry.modified >= STARTED ? 'flag' : 'special') : sorts === order.key ? 'text' : 'number';
  return { text: column.atRight ? text.padStart(width) : text, style: { role }, width };
}
