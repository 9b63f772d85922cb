import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compressTabs, expandTabs } from '../../../shared/commands/text/tab-characters';
import { editing } from '../../support/editing';

describe('tab characters', () => {
  it('EXPAND and COMPRESS go by the stops that TABDEF sets for the type of file', async () => {
    const it = await editing('A\tMVC\tX,Y Z\n', { name: 'p.asm' });
    await it.do('> TABDEF', '> EXPAND');
    expect(it.texts).toEqual(['A        MVC   X,Y Z']);
    await it.do('> COMPRESS');
    expect(it.texts).toEqual(['A\tMVC\tX,Y Z']);
  });

  it('EXPAND keeps to a range, and without stops uses those of the screen', async () => {
    const it = await editing('😀\tb\n\tc\n');
    await it.do('> EXPAND .1 .1');
    expect(it.texts).toEqual(['😀       b', '\tc']);
  });

  it('compressing moves no character', () => {
    const text = fc.array(fc.constantFrom(' ', ' ', ' ', '\t', 'a', '😀')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, fc.integer({ min: 1, max: 5 }), (line, size) => {
        const nextStop = (column: number) => column + size - ((column - 1) % size);
        expect(expandTabs(nextStop)(compressTabs(nextStop)(line))).toBe(expandTabs(nextStop)(line));
      }),
    );
  });
});

describe('MOVE', () => {
  async function moved() {
    const trashed: string[] = [];
    const trashFile = async (path: string) => void trashed.push(basename(path));
    const it = await editing('a\n', { files: { 'b.txt': 'b\n' }, host: { trashFile } });
    await it.do('@1 A || > MOVE b.txt');
    return { it, trashed };
  }

  it('sends the file to the trash only when the lines are saved', async () => {
    const { it, trashed } = await moved();
    expect(trashed).toEqual([]);
    await it.do('> SAVE', '> SAVE');
    expect([it.read(), trashed]).toEqual(['a\nb\n', ['b.txt']]);
  });

  it.each([[['> UNDO', '> C a x', '> SAVE']], [['> UNDO;SAVE']], [['> RELOAD FORCE', '> C a x;SAVE']], [['> CANCEL']]])(
    'leaves the file after %s',
    async (steps) => {
      const { it, trashed } = await moved();
      await it.do(...steps);
      expect(trashed).toEqual([]);
    },
  );

  it('leaves a file that has changed since', async () => {
    const { it, trashed } = await moved();
    writeFileSync(join(it.folder, 'b.txt'), 'newer\n');
    await it.do('> SAVE');
    expect([trashed, it.message?.text]).toEqual([[], expect.stringContaining('b.txt has changed')]);
  });

  it("refuses the tab's own file", async () => {
    const { it } = await moved();
    await it.do('> MOVE case.txt AFTER .ZL');
    expect([it.texts, it.message?.severity]).toEqual([['a', 'b'], 'error']);
  });
});
