// EXPAND, COMPRESS without a string, and TABDEF: between tab characters and the blanks that they stand for.

import { info, plural, warning, type Message } from '../../session/message';
import { unitsAt } from '../../text/columns';
import { tabStops } from '../../text/stops';
import { primary, type EditContext } from '../command';
import { excludedFilter, lineRange, userFilter } from '../grammar/line-range';
import { flag } from '../grammar/operands';
import { editSelected, selectLines, type LineCriteria } from '../line-selection';
import { refreshDefinitions } from '../line/definitions';
import { COBOL_PROFILE } from '../numbering/text-start';

/** The column that a tab character in a column leads to. */
type NextStop = (column: number) => number;
type Conversion = (text: string) => string;

/** The stops of the TABS line, and beyond them those at which the screen draws tab characters. */
export function nextStopOf({ workspace, edit }: EditContext): NextStop {
  const stops = tabStops(edit.options.tabsLine);
  const { tabSize } = workspace.settings;
  return (column) => stops.after(column) ?? column + tabSize - ((column - 1) % tabSize);
}

export function expandTabs(nextStop: NextStop): Conversion {
  return (text) => {
    if (!text.includes('\t')) return text;
    let [result, kept, column] = ['', 0, 1];
    for (let at = 0; at < text.length; at += unitsAt(text, at)) {
      const next = text[at] === '\t' ? nextStop(column) : column + 1;
      if (text[at] === '\t') [result, kept] = [result + text.slice(kept, at) + ' '.repeat(next - column), at + 1];
      column = next;
    }
    return result + text.slice(kept);
  };
}

/** Two or more blanks that reach a stop become a tab character. A single one is more likely between words. */
export function compressTabs(nextStop: NextStop): Conversion {
  return (text) => {
    let [result, kept, column] = ['', 0, 1];
    for (let at = text.includes('  ') ? 0 : text.length; at < text.length;) {
      const isBlank = text[at] === ' ';
      const width = isBlank || text[at] === '\t' ? nextStop(column) - column : 1;
      let blanks = 0;
      while (blanks < width && text[at + blanks] === ' ') blanks++;
      if (blanks === width && (width > 1 || text[at + 1] === ' '))
        [result, kept] = [`${result}${text.slice(kept, at)}\t`, at + width];
      column += isBlank ? blanks : width;
      at += isBlank ? blanks : unitsAt(text, at);
    }
    return result + text.slice(kept);
  };
}

export async function convertTabs(
  context: EditContext,
  criteria: LineCriteria,
  how: 'Expanded' | 'Compressed',
): Promise<Message> {
  const convert = (how === 'Expanded' ? expandTabs : compressTabs)(nextStopOf(context));
  let count = 0;
  await editSelected(context.edit, selectLines(context, criteria), (line) => {
    const { text } = line;
    line.text = convert(text);
    if (line.text !== text) count++;
  });
  if (count > 0) return info(`${how} ${plural(count, 'line')}`);
  return warning(how === 'Expanded' ? 'There are no tab characters to expand' : 'No blanks reach a tab stop');
}

/** A TABS line with these stops and, given a step, one every so many columns after the last. */
export function tabsLineOf(columns: readonly number[], step?: number): string {
  const line = [...new Set(columns)].sort((a, b) => a - b).reduce((text, column) => `${text.padEnd(column - 1)}*`, '');
  return step ? line + '+'.padStart(step) : line;
}

/** The stops that lie within the length of a TABS line. */
export function stopsOfLine(tabsLine: string): number[] {
  const stops = tabStops(tabsLine);
  return Array.from(tabsLine, (_, i) => i + 1).filter((column) => stops.has(column));
}

/** By the profile's name: the columns where the language's fields start, and the step after them. */
const USUAL_STOPS: readonly (readonly [RegExp, readonly number[], number])[] = [
  [COBOL_PROFILE, [1, 7, 8, 12], 4],
  [/^(ASM|MAC|HLASM)$/, [1, 10, 16, 40, 72], 8],
  [/^(JCL|PROC|CNTL)$/, [1, 12, 16], 8],
  [/^(F|FOR|F77)$/, [1, 6, 7], 3],
];

const expand = primary({
  name: 'EXPAND',
  summary: 'Change tab characters to blanks, up to the stops of the TABS line',
  example: 'EXPAND',
  operands: { range: lineRange, all: flag('ALL'), excluded: excludedFilter, user: userFilter },
  changesData: true,
  run: (context) => convertTabs(context, context.operands, 'Expanded'),
});

const tabdef = primary({
  name: 'TABDEF',
  summary: 'Set the usual tab stops for this type of file, or else one every eight columns',
  example: 'TABDEF',
  operands: {},
  async run({ edit }) {
    const [, columns = [1], step = 8] = USUAL_STOPS.find(([type]) => type.test(edit.profile.name)) ?? [];
    await edit.profile.change({ tabsLine: tabsLineOf(columns, step) });
    refreshDefinitions(edit);
    return info(`Tab stops are at ${columns.join(', ')}, and then every ${step} columns`);
  },
});

export const TAB_CHARACTERS = [expand, tabdef];
