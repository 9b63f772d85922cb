import { expect } from 'vitest';
import { editing } from '../../../support/editing';

/** What is checked, the file, the steps, and the lines that result. A data line with no marks is written without bars. */
export type Example = [name: string, file: string[], steps: string[], lines: string[]];

/** What is checked, the file, the steps, and a part of the last step's error message. */
export type Refused = [name: string, file: string[], steps: string[], message: string];

export const bare = (lines: string[]) => lines.map((line) => line.replace(/^\|(.*)\|$/su, '$1'));

export async function expectExample([, file, steps, lines]: Example) {
  const user = await editing(file);
  await user.do(...steps);
  expect(user.message?.severity, user.message?.text).not.toBe('error');
  expect(bare(user.lines)).toEqual(lines);
}

export async function expectRefused([, file, steps, message]: Refused) {
  const user = await editing(file);
  await user.do(...steps.slice(0, -1));
  const before = user.lines;
  await user.do(...steps.slice(-1));
  expect(user.message).toEqual({ severity: 'error', text: expect.stringContaining(message) });
  expect(user.lines).toEqual(before);
}

/** The step that types a command on a row, and presses Enter with the cursor in that row's text. */
export const atCursor = (command: string, row: number, column: number) => [
  `keys (FirstLineCmd)${'(NewLine)'.repeat(row)}[${command}]`,
  `at ${row} ${column}`,
  'keys (Enter)',
];
