import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { batch } from '../../support/batch';
import { scratchFolder, writeFiles } from '../../support/folders';

const page = readFileSync(new URL('../../../docs/panels.md', import.meta.url), 'utf8');
const files = Array.from(page.matchAll(/^`(\w+\.\w+)`\n\n```\w*\n([^]*?)```/gm), ([, name, text]) => [
  `home/macros/${name}`,
  text,
]);
const [saving = [], printing = []] = Array.from(page.matchAll(/^greenbar-batch (.*)/gm), ([, line = '']) =>
  Array.from(line.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word),
);

test("the manual's example stamps a file, and explains a wrong ticket", async () => {
  const folder = scratchFolder();
  writeFiles(folder, { ...Object.fromEntries(files), 'notes.txt': 'one\n' });
  expect((await batch(folder, saving)).status).toBe(0);
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('one\n* Changed for AB-123\n');
  expect((await batch(folder, printing)).stdout).toMatch(/Stamp this file[^]*Not a ticket[^]*digits; OOPS is/);
});
