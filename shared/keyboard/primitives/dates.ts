import { pasteRows } from '../pasting';
import type { Primitive } from '../primitive';
import { store } from './clipboard';

function twoDigits(numbers: readonly number[], separator: string): string {
  return numbers.map((number) => String(number).padStart(2, '0')).join(separator);
}

function clock(now: Date, hour: number): string {
  return twoDigits([hour, now.getMinutes(), now.getSeconds()], ':');
}

function stamp(name: string, what: string, format: (now: Date) => string): Primitive[] {
  return [
    {
      name,
      summary: `Type ${what}`,
      text: () => format(new Date()),
      run: (key) => pasteRows(key, [format(new Date())]),
    },
    {
      name: `Clip${name}`,
      summary: `Put ${what} in the clipboard`,
      argument: 'clipboard',
      run: (key) => store(key, format(new Date())),
    },
  ];
}

export const DATES: readonly Primitive[] = [
  ...stamp('Date', "the date in the system's short form", (now) => now.toLocaleDateString()),
  ...stamp('ISODate', 'the date as YYYY-MM-DD', (now) =>
    twoDigits([now.getFullYear(), now.getMonth() + 1, now.getDate()], '-'),
  ),
  ...stamp(
    'Time',
    'the time as hh:mm:ss AM',
    (now) => `${clock(now, now.getHours() % 12 || 12)} ${now.getHours() < 12 ? 'AM' : 'PM'}`,
  ),
  ...stamp('ISOTime', 'the time as hh:mm:ss', (now) => clock(now, now.getHours())),
];
