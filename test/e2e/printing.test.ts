import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { openWindow, type Driver } from './driver';

const message = (window: Driver) => async () => (await window.rows())[1];
const setup = (fields: object) => ({ 'home/print.json': JSON.stringify({ version: 1, paper: 'LETTER', ...fields }) });

/** Each page's size in points, and its rows of text from the top down, with single blanks. */
async function readPdf(path: string) {
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path)));
  const readPage = async (number: number) => {
    const page = await pdf.getPage(number);
    const rows = new Map<number, string>();
    for (const item of (await page.getTextContent()).items) {
      if (!('str' in item)) continue;
      const y = Math.round(item.transform[5]);
      rows.set(y, `${rows.get(y) ?? ''} ${item.str}`.replace(/ +/g, ' ').trim());
    }
    const texts = [...rows].sort(([a], [b]) => b - a).map(([, text]) => text);
    return { size: page.view.slice(2).map(Math.round), rows: texts.filter(Boolean) };
  };
  return Promise.all(Array.from({ length: pdf.numPages }, (_, i) => readPage(i + 1)));
}

test('PRINT PDF puts every line on its page, between header and footer, and markup stays text', async () => {
  const name = process.platform === 'win32' ? '&lt; é.txt' : '<b>&lt; "é".txt';
  const lines = Array.from({ length: 130 }, (_, i) => `line ${i + 1} <img src=x> \${x} "Ελληνικά" \\n`);
  const titles = { headerLeft: '~F.^X', footerLeft: '<i>end</i>', footerRight: '' };
  const window = await openWindow({ ...setup(titles), [name]: `${lines.join('\n')}\n` });
  await window.command('PRINT NUM PDF "my list"');
  await expect.poll(message(window)).toContain('Printed 130 lines on 3 pages to my list.pdf');

  const numbered = lines.map((line, i) => `${String(i + 1).padStart(6, '0')} ${line}`);
  expect(await readPdf(join(window.folder, 'my list.pdf'))).toEqual(
    [0, 1, 2].map((page) => ({
      size: [612, 792],
      rows: [
        `${name.replace('txt', 'TXT')} Page ${page + 1}`,
        ...numbered.slice(page * 60, page * 60 + 60),
        '<i>end</i>',
      ],
    })),
  );
  expect(await window.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
});

test('a PDF has the paper that was set up, and no empty page between full ones', async () => {
  const edgeToEdge = { header: false, footer: false, topMargin: 0, bottomMargin: 0 };
  const files = { ...setup({ ...edgeToEdge, paper: 'A4', orientation: 'LANDSCAPE' }), 'a.txt': 'x\n'.repeat(52 * 20) };
  const window = await openWindow(files);
  await window.command('PRINT PDF a');
  await expect.poll(message(window)).toContain('20 pages');
  const pages = await readPdf(join(window.folder, 'a.pdf'));
  expect(pages.map(({ rows }) => rows.length)).toEqual(Array(20).fill(52));
  for (const [i, points] of [842, 595].entries()) expect(Math.abs(pages[0]!.size[i]! - points)).toBeLessThan(2);
});

test("PRINT hands the drawn pages to the system's dialog, and tells what came of it", async () => {
  const window = await openWindow({ ...setup({ orientation: 'LANDSCAPE' }), 'a.txt': 'for paper\n' });
  await window.app.evaluate(({ app }) => {
    const outcomes: [boolean, string][] = [
      [true, ''],
      [false, 'Print job canceled'],
      [false, 'No printers available'],
    ];
    app.on('web-contents-created', (_event, page) => {
      page.print = (options, done) => {
        void page.executeJavaScript('document.body.textContent').then((text) => {
          Object.assign(globalThis, { job: { options, text } });
          done!(...outcomes.shift()!);
        });
      };
    });
  });
  for (const said of ['Printed 1 line on 1 page to the printer', 'Nothing was printed', 'No printers available']) {
    await window.press('Home', 'Escape');
    await window.command('PRINT');
    await expect.poll(message(window)).toContain(said);
  }
  expect(await window.app.evaluate('globalThis.job')).toMatchObject({
    options: { landscape: true, pageSize: { width: 215_900, height: 279_400 } },
    text: expect.stringContaining('for paper'),
  });
});
