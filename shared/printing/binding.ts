// Makes a printout of the bodies of pages.

import type { Context } from '../commands/command';
import { textOfRow, type Pages } from './pagination';
import type { Printout } from './printout';
import type { PrintSetup } from './setup';
import { codesOf, titleRow } from './titles';

export async function bind(context: Context, setup: PrintSetup, { sheet, bodies }: Pages): Promise<Printout> {
  const expand = await codesOf(context);
  const title = (kind: 'header' | 'footer', page: number): string | undefined => {
    if (!setup[kind]) return undefined;
    const parts = (['Left', 'Centre', 'Right'] as const).map((side) => expand(setup[`${kind}${side}`], page));
    return titleRow(parts, sheet.columns);
  };
  const pages = bodies.map((rows, i) => ({ header: title('header', i + 1), footer: title('footer', i + 1), rows }));
  const { colour, bands, bandColour } = setup;
  return { title: context.tab.title, sheet, colour, bands, bandColour, pages };
}

/** As a line printer takes it: a form feed starts each page after the first. */
export function pagedText({ pages, sheet }: Printout, lineEnd: string): string {
  const texts = pages.map(({ header, footer, rows }) => [
    ...(header === undefined ? [] : [header, '']),
    ...rows.map((row) => textOfRow(row).trimEnd()),
    ...(footer === undefined ? [] : [...new Array<string>(sheet.rows - rows.length + 1).fill(''), footer]),
  ]);
  return texts.map((lines) => lines.join(lineEnd) + lineEnd).join('\f');
}
