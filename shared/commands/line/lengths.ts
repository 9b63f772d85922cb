// Commands that set the lengths of lines. They pay no heed to the bounds, and MINLEN outranks them.

import { Refusal } from '../../session/message';
import { characterCount, padToLength, sliceColumns, trimBlanks } from '../../text/columns';
import { isData, type Extent } from '../../text/line';
import type { Lines } from '../../text/lines';
import { lineByLine, withBlock } from './line-by-line';

const SIZING = { number: 'amount', dataOnly: true, changesData: true } as const;

function longest(lines: Lines, extent: Extent): number {
  let most = 0;
  for (const { text, flags } of lines.each(extent)) if (isData(flags)) most = Math.max(most, characterCount(text));
  return most;
}

const pad = lineByLine(
  { ...withBlock('PL'), summary: 'Pad lines with blanks to n columns', modifiers: '/', ...SIZING },
  ({ amount }) => ({
    visit(line) {
      if (isData(line.flags)) line.text = padToLength(line.text, amount || 1);
    },
  }),
);

const trim = lineByLine(
  { ...withBlock('TR'), summary: 'Trim trailing blanks, down to n columns', modifiers: '/', ...SIZING },
  ({ amount = 0 }) => ({
    visit(line) {
      if (!isData(line.flags)) return;
      const [trimmed, least] = [trimBlanks(line.text), sliceColumns(line.text, 1, amount)];
      line.text = trimmed.length < least.length ? least : trimmed;
    },
  }),
);

const truncate = lineByLine(
  { ...withBlock('TL'), summary: 'Cut or pad lines to n columns, or pad them to the longest', ...SIZING },
  ({ edit, amount, spelling }) => {
    if (amount === 0) throw new Refusal(`${spelling} needs a length of 1 or more`);
    let length = 0;
    return {
      visit(line, extent) {
        if (line.index === extent.from) length = amount ?? longest(edit.lines, extent);
        if (isData(line.flags)) line.text = padToLength(sliceColumns(line.text, 1, length), length);
      },
    };
  },
);

export const LENGTHS = [pad, trim, truncate];
