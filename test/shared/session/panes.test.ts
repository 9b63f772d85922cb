import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';

const numbered = Array.from({ length: 100 }, (_, i) => `line ${i + 1}`);
const modifiers = { shift: false, ctrl: false, alt: false };

describe('SPLITSCR', () => {
  it('shows two places of one file, and an edit in both', async () => {
    const user = await editing(numbered);
    await user.do('> SPLITSCR', '> CHANGE ALL line row; RESET; DOWN 50');
    expect([user.screen[3], user.screen[21], user.screen[24]]).toEqual([
      '000001 row 1',
      '─'.repeat(90),
      '000050 row 50',
    ]);
  });

  it('names two files on the rule between them', async () => {
    const user = await editing(['a'], { files: { 'b.txt': ['b'] } });
    await user.do('> SPLITSCR b.txt', '> SWAP');
    expect(user.screen[21]).toBe('── ↑ case.txt ── ↓ b.txt '.padEnd(90, '─'));
  });

  it("draws a file's MARK lines in its own pane, wherever the focus is", async () => {
    const user = await editing(['a'], { files: { 'b.jcl': ['b'] } });
    await user.do('@1 MARK', 'keys [  *](Enter)', '> SPLITSCR b.jcl');
    const marks = [{ cell: 9, row: 2, rows: 19 }];
    expect(user.editor.screen().columnMarks).toEqual(marks);
    await user.do('> SWAP');
    expect(user.editor.screen().columnMarks).toEqual(marks);
  });

  it('scrolls the pane under the pointer with the wheel, and the focus stays', async () => {
    const user = await editing(numbered);
    await user.do('> SPLITSCR');
    await user.editor.send({ type: 'wheel', rows: 10, columns: 0, at: { row: 5, cell: 20 } });
    await user.editor.send({ type: 'wheel', rows: 3, columns: 0, at: { row: 30, cell: 20 } });
    expect([user.screen[2], user.screen[24]]).toEqual(['000010 line 10', '000003 line 3']);
    expect(user.editor.screen().cursor?.row).toBe(22);
  });

  it('keeps each view on its lines when the other inserts above them', async () => {
    const user = await editing(numbered);
    await user.do('> DOWN 50', '> SPLITSCR', '> TOP', '@1 R3');
    expect(user.screen[2]).toBe('000053 line 50');
  });

  it('shows two files side by side, and a click moves the focus', async () => {
    const user = await editing(['left'], { files: { 'b.txt': ['right'] } });
    await user.do('> SPLITSCR VERTICAL b.txt');
    expect(user.screen[3]).toBe(`${'000001 left'.padEnd(45)}│000001 right`);
    await user.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row: 3, cell: 7, modifiers });
    await user.type('L');
    await user.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row: 3, cell: 53, modifiers });
    await user.type('R');
    expect(user.screen[3]).toBe(`${'000001 Left'.padEnd(45)}│000001 Right`);
    expect(user.editor.screen().cursor).toMatchObject({ row: 3, cell: 54 });
  });

  it.for(['SPLITSCR OFF', 'CANCEL'])('ends with %s', async (command) => {
    const user = await editing(['left'], { files: { 'b.txt': ['right'] } });
    await user.do('> SPLITSCR b.txt', `> ${command}`);
    expect(user.screen.filter((row) => row.startsWith('Command >'))).toHaveLength(1);
    expect(user.texts).toEqual([command === 'CANCEL' ? 'left' : 'right']);
  });
});

describe('a command that waits for the user', () => {
  it('lets keys through, and goes on before the next of them', async () => {
    const user = await editing(['a']);
    const { workspace } = user.editor;
    const order: string[] = [];
    let answer;
    await workspace.perform(async () => {
      order.push(await workspace.waitForUser(workspace.active, (give) => (answer = give)));
    });
    await Promise.all([workspace.perform(() => answer('answered')), workspace.perform(() => void order.push('next'))]);
    expect([order, workspace.modal]).toEqual([['answered', 'next'], undefined]);
  });
});
