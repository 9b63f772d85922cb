import { expect } from 'vitest';
import { editing } from '../../../support/editing';

/** A sentence, the file, the steps, and the lines that result. `~` parts lines, and marks end in `|`. */
export type Example = [sentence: string, file: string, steps: string[], result: string];

const withBars = (line: string) => (line.includes('|') ? `${line}|` : `|${line}|`);

export async function expectResult(_sentence: string, file: string, steps: string[], result: string) {
  const user = await editing(file.split('~'));
  await user.do(...steps);
  expect(user.message?.severity, user.message?.text).not.toBe('error');
  expect(user.lines).toEqual(result.split('~').map(withBars));
}

export async function expectRefusal(command: string, cause: string) {
  const user = await editing(['b  1', 'a  2', 'a  2']);
  await user.do(`> ${command}`);
  expect(user.message).toEqual({ severity: 'error', text: expect.stringContaining(cause) });
  expect(user.lines).toEqual(['|b  1|', '|a  2|', '|a  2|']);
}

/** The pens of each data line: `d` is RED, `a` BLUE. */
export function pensOf({ edit }) {
  return [...edit.lines.each(edit.buffer.body)].map(({ marks }) => marks?.pens ?? '');
}
