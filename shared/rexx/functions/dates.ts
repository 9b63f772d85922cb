// A day is counted from 1 January 1970, in the Gregorian calendar.
import type { Call, Family } from './call';
import { DAY_MS, localMilliseconds, padded } from './clock';

const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
/** DATE('B') of 1 January 1970. */
const BASE_1970 = 719_162;

/** The order of the fields and their usual separator. `Y` has four digits, `y` two, and `M` is the month's name. */
const LAYOUTS: Readonly<Record<string, readonly [string, string]>> = {
  E: ['dmy', '/'],
  I: ['Ymd', '-'],
  N: ['DMY', ' '],
  O: ['ymd', '/'],
  S: ['Ymd', ''],
  U: ['mdy', '/'],
};
const FIELDS: Readonly<Record<string, string>> = {
  d: '(?<day>\\d\\d)',
  D: '(?<day>\\d\\d?)',
  m: '(?<month>\\d\\d)',
  M: '(?<name>[A-Z][a-z]{2})',
  y: '(?<year>\\d\\d)',
  Y: '(?<year>\\d{4})',
};

function dayOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;
}

function yearOf(day: number): number {
  return new Date(day * DAY_MS).getUTCFullYear();
}

function write(day: number, option: string, separator: string | undefined): string {
  const date = new Date(day * DAY_MS);
  const year = date.getUTCFullYear();
  const month = MONTHS.split(' ')[date.getUTCMonth()]!;
  const dayInYear = day - dayOf(year, 1, 0);
  const layout = LAYOUTS[option];
  if (layout) {
    const fields: Record<string, string> = {
      d: padded(date.getUTCDate()),
      D: `${date.getUTCDate()}`,
      m: padded(date.getUTCMonth() + 1),
      M: month.slice(0, 3),
      y: padded(year % 100),
      Y: padded(year, 4),
    };
    return Array.from(layout[0], (field) => fields[field]).join(separator ?? layout[1]);
  }
  if (option === 'B') return `${day + BASE_1970}`;
  if (option === 'C') return `${day - dayOf(year - (year % 100), 1, 0)}`;
  if (option === 'D') return `${dayInYear}`;
  if (option === 'J') return padded(year % 100) + padded(dayInYear, 3);
  if (option === 'T') return `${day * 86_400}`;
  return option === 'M' ? month : WEEKDAYS.split(' ')[date.getUTCDay()]!;
}

/** Two digits mean a year from 50 before this one to 49 after it. */
function fullYear(digits: string, thisYear: number): number {
  const earliest = thisYear - 50;
  return digits.length > 2 ? Number(digits) : earliest + ((Number(digits) - (earliest % 100) + 100) % 100);
}

function readFields(string: string, order: string, separator: string, thisYear: number): number | undefined {
  const between = separator === '' ? '' : `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const found = new RegExp(`^${Array.from(order, (field) => FIELDS[field]).join(between)}$`).exec(string)?.groups;
  if (!found) return undefined;
  const { name, year = '' } = found;
  const month = name ? MONTHS.split(' ').findIndex((each) => each.startsWith(name)) + 1 : Number(found['month']);
  const day = dayOf(fullYear(year, thisYear), month, Number(found['day']));
  return new Date(day * DAY_MS).getUTCMonth() + 1 === month ? day : undefined;
}

function read(string: string, option: string, separator: string | undefined, thisYear: number): number | undefined {
  const layout = LAYOUTS[option];
  if (layout) return readFields(string, layout[0], separator ?? layout[1], thisYear);
  if (option === 'T') return /^-?\d+$/.test(string) ? Math.floor(Number(string) / 86_400) : undefined;
  if (!(option === 'J' ? /^\d{5}$/ : /^\d+$/).test(string)) return undefined;
  if (option === 'B') return Number(string) - BASE_1970;
  if (option === 'C') {
    const century = thisYear - (thisYear % 100);
    const day = dayOf(century, 1, Number(string));
    return yearOf(day) >= century && yearOf(day) < century + 100 ? day : undefined;
  }
  const year = option === 'J' ? fullYear(string.slice(0, 2), thisYear) : thisYear;
  const day = dayOf(year, 1, Number(option === 'J' ? string.slice(2) : string));
  return yearOf(day) === year ? day : undefined;
}

/** TSO/E's fourth and fifth arguments: one character that is no letter or digit, or none. */
function separatorOf(call: Call, index: number, option: string): string | undefined {
  if (!call.has(index)) return undefined;
  if (!LAYOUTS[option]) throw call.error(29, option);
  if (!/^[^a-zA-Z\d]?$/.test(call.text(index))) throw call.badArgument(23, index);
  return call.text(index);
}

function date(call: Call): string {
  const option = call.option(0, 'NBCDEIJMOSTUW');
  const inputOption = call.option(2, 'NBCDEIJOSTU');
  const now = localMilliseconds(call.frame);
  const today = Math.floor(now / DAY_MS);
  if (!call.has(1) && (call.has(2) || call.has(4))) throw call.error(5, 2);
  if (!call.has(1) && option === 'T') return `${Math.floor(now / 1000)}`;
  const day = call.has(1) ? read(call.text(1), inputOption, separatorOf(call, 4, inputOption), yearOf(today)) : today;
  if (day === undefined) throw call.error(19, call.text(1), inputOption);
  if (!(yearOf(day) >= 1 && yearOf(day) <= 9999)) throw call.error(18);
  return write(day, option, separatorOf(call, 3, option));
}

export const DATES: Family = { DATE: [0, 5, date] };
