import { expect, it } from 'vitest';
import { writeFiles } from '../support/folders';
import { FIRST_ROW, openWindow } from './driver';

it('a macro talks in a pane, runs a shell command, and is stopped by Esc', async () => {
  const window = await openWindow({ 'a.txt': 'one\ntwo\n' });
  writeFiles(window.folder, {
    'home/macros/ASK.rexx': `address system 'echo What is your name?'; parse pull name
      address isredit; 'MACRO'; 'LINE 1 = (name)'; say 'Hello,' name`,
    'home/macros/SPIN.rexx': `address isredit; 'MACRO'; 'DELETE 1'; say 'Spinning'; do forever; end`,
    'home/macros/WAIT.rexx': `say 'Waiting'; address system '"${process.execPath}" -e "setTimeout(Date, 99000)"'`,
  });
  await window.command('ASK');
  await expect.poll(window.rows).toContain('What is your name?');
  await window.type('Ada');
  await window.press('Enter');
  await expect.poll(window.rows).toContain('Hello, Ada');
  expect(await window.text(FIRST_ROW)()).toBe('Ada');

  for (const [name, said] of Object.entries({ SPIN: 'Spinning', WAIT: 'Waiting' })) {
    await window.command(name);
    await expect.poll(window.rows).toContain(said);
    await window.press('Escape');
    await expect.poll(async () => (await window.rows())[1]).toContain('Stopped; nothing was changed');
    expect(await window.text(FIRST_ROW)()).toBe('Ada');
  }
});
