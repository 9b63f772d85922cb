import { pageFlag } from '../../codec/block';
import { parseSearchPicture } from '../../search/picture';
import type { Match } from '../../search/spec';
import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal } from '../../session/message';
import { trimBlanks } from '../../text/columns';
import { changeMarks, Flag, isSaved, type Extent, type Line } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { primary } from '../command';
import { excludedFilter } from '../grammar/line-range';
import { strings } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { dataLineBeside } from '../line-selection';
import { capitalised, changeAction } from '../search/change-action';
import { SEARCH } from '../search/operands';
import { startChange, withPreviousString } from '../search/repeat';
import { prepareSearch, type Action, type Rest } from '../search/search';
import { replacementOf, type Replace } from '../search/strings';

/** Which line a found line is joined to: the one above (-1) or the one below (1). */
type Way = 1 | -1;

function edgesOf({ type, text }: Token): [left: boolean, right: boolean] {
  if (type === 'R') return [text.startsWith('^'), text.replace(/\\./gs, '_').endsWith('$')];
  const picture = type === 'P' ? parseSearchPicture(text) : undefined;
  return [picture?.leftEdge !== undefined, picture?.rightEdge !== undefined];
}

function wayOf(string: Token): Way {
  const [left, right] = edgesOf(string);
  if (left !== right) return left ? -1 : 1;
  throw new Refusal(
    `${excerpt(string.raw)} must name one edge of the line, as P'[text', P'text]', R'^text' and R'text$' do`,
  );
}

/** Gathers the lines that become one. That line has the marks of the first, and the line end of the last. */
class Joint {
  private readonly texts: string[] = [];
  private pens = '';
  private length = 0;

  constructor(private readonly first: Line) {}

  add(text: string, pens: string | undefined): void {
    if (pens) this.pens += ' '.repeat(this.length - this.pens.length) + pens;
    this.texts.push(text);
    this.length += text.length;
  }

  close(edit: EditSession, end: number): Line {
    const { first } = this;
    return {
      text: capitalised(edit, this.texts.join('')),
      flags: (first.flags & ~Flag.excluded) | Flag.changed | Flag.found,
      end: (end & ~pageFlag) | (first.end & pageFlag),
      marks: changeMarks(first.marks, { pens: trimBlanks(this.pens) || undefined }),
    };
  }
}

/** Joins each line that has `Flag.found` to its neighbour, in one pass. */
function joinFound(edit: EditSession, found: Extent, way: Way): Promise<void> {
  const { lines } = edit;
  const extent =
    way < 0
      ? { from: dataLineBeside(lines, found.from, -1) ?? found.from, to: found.to }
      : { from: found.from, to: (dataLineBeside(lines, found.to - 1, 1) ?? found.to - 1) + 1 };
  let joint: Joint | undefined;
  return edit.buffer.edit(extent, (line) => {
    const { index } = line;
    if (!isSaved(line.flags)) return;
    const asking = way > 0 ? line.flags : lines.flags(dataLineBeside(lines, index, 1) ?? 0);
    const goesOn = (asking & Flag.found) !== 0;
    if (!joint && !goesOn) return;
    (joint ??= new Joint(lines.line(index))).add(line.text, line.marks?.pens);
    line.remove();
    if (goesOn) return;
    line.insertAfter([joint.close(edit, lines.line(index).end)]);
    joint = undefined;
  });
}

function joinAction(edit: EditSession, way: Way, replace: Replace): Action {
  const change = changeAction(edit, replace, { shift: 'CS', truncate: false, paint: undefined });
  const apply = (line: LineDraft, match: Match): Rest => {
    change.apply(line, match);
    // The joined line has a new end to look at, but its start is an old one.
    return way < 0 ? { linesDown: -1, cursor: 0, resume: Infinity } : { cursor: 0, resume: line.text.length };
  };
  return {
    done: 'Joined at',
    wholeLine: false,
    reveals: true,
    passesOver: (_flags, _marks, index) => dataLineBeside(edit.lines, index, way) === undefined,
    apply,
    applyToAll(line, searcher, restAt) {
      const rest = apply(line, searcher.next(line.text, 0)!);
      restAt?.(rest);
      return 1;
    },
    finish: (found) => joinFound(edit, found, way),
  };
}

const { columns: _, ...UNCOLUMNED } = SEARCH;

export const join = primary({
  name: 'JOIN',
  summary: 'Join a line that starts with a string to the one above, or one that ends with it to the one below',
  example: "JOIN P',]' ', ' ALL",
  operands: { pair: strings("P'[string' | P'string]' [string]", 2), ...UNCOLUMNED, excluded: excludedFilter },
  changesData: true,
  repeatable: true,
  run(context) {
    const { edit } = context;
    const {
      pair: [typed, to],
      ...rest
    } = context.operands;
    if (to?.word === 'MX' || to?.word === 'DX') throw new Refusal(`${to.raw} is not an operand of JOIN`);
    // The edges are the line's own, wherever the bounds are.
    const operands = withPreviousString(edit, { ...rest, string: typed, columns: { left: 1, right: Infinity } });
    if (!operands.string) throw new Refusal("JOIN needs a string at one edge of the line, as in JOIN P',]'");
    const way = wayOf(operands.string);
    const search = prepareSearch(context, operands);
    const replace: Replace = to ? replacementOf(context, to, search.pattern!.spec) : (found) => found;
    return startChange(context, { search, action: joinAction(edit, way, replace) });
  },
});
