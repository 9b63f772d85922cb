import { offsetOfColumn } from '../../text/columns';
import type { LineDraft } from '../../text/line-draft';
import { caseConverter, type CaseChange } from '../text/letter-case';
import { isDataOrNote, lineByLine, withBlock } from './line-by-line';
import type { Bounds } from './passage';

/** Each is both a line command and a primary command. */
export const CASE_COMMANDS: readonly { readonly name: string; readonly change: CaseChange }[] = [
  { name: 'UC', change: 'upper' },
  { name: 'LC', change: 'lower' },
  { name: 'SC', change: 'sentence' },
  { name: 'TC', change: 'title' },
];

export function recaseLine(line: LineDraft, { left, right }: Bounds, convert: (text: string) => string): void {
  const { text } = line;
  const start = left === 1 ? 0 : offsetOfColumn(text, left);
  const end = right === Infinity ? right : offsetOfColumn(text, right + 1);
  line.text = text.slice(0, start) + convert(text.slice(start, end)) + text.slice(end);
}

export const RECASING = CASE_COMMANDS.map(({ name, change }) =>
  lineByLine(
    { ...withBlock(name), summary: `Put lines in ${change} case`, number: 'lines', modifiers: '/+', changesData: true },
    ({ edit: { bounds } }) => {
      let convert = caseConverter(change);
      return {
        visit(line, extent) {
          if (line.index === extent.from) convert = caseConverter(change);
          if (isDataOrNote(line.flags)) recaseLine(line, bounds, convert);
        },
      };
    },
  ),
);
