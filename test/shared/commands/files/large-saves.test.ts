import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { files } from '../../../../electron/services/files';
import type { Host } from '../../../../shared/host';
import { batchesOf } from '../../../../shared/session/file-parts';
import { editing } from '../../../support/editing';

const LINES = Array.from({ length: 40_000 }, (_, i) => `${i} ${i % 7 ? 'keep' : 'OLD'} é`.padEnd(80, '.'));
const OLD = `${LINES.join('\n')}\n`;

/** Something happens when the first batch of a save has been made. */
const midway = (happen: () => void): Partial<Host> => ({
  writeFile: (path, parts) =>
    files.writeFile(path, async function* () {
      let batches = 0;
      for await (const batch of batchesOf(parts)) {
        if (++batches === 1 && path.endsWith('case.txt')) happen();
        yield batch;
      }
    }),
});

describe('a save of several batches', () => {
  const others = (folder: string) => fs.readdirSync(folder).filter((name) => name !== 'home' && name !== 'case.txt');

  it('writes every byte, and knows its own file again after a touch', async () => {
    const user = await editing(OLD);
    await user.do('> CHANGE ALL OLD NEW', '> SAVE');
    expect(user.read() === OLD.replaceAll('OLD', 'NEW')).toBe(true);
    fs.utimesSync(join(user.folder, 'case.txt'), 1, 1);
    await user.do('> UNDO', '> SAVE');
    expect([user.message?.text, user.read() === OLD]).toEqual(['Saved case.txt, 40000 lines', true]);
  });

  it('leaves the file alone when its last line does not fit', async () => {
    const user = await editing(`${OLD}林\n`);
    await user.do('> SOURCE ANSI CONVERT', '> SAVE');
    expect(user.message?.text).toMatch(/^Line 40001 has 林/);
    expect([user.read() === `${OLD}林\n`, others(user.folder)]).toEqual([true, []]);
  });

  it('is stopped by Esc with nothing changed', async () => {
    const user = await editing(OLD, { host: midway(() => user.editor.stop()) });
    await user.do('> CHANGE ALL OLD NEW', '> SAVE');
    expect([user.message?.text, user.edit.modified]).toEqual(['Stopped; nothing was changed', true]);
    expect([user.read() === OLD, others(user.folder)]).toEqual([true, []]);
  });

  it('does not write over what another program wrote meanwhile', async () => {
    const user = await editing(OLD, {
      host: midway(() => fs.writeFileSync(join(user.folder, 'case.txt'), 'theirs\n')),
    });
    await user.do('> CHANGE ALL OLD NEW', '> SAVE');
    expect(user.message?.text).toContain('changed by another program');
    expect([user.read(), others(user.folder)]).toEqual(['theirs\n', []]);
  });
});
