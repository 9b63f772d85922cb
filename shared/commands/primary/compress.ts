import type { Match, Scanner } from '../../search/spec';
import { Refusal } from '../../session/message';
import { characterCount, offsetOfColumn } from '../../text/columns';
import type { LineDraft } from '../../text/line-draft';
import { primary, type EditContext } from '../command';
import { excludedFilter, exclusionRequest, lineRange, userFilter } from '../grammar/line-range';
import { flag, strings } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { changeAction } from '../search/change-action';
import { columns, inPens, paint, top } from '../search/operands';
import { startSearch, withPreviousString } from '../search/repeat';
import { prepareSearch, searcherFor, type Pattern, type Search } from '../search/search';
import { literalText, replacementOf, type Replace } from '../search/strings';
import { convertTabs } from '../text/tab-characters';

/** Condensing reads a line again and again, and can't be stopped within one. This bounds the characters read. */
const MOST_READ = 200_000_000;

function changing(
  { edit }: EditContext,
  { operands }: Search,
  replace: Replace,
): (line: LineDraft, searcher: Scanner) => number {
  return changeAction(edit, replace, { shift: 'CS', truncate: false, paint: operands.paint }).applyToAll;
}

/** Makes each run of copies of one match into one copy. */
function compressing(context: EditContext, search: Search, pattern: Pattern): (line: LineDraft) => void {
  let single = '';
  const change = changing(context, search, () => single);
  return (line) => {
    const { text } = line;
    const searcher = searcherFor(search.operands, pattern, line.marks?.pens);
    const limit = pattern.spec.right === Infinity ? Infinity : offsetOfColumn(text, pattern.spec.right + 1);
    const nextRun = (_: string, from: number): Match | undefined => {
      for (
        let match = searcher.next(text, from);
        match;
        match = searcher.next(text, Math.max(match.end, match.start + 1))
      ) {
        single = text.slice(match.start, match.end);
        let { end } = match;
        while (single !== '' && end + single.length <= limit && text.startsWith(single, end)) end += single.length;
        if (end > match.end) return { start: match.start, end };
      }
      return undefined;
    };
    if (nextRun(text, 0)) change(line, { next: nextRun });
  };
}

/** Changes a string to a shorter one until the line holds it no more. */
function condensing(context: EditContext, search: Search, pattern: Pattern, shorter: Token): (line: LineDraft) => void {
  const replace = replacementOf(context, shorter, pattern.spec);
  const checked = (found: string, replacement: string): string => {
    if (characterCount(replacement) < characterCount(found)) return replacement;
    throw new Refusal('COMPRESS needs a second string that is shorter than what it finds');
  };
  if (pattern.spec.kind === 'text' && 'CTX'.includes(shorter.type ?? ''))
    checked(pattern.spec.source, literalText(context.edit, shorter));
  const change = changing(context, search, (found, place) => checked(found, replace(found, place)));
  return (line) => {
    for (let read = 0; read < MOST_READ; read += line.text.length) {
      const { text } = line;
      const searcher = searcherFor(search.operands, pattern, line.marks?.pens);
      if (!searcher.next(text, 0)) return;
      change(line, searcher);
      // MINLEN may have put back the blanks that were taken.
      if (line.text === text) return;
    }
    throw new Refusal(
      `Line ${context.edit.lines.numberOf(line.index)} needs too many passes; CHANGE it with a regular expression`,
    );
  };
}

export const compress = primary({
  name: 'COMPRESS',
  aliases: ['CP'],
  summary: 'Reduce each run of a string to one copy, or to a shorter string; with no string, change blanks to tabs',
  example: "COMPRESS ' ' ALL",
  operands: {
    pair: strings('[string [string]]', 2, 1),
    columns,
    range: lineRange,
    all: flag('ALL'),
    excluded: excludedFilter,
    user: userFilter,
    exclusion: exclusionRequest,
    inPens,
    paint,
    top,
  },
  changesData: true,
  async run(context) {
    const {
      pair: [string, shorter],
      all,
      ...rest
    } = context.operands;
    const { range, excluded, user, ...forStrings } = rest;
    if (!string && !all && !Object.values(forStrings).some(Boolean))
      return convertTabs(context, { range, excluded, user }, 'Compressed');
    const operands = { ...rest, string, context: 'CHARS', direction: all ? 'ALL' : undefined } as const;
    const search = prepareSearch(context, withPreviousString(context.edit, operands), { rangeMeansAll: true });
    const { pattern } = search;
    if (!pattern) throw new Refusal('COMPRESS needs a string to search for');
    const apply = shorter ? condensing(context, search, pattern, shorter) : compressing(context, search, pattern);
    return (await startSearch(context, search, { done: 'Compressed', wholeLine: true, reveals: true, apply })).message;
  },
});
