import type { Context } from '../commands/command';
import { screenOf } from '../screen/compose';
import { info, Refusal, type Message } from '../session/message';
import { bind } from './binding';
import { Pages, wrapRow } from './pagination';
import { MOST_PAGES } from './printout';
import { FONT_SIZES, storedSetup } from './setup';
import { sheetOf } from './sheet';

/** The font shrinks until the screen's width fits the paper's. */
export async function printScreen(context: Context): Promise<Message> {
  const { workspace } = context;
  const { rows } = screenOf(workspace);
  const { value: usual } = await storedSetup(workspace);
  const scale = Math.min(1, sheetOf(usual).columns / workspace.panes.window.columns);
  const setup = { ...usual, bands: 'NONE', fontSize: Math.max(FONT_SIZES.least, usual.fontSize * scale) } as const;
  const pages = new Pages(sheetOf(setup), MOST_PAGES);
  for (const row of rows.flatMap(({ spans }) => wrapRow(spans, pages.sheet.columns))) pages.add(row);
  if (!(await workspace.host.printPages(await bind(context, setup, pages)))) throw new Refusal('Nothing was printed');
  return info('The screen was sent to the printer');
}
