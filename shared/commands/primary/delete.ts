import type { EditSession } from '../../session/edit-session';
import { info, plural, Refusal, warning, type Message } from '../../session/message';
import { primary, type EditContext, type PrimaryCommand } from '../command';
import { excludedFilter, type LineRange } from '../grammar/line-range';
import { convert, keyword, numbers, strings, type Operands } from '../grammar/operands';
import { dataLineBeside, editSelected, selectLines, type LineSelection } from '../line-selection';
import { allOf, editLinesMeeting, NOTE_WORDS, noteNamed, passing } from '../search/line-conditions';
import { searchMemoryOf } from '../search/memory';
import { columnsOf, SEARCH, searchString, type SearchOperands } from '../search/operands';
import { startChange, withPreviousString } from '../search/repeat';
import { prepareSearch, type Action, type Rest, type Search } from '../search/search';
import { requireStringToDescribe } from './string-needed';

const AT_START: Rest = { cursor: 0, resume: 0 };

const deleteLine: Action = {
  done: 'Deleted',
  wholeLine: true,
  reveals: false,
  apply(line) {
    line.remove();
    return AT_START;
  },
};

const { columns: _, ...UNCOLUMNED } = SEARCH;

const operands = {
  string: convert(strings('[string]', 1, 0), ([token]) => token),
  /** Columns when there is a string, and line numbers when there is none. */
  numbers: numbers('[number [number]]', 2),
  ...UNCOLUMNED,
  excluded: excludedFilter,
  only: { ...keyword('DUP', ...NOTE_WORDS), syntax: '[DUP | NOTE | xNOTE | ZNOTE]' },
};

export function deleted(count: number, noun: string): Message {
  return count > 0 ? info(`Deleted ${plural(count, noun)}`) : warning(`No ${noun}s found`);
}

function withLineNumbers({ lines }: EditSession, range: LineRange | undefined, ends: number[]): LineRange | undefined {
  if (ends.length === 0) return range;
  const labels = [...(range?.labels ?? []), ...ends.map((end) => ({ label: `.${end}` }))];
  if (labels.length > 2) throw new Refusal('A range has two ends at most');
  // Elsewhere such a number means the last line, but here it is more likely a string that lacks its quotes.
  if (!range?.labels.length && ends.every((end) => end < 1 || end > lines.dataCount))
    throw new Refusal(`There is no line ${ends[0]}; put a number in quotes to search for it`);
  return { labels, either: false, tag: range?.tag };
}

async function deleteDuplicates(edit: EditSession, selection: LineSelection): Promise<number> {
  const { lines } = edit;
  let [above, aboveText, count] = [-1, '', 0];
  await editSelected(edit, selection, (line) => {
    const { index, text } = line;
    if (text === aboveText && dataLineBeside(lines, index, -1) === above) {
      line.remove();
      count++;
    }
    above = index;
    aboveText = text;
  });
  return count;
}

async function deleteOnly(context: EditContext, only: string, { range, ...others }: SearchOperands): Promise<Message> {
  if (Object.values(others).some(Boolean))
    throw new Refusal(`DELETE ${only} takes a range and nothing else; put ${only} in quotes to search for it`);
  const { edit } = context;
  if (searchMemoryOf(edit).findOnly) throw new Refusal(`DELETE ${only} has no string to find; Enter runs it`);
  const selection = selectLines(context, { range });
  if (only === 'DUP') return deleted(await deleteDuplicates(edit, selection), 'duplicate line');
  const notes = allOf([noteNamed(only), passing(selection.test)]);
  return deleted(await editLinesMeeting(edit, notes, selection.extent, (line) => line.remove()), 'note');
}

function startDeleting(context: EditContext, search: Search): Promise<Message> {
  // From the command line there is no cursor for PREV to go back from, so it starts at the bottom.
  const direction = search.direction === 'PREV' && context.edit.onCommandLine ? 'LAST' : search.direction;
  return startChange(context, { search: { ...search, direction }, action: deleteLine });
}

function runDelete(context: EditContext, typed: Operands<typeof operands>, mayEmpty: boolean): Promise<Message> {
  const { edit } = context;
  const { only, numbers: pair, ...rest } = typed;
  const chosen = rest.string
    ? { ...rest, columns: columnsOf(pair) }
    : { ...rest, range: withLineNumbers(edit, rest.range, pair) };
  if (only) return deleteOnly(context, only, chosen);
  requireStringToDescribe(chosen);
  const search = prepareSearch(context, withPreviousString(edit, chosen));
  if (!(chosen.string ?? chosen.range ?? chosen.excluded ?? chosen.user ?? search.marked)) {
    if (chosen.direction !== 'ALL') throw new Refusal('DELETE needs a string, a range, X, NX, U, NU or ALL');
    if (!mayEmpty) throw new Refusal('To delete every line, write DELETE ALL in full');
  }
  return startDeleting(context, search);
}

function deleteCommand(name: 'DELETE' | 'DEL', summary: string): PrimaryCommand {
  return primary({
    name,
    summary,
    example: `${name} ALL '//*' 1`,
    operands,
    changesData: true,
    repeatable: true,
    run: (context) => runDelete(context, context.operands, name === 'DELETE'),
  });
}

export const DELETING = [
  deleteCommand('DELETE', 'Delete the lines that hold a string, a range of lines, adjacent duplicates, or notes'),
  deleteCommand('DEL', 'Do as DELETE does, but refuse ALL by itself, which would empty the file'),
  primary({
    name: 'NDELETE',
    aliases: ['NDEL'],
    summary: 'Delete the lines that lack a string',
    example: "NDELETE ALL P'^'",
    operands: { string: searchString, ...SEARCH, excluded: excludedFilter },
    changesData: true,
    repeatable: true,
    run: (context) =>
      startDeleting(
        context,
        prepareSearch(context, withPreviousString(context.edit, context.operands), { negative: true }),
      ),
  }),
];
