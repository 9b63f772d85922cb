import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';

const LINES = Array.from({ length: 200 }, (_, n) => `line ${n + 1}`);

async function topAfter(...commands: string[]) {
  const user = await editing(LINES);
  await user.do(...commands.map((command) => `> ${command}`));
  expect(user.message.severity).toBe('info');
  return user.edit.view.top;
}

it.each(['APPEND z .70 .72', 'ULINE .70', 'TAG :A .70', 'DELETE .70 .72', 'EXCLUDE .70 .72', 'LINE R .70'])(
  '%s brings its first line to the second row, from above or below',
  async (command) => {
    expect([await topAfter(command), await topAfter('DOWN 150', command)]).toEqual([69, 69]);
  },
);

it.each(['APPEND z ALL', 'APPEND z .60', 'APPEND z .10 .50'])(
  '%s leaves a screen that shows its work',
  async (command) => {
    expect(await topAfter('DOWN 50', command)).toBe(50);
  },
);

it.each(['LINE R .10', "SPLIT '10' P'1|0'", "JOIN P'10]'"])(
  '%s with TOP puts the line worked on at the top',
  async (command) => {
    expect(await topAfter(`${command} TOP`)).toBe(10);
  },
);
