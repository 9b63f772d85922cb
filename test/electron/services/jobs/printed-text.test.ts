import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PrintedText } from '../../../../electron/services/jobs/printed-text';
import { scratchFolder } from '../../../support/folders';

test("a printer's capture stays within two files, and its offsets go on counting", async () => {
  const folder = scratchFolder();
  const printed = new PrintedText(join(folder, 'printer.txt'), 20);
  let all = '';
  for (let line = 0; line < 30; line++) {
    printed.append(`line ${line}\n`);
    all += `line ${line}\n`;
    const offset = Math.max(0, all.length - 20);
    expect([await printed.end(), await printed.read(offset)]).toEqual([
      all.length,
      { text: all.slice(offset), from: offset },
    ]);
  }
  expect(readdirSync(folder).sort()).toEqual(['printer.old.txt', 'printer.txt']);
  const kept = readdirSync(folder).reduce((size, name) => size + statSync(join(folder, name)).size, 0);
  expect(kept).toBeLessThan(2 * 28);
  expect(await printed.read(0)).toEqual({ text: all.slice(-kept), from: all.length - kept });
});
