import { appendFileSync, existsSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { files } from '../../../electron/services/files';
import { eachInRanges, RangeWriter } from '../../../shared/state/ranges';
import { Flag, newLine } from '../../../shared/text/line';
import { Lines } from '../../../shared/text/lines';
import { editing } from '../../support/editing';

const numbered = (count: number) => Array.from({ length: count }, (_, n) => `line ${n + 1}`);
const again = (e: { folder: string }, name?: string) => editing(undefined, { folder: e.folder, name });
const stateFiles = ({ folder }: { folder: string }) =>
  readdirSync(join(folder, 'home/state')).map((name) => `home/state/${name}`);
const topNumber = ({ edit }: Awaited<ReturnType<typeof editing>>) => edit.lines.numberOf(edit.view.top);

async function labelled(...steps: string[]) {
  const e = await editing(numbered(3));
  await e.do('> STATE ON', '@2 .A', ...steps);
  return e;
}

describe('what comes back', () => {
  test('labels, tags, excluded and user lines, notes and pens do, and the file is not modified', async () => {
    const e = await editing(numbered(6));
    await e.do('> STATE ON', '@1 .A', '@1 :T || @2 :T', '@3 X2', '@5 U');
    e.edit.buffer.update(6, (line) => line.mark({ pens: '  ab' }));
    e.edit.buffer.insert(
      3,
      Lines.of([{ ...newLine('é "x"', 'note'), marks: { noteLetter: 'B' } }, newLine('two', 'note')]),
    );
    e.edit.buffer.insert(1, Lines.of([newLine('first', 'note')]));
    const all = (lines: Lines) =>
      Array.from(lines.each(), ({ text, flags, marks }) => [text, flags & ~(Flag.reached | Flag.found), { ...marks }]);
    const before = all(e.edit.lines);
    await e.do('> END');
    const next = await again(e);
    expect(all(next.edit.lines)).toEqual(before);
    expect([next.status.Mode, next.status.State]).toEqual(['Edit', 'S+']);
    await next.do('> UNDO');
    expect(all(next.edit.lines)).toEqual(before);
  });

  test('after CANCEL of changes, the STATE of the last save does', async () => {
    const e = await labelled('> SAVE', '@1 D', '> CANCEL');
    expect((await again(e)).lines[1]).toContain('.A');
  });

  test('it does when saving drops trailing blanks', async () => {
    const e = await editing(['one  ', 'two  ']);
    await e.do('> STATE ON', '> PRESERVE OFF', '@2 .A', '> SAVE', '> END');
    expect((await again(e)).lines[1]).toContain('.A');
  });

  test('each file of a multi-edit has its own', async () => {
    const e = await editing(['a1', 'a2'], { files: { 'b.txt': ['b1', 'b2'], 'c.txt': ['c1'] } });
    await e.do('> STATE ON', '> MEDIT b.txt c.txt', '@6 .B', '> END');
    expect(stateFiles(e).join()).not.toContain('c_txt');
    const next = await again(e);
    await next.do('> MEDIT b.txt', '> F b2 .B .B');
    expect(next.message?.severity).toBe('info');
    await next.do('> END');
    expect((await again(e, 'b.txt')).lines[1]).toContain('.B');
  });

  test.each(['RENAME', 'SAVEAS'])('it follows %s', async (command) => {
    const e = await labelled('> SAVE', `> ${command} "-new 'ü'.txt"`);
    expect((await again(e, "-new 'ü'.txt")).lines[1]).toContain('.A');
    expect(stateFiles(e)).toHaveLength(command === 'RENAME' ? 1 : 2);
  });

  test('RESTORE brings back that of the backup', async () => {
    const e = await labelled('> SAVE', '> BACKUP', '@2 D', '> SAVE', '> RESTORE');
    expect(e.lines[1]).toContain('.A');
  });
});

describe('what is not used', () => {
  test('STATE of a file that has changed is set aside with a warning', async () => {
    const e = await labelled('> END');
    writeFileSync(join(e.folder, 'case.txt'), 'line 2\nline 1\nline 3\n');
    const next = await again(e);
    expect(next.message?.text).toMatch(
      /^The STATE of case.txt is not used: the file has changed since; it is kept as /,
    );
    expect([next.lines.join(), next.status.State]).toEqual([expect.not.stringContaining('.A'), 'S-']);
  });

  test.each([
    ['cut short', (text: string) => text.slice(0, 30)],
    ['with a wrong range', (text: string) => text.replace('"excluded": ""', '"excluded": "1 2-x"')],
    ['with a wrong label', (text: string) => text.replace('.A', 'A')],
  ])('STATE %s does not keep the file from opening', async (_, spoil) => {
    const e = await labelled('> END');
    const [file = ''] = stateFiles(e);
    writeFileSync(join(e.folder, file), spoil(e.read(file)));
    const next = await again(e);
    expect([next.message?.severity, next.lines]).toEqual(['warning', numbered(3).map((text) => `|${text}|`)]);
  });

  test('STATE of a later version is left alone', async () => {
    const e = await labelled('> END');
    const [file = ''] = stateFiles(e);
    const later = e.read(file).replace('"version": 1', '"version": 2');
    writeFileSync(join(e.folder, file), later);
    await (await again(e)).do('> SAVE', '> END');
    expect(e.read(file)).toBe(later);
  });

  test.each([
    ['STATE CREATE', 'FEW', ['> STATE CREATE']],
    ['STATE CREATE with unsaved changes', 'FEW', ['@1 D', '> STATE CREATE']],
    ['STATE DELETE', 'MOST', ['> STATE DELETE']],
    ['a save after STATE was turned on', 'OFF', ['> STATE ON', '@1 .B', '> SAVE']],
    ['RENAME', 'ON', ['> RENAME other.txt']],
  ])('%s leaves STATE of a later version alone, and says so', async (_, mode, steps) => {
    const e = await labelled('> SAVE', `> STATE ${mode}`);
    const [file = ''] = stateFiles(e);
    const later = '{ "version": 2, "marks": [] }';
    writeFileSync(join(e.folder, file), later);
    const next = await again(e);
    await next.do(...steps);
    expect(next.message?.text).toContain('is from a later Greenbar, and is left alone');
    expect(stateFiles(e).map((name) => e.read(name))).toEqual([later]);
  });

  test('a profile that a later Greenbar has stored meanwhile is left alone', async () => {
    const e = await labelled();
    const later = '{ "version": 2 }';
    writeFileSync(join(e.folder, 'home/profiles/TXT.json'), later);
    await e.do('> PROFILE RESET');
    expect([e.message?.severity, e.read('home/profiles/TXT.json')]).toEqual(['error', later]);
  });

  test('under STATE OFF the folder is neither read nor written', async () => {
    const first = await editing(['a']);
    const read: string[] = [];
    const e = await editing(undefined, {
      folder: first.folder,
      host: { readFile: (path) => (read.push(path), first.host.readFile(path)) },
    });
    await e.do('@1 .A', '> SAVE', '> END');
    expect([read.filter((path) => path.includes('/state/')), existsSync(join(e.folder, 'home/state'))]).toEqual([
      [],
      false,
    ]);
  });

  test('old STATE goes only when its file has gone', async () => {
    const e = await editing(['a'], { files: { 'b.txt': ['b'], 'c.txt': ['c'] } });
    await e.do('> STATE ON', '> EDIT b.txt', '> EXIT');
    for (const file of stateFiles(e)) utimesSync(join(e.folder, file), 0, 0);
    rmSync(join(e.folder, 'b.txt'));
    await (await again(e, 'c.txt')).do('> END');
    expect(stateFiles(e).map((file) => /(\w+)_txt/.exec(file)?.[1])).toEqual(['c', 'case']);
  });
});

describe('MOST and FEW', () => {
  test('under MOST, STATE DELETE excepts a file for good', async () => {
    const e = await labelled('> STATE MOST', '> SAVE', '> STATE DELETE', '> END');
    await (await again(e)).do('@1 .B', '> END');
    expect((await again(e)).lines.join()).not.toMatch(/\.[AB]/);
  });

  test('under FEW, only a file with STATE CREATE has any', async () => {
    const e = await labelled('> STATS FEW', '> END');
    const second = await again(e);
    expect(second.status.State).toBe('S-');
    await second.do('> STATE CREATE', '@1 .B', '> END');
    expect((await again(e)).lines[0]).toContain('.B');
  });

  test.each([
    ['DELETE', 'MOST'],
    ['CREATE', 'FEW'],
  ])('STATE %s needs %s', async (operand, needed) => {
    expect((await labelled(`> STATE ${operand}`)).message?.text).toBe(`STATE ${operand} needs STATE ${needed}`);
  });
});

describe('START', () => {
  test.each([
    ['PRIOR', 50],
    ['FIRST', 0],
    ['LABEL', 20],
    ['NEW', 200],
    ['LAST', 161],
  ])('%s opens with line %i at the top', async (start, top) => {
    const e = await editing(numbered(200));
    await e.do('> STATE ON', `> START ${start}`, '@20 .START', '> TOP', '> DOWN 50', '> END');
    expect(topNumber(await again(e))).toBe(top);
  });

  test('NEW opens a file that has grown at its former end', async () => {
    const e = await labelled('> START NEW', '> END');
    appendFileSync(join(e.folder, 'case.txt'), 'more\nand more\n');
    const next = await again(e);
    expect([topNumber(next), next.lines[1]]).toEqual([3, expect.stringContaining('.A')]);
  });

  test('LABEL is refused under STATE OFF', async () => {
    const e = await editing(['a']);
    await e.do('> START LABEL');
    expect(e.message?.text).toBe('START LABEL needs STATE ON');
  });
});

describe('ranges', () => {
  const write = (numbers: Iterable<number>) => {
    const writer = new RangeWriter();
    for (const number of numbers) writer.add(number);
    return String(writer);
  };

  test('a million lines, or every third of them, take a few characters', () => {
    const million = Array.from({ length: 1_000_000 }, (_, n) => n + 1);
    expect([write(million), write(million.filter((n) => n % 3 === 0))]).toEqual(['1-1000000', '3-999999/3']);
  });

  test('any set of lines reads back as it was written', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 40 }), { maxLength: 40 }), (numbers) => {
        const [sorted, read] = [numbers.sort((a, b) => a - b), [] as number[]];
        eachInRanges(write(sorted), 40, (number) => read.push(number));
        expect(read).toEqual(sorted);
      }),
    );
  });
});

test('Esc that comes once the file is written does not keep its STATE from being stored', async () => {
  const writeFile: typeof files.writeFile = async (path, parts) => {
    await files.writeFile(path, parts);
    if (path.endsWith('case.txt')) first.editor.stop();
  };
  const first = await editing(numbered(3), { host: { writeFile } });
  await first.do('> STATE ON', '> CHANGE line row', '@2 X', '> SAVE');
  expect([first.message?.text, (await again(first)).lines[1]]).toEqual(['Saved case.txt, 3 lines', 'x|line 2|']);
});
