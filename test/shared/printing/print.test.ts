import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOfRow, wrapRow } from '../../../shared/printing/pagination';
import type { Printout } from '../../../shared/printing/printout';
import { titleRow } from '../../../shared/printing/titles';
import { widthOf } from '../../../shared/screen/spans';
import { batch } from '../../support/batch';
import { editing } from '../../support/editing';
import { scratchFolder, writeFiles } from '../../support/folders';

/** Four rows of twenty columns. */
const SMALL = { fontSize: 12, leftMargin: 6, bottomMargin: 9.6, header: false, footer: false };

async function printing(content: string, setup: object = SMALL, name = 'case.txt') {
  const jobs: Printout[] = [];
  const questions: string[] = [];
  const session = await editing(content, {
    name,
    files: { 'home/print.json': JSON.stringify({ version: 1, paper: 'LETTER', ...setup }) },
    host: {
      printPages: async (printout) => jobs.push(printout) > 0,
      ask: async ({ text, choices }) => (questions.push(text), choices.at(-1)!),
    },
  });
  const pages = () => jobs.at(-1)?.pages.map(({ rows }) => rows.map(textOfRow));
  return Object.assign(session, { jobs, questions, pages });
}

describe('PRINT', () => {
  test('prints the whole file, without its special lines, a page at a time', async () => {
    const editor = await printing('a\nb\nc\nd\ne\n');
    await editor.do('@2 COLS', '> PRINT');
    expect(editor.pages()).toEqual([['a', 'b', 'c', 'd'], ['e']]);
    expect(editor.message?.text).toBe('Printed 5 lines on 2 pages to the printer');
  });

  test.each([
    [['> PRINT .2 .3'], ['b', 'c']],
    [['> PRINT 2 3 NUM'], ['000002 b', '000003 c']],
    [['@2 X', '> PRINT X'], ['b']],
    [
      ['@2 X', '> PRINT .ZF .ZL NX'],
      ['a', 'c'],
    ],
    [['@3 U', '> PRINT U'], ['c']],
    [
      ['@1 CC || @2 CC', '> PRINT'],
      ['a', 'b'],
    ],
  ])('%j chooses its lines', async (steps, rows) => {
    const editor = await printing('a\nb\nc\n');
    await editor.do(...steps);
    expect([editor.pages(), editor.edit.modified]).toEqual([[rows], false]);
  });

  test('NONUM overrides the set-up', async () => {
    const editor = await printing('a\n', { ...SMALL, numbers: true });
    await editor.do('> PRINT', '> PRINT NONUM');
    expect(editor.jobs.map(({ pages }) => textOfRow(pages[0]!.rows[0]!))).toEqual(['000001 a', 'a']);
  });

  test('a long line wraps beside the numbers, but trailing blanks do not; a tab goes to its stop', async () => {
    const editor = await printing(`abcdefghijkl日本\nx\ty${' '.repeat(70)}\n`);
    await editor.do('> PRINT NUM');
    expect(editor.pages()).toEqual([['000001 abcdefghijkl', '     + 日本', '000002 x       y']]);
  });

  test('without wrapping it says how many lines were cut', async () => {
    const editor = await printing(`${'x'.repeat(20)}\n${'y'.repeat(21)}\n${'z'.repeat(20)}日\n`, {
      ...SMALL,
      wrap: false,
    });
    await editor.do('> PRINT');
    expect(editor.pages()).toEqual([['x', 'y', 'z'].map((letter) => letter.repeat(20))]);
    expect(editor.message).toMatchObject({ severity: 'warning', text: expect.stringContaining('cut 2 lines') });
  });

  test('a =PAGE> line starts a page', async () => {
    const editor = await printing('\fa\nb\n\fc\n');
    await editor.do('> EOL AUTO', '> RELOAD FORCE', '> PRINT');
    expect(editor.pages()).toEqual([['a', 'b'], ['c']]);
  });

  test('ASA obeys column 1', async () => {
    const editor = await printing('1TITLE\n0a c\n+_b_d\n1next\n-far\n');
    await editor.do('> PRINT ASA');
    expect(editor.pages()).toEqual([
      ['TITLE', '', 'abcd'],
      ['next', '', '', 'far'],
    ]);
  });

  test("pens are printed, and a search's highlight is not", async () => {
    const editor = await printing('one two\n');
    await editor.do('> FIND one +RED', '> FIND two', '> PRINT');
    expect(editor.jobs[0]!.pages[0]!.rows[0]).toEqual([
      { text: 'one', role: 'text', pen: 'red' },
      { text: ' two', role: 'text' },
    ]);
  });

  test('headers and footers get the values of their codes, and a name is not read for codes', async () => {
    const titles = { headerLeft: '~f ^F ~x', headerCentre: '~#', headerRight: '~D ~t', footerLeft: '~P|~k(ISODate)' };
    const editor = await printing('a\n', { ...titles, footerRight: '' }, 'pay~#.jcl');
    utimesSync(join(editor.folder, 'pay~#.jcl'), 0, new Date(2012, 0, 13, 9, 10, 34));
    await editor.do('> PRINT');
    const { header, footer } = editor.jobs[0]!.pages[0]!;
    expect(header).toBe(`${'pay~# PAY~# jcl'.padEnd(49)}1${'2012-01-13 09:10:34'.padStart(50)}`);
    expect(footer?.split('|')).toEqual([editor.folder, expect.stringMatching(/^\d{4}-\d\d-\d\d$/)]);
  });

  test.each([
    ['a million lines', 'x\n'.repeat(1_000_000)],
    ['a line of ten million characters', 'x'.repeat(10_000_000)],
  ])('%s is refused', async (_name, content) => {
    const editor = await printing(content);
    await editor.do('> PRINT');
    expect([editor.message?.text, editor.jobs]).toEqual([expect.stringContaining('more than 500 pages'), []]);
  });

  test('it asks before it uses much paper', async () => {
    const editor = await printing('x\n'.repeat(404));
    await editor.do('> PRINT');
    expect([editor.questions, editor.jobs]).toEqual([[expect.stringContaining('Print 101 pages?')], []]);
  });

  test.each([
    ['PRINT X', 'No lines are selected'],
    ['PRINT SETUP NUM', 'no other operand'],
    ['PRINT out.pdf', 'only after PDF or TEXT'],
    ['PRINT TEXT case.txt REPLACE', 'is open in a tab'],
    ['PRINT TEXT home/print.json', 'Nothing was printed'],
  ])('%s is refused', async (command, message) => {
    const editor = await printing('a\n');
    await editor.do(`> ${command}`);
    expect(editor.message).toMatchObject({ severity: 'error', text: expect.stringContaining(message) });
    expect([editor.read(), JSON.parse(editor.read('home/print.json')).version]).toEqual(['a\n', 1]);
  });

  test('TEXT writes pages of one length, with form feeds between them', async () => {
    const titles = { header: true, footer: true, headerLeft: '', footerLeft: 'foot', footerRight: '' };
    const editor = await printing('a\nb\nc\nd\ne\n', { ...SMALL, ...titles, bottomMargin: 8.8 });
    await editor.do('> PRINT TEXT out.lst');
    const header = (page: number) => `Page ${page}`.padStart(20);
    expect(editor.read('out.lst').replaceAll('\r', '')).toBe(
      `${header(1)}\n\na\nb\nc\nd\n\nfoot\n\f${header(2)}\n\ne\n\n\n\n\nfoot\n`,
    );
  });

  test.each(['PRINT', 'PRINT PDF out'])('in a script %s says what can be done instead', async (command) => {
    const folder = scratchFolder();
    writeFiles(folder, { 'a.txt': 'a\n' });
    const { status, stderr } = await batch(folder, ['-c', command, 'a.txt']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('PRINT TEXT')]);
  });
});

test('(PrtScrnPrinter) prints each row of the screen on one row of the paper', async () => {
  const editor = await printing('text\n', {});
  await editor.editor.send({ type: 'resize', rows: 10, columns: 157 });
  const { screen } = editor;
  await editor.do('keys (PrtScrnPrinter)');
  expect(
    editor
      .pages()
      ?.flat()
      .map((row) => row.trimEnd()),
  ).toEqual(screen);
});

describe('PRINT SETUP', () => {
  async function fill(editor: Awaited<ReturnType<typeof printing>>, fields: Record<string, string>) {
    await editor.editor.send({ type: 'resize', rows: 30, columns: 80 });
    await editor.do('> PRINT SETUP');
    for (const [label, text] of Object.entries(fields)) {
      const row = editor.screen.findIndex((shown) => shown.startsWith(label));
      const modifiers = { shift: false, ctrl: false, alt: false };
      await editor.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row, cell: 18, modifiers });
      await editor.press('Escape');
      await editor.type(text);
    }
  }

  test('END stores what was typed, and the next PRINT uses it', async () => {
    const editor = await printing('a\n', {});
    await fill(editor, { Paper: 'a4', Orientation: 'l', Units: 'mm', 'Left margin': '25,4', 'Header left': 'Pay ~X' });
    await editor.press('F3');
    expect(JSON.parse(editor.read('home/print.json'))).toEqual({
      version: 1,
      paper: 'A4',
      orientation: 'LANDSCAPE',
      units: 'MM',
      leftMargin: 1,
      headerLeft: 'Pay ~X',
    });
    await editor.do('> PRINT');
    expect(editor.jobs[0]).toMatchObject({ sheet: { left: 72, columns: 135 } });
    expect(editor.jobs[0]!.pages[0]!.header).toMatch(/^Pay txt /);
  });

  test.each([
    [{ Paper: 'A' }, "Paper can't be"],
    [{ 'Font size': '99' }, '4 to 36 points'],
    [{ 'Top margin': '20' }, 'leave too little'],
    [{ 'Footer left': '~K(Nothing)' }, 'Nothing'],
  ])('%j keeps the form open, and CANCEL stores nothing', async (fields, message) => {
    const editor = await printing('a\n', {});
    const before = editor.read('home/print.json');
    await fill(editor, fields);
    await editor.press('F3');
    expect(editor.editor.workspace.active.message?.text).toContain(message);
    await editor.do('> CANCEL');
    expect([editor.tabs, editor.read('home/print.json')]).toEqual([['case.txt'], before]);
  });

  test("RESET brings the factory's values back", async () => {
    const editor = await printing('a\n');
    await editor.do('> PRINT SETUP', '> RESET', '> END', '> PRINT');
    expect(editor.jobs[0]!.sheet.fontSize).toBe(9);
  });
});

describe('laws', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '日', '😀'), maxLength: 60, size: 'max' });

  test('wrapping loses nothing, and no row is too wide', () => {
    fc.assert(
      fc.property(fc.array(text), fc.integer({ min: 2, max: 30 }), (texts, cells) => {
        const spans = texts.map((each) => ({ text: each, role: 'text' as const }));
        const rows = wrapRow(spans, cells).map(textOfRow);
        expect([rows.join(''), rows.filter((row) => widthOf(row) > cells)]).toEqual([texts.join(''), []]);
      }),
    );
  });

  test('a title fits the page, and keeps a short right part whole', () => {
    fc.assert(
      fc.property(text, text, fc.integer({ min: 24, max: 90 }), (left, centre, columns) => {
        const row = titleRow([left, centre, 'p 12'], columns);
        expect([widthOf(row), row.endsWith('p 12')]).toEqual([columns, true]);
      }),
    );
  });
});
