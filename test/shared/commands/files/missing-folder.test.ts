import { existsSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { answering } from './answering';

const WAYS = ['EDIT x/y/b.txt; COPY ../../case.txt; SAVE', 'SAVEAS x/y/b.txt', 'CREATE x/y/b.txt ALL'];

it.for(WAYS)('%s makes the folder if the user agrees', async (command) => {
  const user = await editing(['a'], { host: answering('Make the folder') });
  await user.do(`> ${command}`);
  expect(user.read('x/y/b.txt')).toBe(`a${EOL}`);
});

it.for(WAYS)('%s makes nothing if the user declines', async (command) => {
  const user = await editing(['a'], { host: answering('Keep editing') });
  await user.do(`> ${command}`);
  expect([existsSync(join(user.folder, 'x')), user.texts]).toEqual([false, ['a']]);
  expect(user.message?.text).toMatch(/y does not exist, so nothing was written$/);
});
