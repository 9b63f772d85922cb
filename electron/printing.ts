import { join } from 'node:path';
import { BrowserWindow, type WebContents } from 'electron';
import * as z from 'zod/mini';
import type { PrintHost, Printout } from '../shared/printing/printout';
import { path } from './argument-shapes';
import { confine } from './editor-window';
import type { CallTable } from './serve-calls';
import { files } from './services/files';

const POINTS_PER_INCH = 72;
const MICRONS_PER_POINT = 25_400 / POINTS_PER_INCH;

/** The main process reads only the sheet's size. The rest goes on to a page that can do nothing but draw it. */
const printable = z.looseObject({ sheet: z.looseObject({ width: z.number(), height: z.number() }) });
const printout = z.custom<Printout>((value) => printable.safeParse(value).success);

/** Draws the pages in a hidden window, which lasts as long as `use` does. */
async function withPages<T>(content: Printout, use: (page: WebContents) => Promise<T>): Promise<T> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const page = window.webContents;
  confine(page);
  const draw = async (): Promise<T> => {
    await window.loadFile(join(__dirname, 'print.html'));
    await page.executeJavaScript(`drawPrintout(JSON.parse(${JSON.stringify(JSON.stringify(content))}))`);
    return use(page);
  };
  const gone = new Promise<never>((_resolve, reject) =>
    page.once('render-process-gone', (_event, { reason }) => reject(new Error(`Drawing the pages failed (${reason})`))),
  );
  try {
    return await Promise.race([draw(), gone]);
  } finally {
    window.destroy();
  }
}

function print(content: Printout): Promise<boolean> {
  const { width, height } = content.sheet;
  const microns = (points: number): number => Math.round(points * MICRONS_PER_POINT);
  const options = {
    printBackground: true,
    color: content.colour || content.bands !== 'NONE',
    margins: { marginType: 'none' },
    landscape: width > height,
    pageSize: { width: microns(Math.min(width, height)), height: microns(Math.max(width, height)) },
  } as const;
  return withPages(
    content,
    (page) =>
      new Promise((resolve, reject) =>
        page.print(options, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve(printed);
          else reject(new Error(`The system could not print (${reason}); PRINT PDF needs no printer`));
        }),
      ),
  );
}

async function writePdf(content: Printout, file: string): Promise<void> {
  const { width, height } = content.sheet;
  const pdf = await withPages(content, (page) =>
    page.printToPDF({
      printBackground: true,
      margins: { top: 0, bottom: 0, left: 0, right: 0 },
      pageSize: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
    }),
  );
  await files.writeFile(file, [pdf]);
}

export const PRINT_CALLS: Pick<CallTable, keyof PrintHost> = {
  printPages: { takes: z.tuple([printout]), run: print },
  writePdf: { takes: z.tuple([printout, path]), run: writePdf },
};
