import { anywhere, type Context, type EditContext } from '../commands/command';
import { excludedFilter, numberedRange, userFilter } from '../commands/grammar/line-range';
import { flag, keyword, name, type Operands } from '../commands/grammar/operands';
import { selectLines } from '../commands/line-selection';
import { pendingNotice } from '../commands/line/cycle';
import { clipboardLineEnd } from '../session/clipboard';
import { EditSession } from '../session/edit-session';
import { excerpt, info, plural, Refusal, warning, type Message } from '../session/message';
import { sessionOn } from '../session/opening';
import type { Workspace } from '../session/workspace';
import { bind, pagedText } from './binding';
import { listLines } from './listing';
import { Pages } from './pagination';
import { MOST_PAGES, type Printout } from './printout';
import { storedSetup } from './setup';
import { openSetup } from './setup-tab';
import { sheetOf } from './sheet';

const MOST_TEXT_PAGES = 5000;
/** More pages than this are drawn only after a question. */
const MANY_PAGES = 100;

const OPERANDS = {
  setup: flag('SETUP'),
  range: numberedRange,
  all: flag('ALL'),
  excluded: excludedFilter,
  user: userFilter,
  numbers: keyword('NUM', 'NONUM'),
  asa: flag('ASA'),
  format: keyword('PDF', 'TEXT'),
  file: name('file'),
  replace: flag('REPLACE REPL REP'),
};

type PrintOperands = Operands<typeof OPERANDS>;

async function confirm({ host }: Workspace, text: string, yes: string, inScript: string): Promise<void> {
  if ((await host.ask({ text, choices: [yes, 'Cancel'], inScript })) !== yes) throw new Refusal('Nothing was printed');
}

/** A PDF's name gets its extension, which also keeps a PDF from taking the place of the file that it shows. */
async function destination(workspace: Workspace, { format, file, replace }: PrintOperands): Promise<string> {
  const { host, folder } = workspace;
  const title = `PRINT ${format}`;
  const chosen = file ?? (await host.chooseFile({ purpose: 'save', title, folder, inScript: 'name the file' }));
  if (chosen === undefined) throw new Refusal('Nothing was printed');
  const named = format === 'PDF' && !/\.pdf$/i.test(chosen) ? `${chosen}.pdf` : chosen;
  const path = await workspace.resolve(named);
  const open = sessionOn(workspace, path);
  if (open) throw new Refusal(`${open.title} is open in a tab, so PRINT will not write over it`);
  const dialogHasAsked = file === undefined && named === chosen;
  if (!replace && !dialogHasAsked && (await host.fileInfo(path)))
    await confirm(workspace, `${path} exists already.`, 'Replace it', 'add REPLACE');
  return path;
}

/** Returns where the pages went. */
async function deliver(workspace: Workspace, printout: Printout, operands: PrintOperands): Promise<string> {
  const { host, paths } = workspace;
  const { length } = printout.pages;
  if (length > MANY_PAGES && operands.format !== 'TEXT')
    await confirm(
      workspace,
      `Print ${length} pages? It takes a while, and can't be stopped.`,
      'Print',
      'use PRINT TEXT',
    );
  if (!operands.format) {
    if (!(await host.printPages(printout))) throw new Refusal('Nothing was printed');
    return 'the printer';
  }
  const path = await destination(workspace, operands);
  if (operands.format === 'PDF') await host.writePdf(printout, path);
  else await host.writeFile(path, [new TextEncoder().encode(pagedText(printout, clipboardLineEnd(workspace)))]);
  return paths.name(path);
}

async function printLines(context: EditContext, operands: PrintOperands): Promise<Message> {
  const { workspace, edit } = context;
  if (!operands.format && (operands.file !== undefined || operands.replace))
    throw new Refusal(`${excerpt(operands.file ?? 'REPLACE')} is an operand of PRINT only after PDF or TEXT`);
  const selection = selectLines(context, operands);
  const waiting = selection.ranged || selection.test || operands.all ? undefined : pendingNotice(context);
  if (waiting !== undefined) throw new Refusal(waiting);
  const { value: setup } = await storedSetup(workspace);
  const pages = new Pages(sheetOf(setup), operands.format === 'TEXT' ? MOST_TEXT_PAGES : MOST_PAGES);
  const { count, cut } = await listLines(edit, selection, pages, {
    numbers: operands.numbers ? operands.numbers === 'NUM' : setup.numbers,
    wrap: setup.wrap,
    asa: operands.asa,
    tabSize: edit.tabSize,
  });
  if (count === 0) throw new Refusal('No lines are selected, so nothing was printed');
  const place = await deliver(workspace, await bind(context, setup, pages), operands);
  const done = `Printed ${plural(count, 'line')} on ${plural(pages.bodies.length, 'page')} to ${place}`;
  return cut > 0 ? warning(`${done}; the right margin cut ${plural(cut, 'line')} short`) : info(done);
}

function run(context: Context, operands: PrintOperands): Promise<Message | void> {
  const { tab } = context;
  const { setup, ...others } = operands;
  if (setup && Object.values(others).some(Boolean)) throw new Refusal('PRINT SETUP takes no other operand');
  if (setup) return openSetup(context);
  if (!(tab instanceof EditSession))
    throw new Refusal(`${tab.title} has no lines to print; (PrtScrnPrinter) prints the screen`);
  return printLines({ ...context, tab, edit: tab }, operands);
}

export const print = anywhere({
  name: 'PRINT',
  summary: 'Print lines on paper, as a PDF or as paged text; SETUP chooses how the pages look',
  example: 'PRINT NUM TEXT listing.txt',
  operands: OPERANDS,
  run: (context) => run(context, context.operands),
});
