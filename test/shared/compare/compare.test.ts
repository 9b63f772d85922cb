import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DIFF_DIALOG } from '../../../shared/compare/diff';
import { editing } from '../../support/editing';

const text = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
const comparing = (ours: string[], theirs: string[]) => editing(ours, { files: { 'other.txt': text(theirs) } });
const numbered = (count: number, word = 'line') => Array.from({ length: count }, (_, i) => `${word} ${i + 1}`);
const rows = (user) =>
  user.screen.slice(
    3,
    user.screen.findIndex((row) => row.includes('Bottom of Data')),
  );

describe('COMPARE', () => {
  it('labels our lines and shows theirs as information lines, leaving the file unmodified', async () => {
    const user = await comparing(['a', 'ours', 'b', 'extra'], ['first', 'a', 'theirs', 'b']);
    await user.do('> COMPARE other.txt');
    expect(rows(user)).toEqual([
      '====== first',
      '000001 a',
      '.OAAAA ours',
      '====== theirs',
      '000003 b',
      '.OAAAB extra',
    ]);
    expect(user.message?.text).toBe('3 differences: 2 lines only here, 2 only in other.txt');
    expect(user.edit.modified).toBe(false);
  });

  it('is one step of UNDO, and RESET removes its information lines', async () => {
    const user = await comparing(['a', 'b'], ['a', 'c']);
    await user.do('> COMPARE other.txt X 0', '> UNDO');
    expect(rows(user)).toEqual(['000001 a', '000002 b']);
    await user.do('> COMPARE other.txt', '> RESET');
    expect(rows(user)).toEqual(['000001 a', '.OAAAA b']);
  });

  it('lets MD adopt a line, which is then saved while the others are not', async () => {
    const user = await comparing(['a'], ['a', 'b', 'c']);
    await user.do('> COMPARE other.txt', '@2 MD');
    expect(user.edit.modified).toBe(true);
    await user.do('> SAVE');
    expect(user.read()).toBe('a\nb\n');
  });

  it('always shows both files: ours in the data lines, and theirs in the lines without a label', () => {
    const file = fc.array(fc.constantFrom('a', 'b', 'b ', '', '😀'), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(file, file, async (ours, theirs) => {
        const user = await comparing(ours, theirs);
        await user.do('> COMPARE other.txt', '> COMPARE other.txt X 1');
        const lines = [...user.edit.lines.each(user.edit.buffer.body)];
        expect(lines.filter(({ marks }) => !marks?.label).map((line) => line.text)).toEqual(theirs);
        await user.do('> RESET');
        expect(user.texts).toEqual(ours);
      }),
      { numRuns: 25 },
    );
  });

  it.for(['', '*', 'SESSION', 'case.txt'])('compares with the disk when given "%s"', async (name) => {
    const user = await editing(['a', 'b']);
    await user.do(`> COMPARE ${name}`);
    expect(user.message?.text).toBe('No differences from case.txt on the disk');
    await user.do('> CHANGE b c', `> COMPARE ${name}`);
    expect(rows(user)).toEqual(['000001 a', '.OAAAA c', '====== b']);
  });

  it.for([
    ['X', ['line 5', 'line 15', 12]],
    ['EXCLUDE 1', ['line 9', 'line 11', 4]],
    ['X 0', ['line 10', 'changed', 2]],
  ])('excludes what is the same but for some context, with %s', async ([operands, expected]) => {
    const user = await comparing(numbered(20), numbered(20).with(9, 'changed'));
    await user.do('> X ALL', `> COMPARE other.txt ${operands as string}`);
    const shown = user.texts.filter((_, i) => !user.lines[i].startsWith('x'));
    expect([shown[0], shown.at(-1), shown.length]).toEqual(expected);
  });

  it("takes the place of an earlier comparison, and keeps the user's labels and notes", async () => {
    const user = await comparing(['a', 'b', 'c', 'd'], ['d']);
    await user.do('@1 .OUTER', '> COMPARE other.txt', '@2 D', '@3 NOTE', '> COMPARE other.txt');
    expect(rows(user)).toEqual(['.OUTER a', '.OAAAA c', '000003 d', '=NOTE>']);
  });

  it('scrolls to the first difference, and LOCATE finds the next', async () => {
    const user = await comparing(numbered(300), numbered(300).with(99, 'x').with(199, 'y'));
    await user.do('> COMPARE other.txt');
    expect(user.screen.slice(2, 5)).toEqual(['000099 line 99', '.OAAAA line 100', '====== x']);
    await user.do('> LOCATE LABEL TOP', '> RLOC');
    expect(user.screen).toContain('.OAAAB line 200');
  });

  it('reads the other file under its own profile, and passes over the padding of fixed records', async () => {
    const user = await editing([], { name: 'seed.fb' });
    await user.do('> SOURCE EBCDIC', '> LRECL 4', '> EOL NONE');
    const records = Uint8Array.of(0xc1, 0x40, 0x40, 0x40, 0xc2, 0xc3, 0x40, 0x40);
    const next = await editing(['A', 'BC'], { folder: user.folder, files: { 'host.fb': records } });
    await next.do('> COMPARE host.fb');
    expect(next.message?.text).toBe('No differences from host.fb');
  });

  it.for([
    ['COMPARE missing.txt', /missing.txt does not exist/],
    ['COMPARE .', /folder/],
    ['COMPARE 3', /goes with X/],
    ['DIFF', /needs a window. In a script, use COMPARE/],
  ])('refuses %s', async ([command, cause]) => {
    const user = await editing(['a']);
    await user.do(`> ${command as string}`);
    expect(user.message).toEqual({ severity: 'error', text: expect.stringMatching(cause) });
  });

  it('gives only the numbers when more lines differ than it has labels', async () => {
    const user = await editing('a\n'.repeat(460_000), { files: { 'other.txt': 'b\n' } });
    await user.do('> COMPARE other.txt');
    expect(user.edit.message?.text).toBe('Too many differences to show: 460000 lines only here, 1 only in other.txt');
  });

  it('changes nothing when Esc stops it', async () => {
    let stop = () => {};
    const files = { 'other.txt': text(numbered(100_000, 'other')) };
    const user = await editing(numbered(100_000), { files, host: { pause: async () => stop() } });
    const before = user.edit.lines;
    stop = () => user.editor.stop();
    await user.do('> COMPARE other.txt');
    expect([user.edit.message?.text, user.edit.lines === before]).toEqual(['Stopped; nothing was changed', true]);
  });
});

describe('DIFF', () => {
  async function diffing(content) {
    const requests = [];
    const show = async (request) => void requests.push(request);
    const user = await editing(content, {
      features: [(workspace) => DIFF_DIALOG.supply(workspace, async () => ({ show }))],
    });
    return { user, requests };
  }

  it('shows the disk and the data lines, each record as one line', async () => {
    const { user, requests } = await diffing(['a', 'b']);
    await user.do("> CHANGE b X'0D'", '@1 NOTE', '> DIFF');
    expect(requests).toMatchObject([
      {
        theirs: { title: 'case.txt on the disk', text: 'a\nb' },
        ours: { title: 'case.txt in the editor', text: 'a\n␍' },
      },
    ]);
  });

  it('leaves a file that is too large to COMPARE', async () => {
    const { user, requests } = await diffing('a\n'.repeat(250_001));
    await user.do('> DIFF');
    expect([user.edit.message?.text, requests]).toEqual([expect.stringMatching(/too large.*COMPARE/), []]);
  });
});
