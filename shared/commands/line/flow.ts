import type { EditSession } from '../../session/edit-session';
import { Refusal, warning } from '../../session/message';
import { Flag } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { lineByLine, withBlock } from './line-by-line';
import type { Description, LineContext, LinePass, PlainCommand } from './line-command';
import { fill, insideOf, isControlLine, paragraphAt } from './paragraph';
import {
  blanks,
  cutAtBounds,
  joined,
  lineOf,
  passageOf,
  refilled,
  rewrite,
  type Bounds,
  type Passage,
} from './passage';

const WHOLE_LINE: Bounds = { left: 1, right: Infinity };

/** The last column to fill: the number, else the right bound, else the edge of the screen; never past LRECL. */
function marginOf({ edit: { bounds, view, options }, amount }: LineContext): number {
  const margin = amount || (bounds.right === Infinity ? view.left + view.geometry().cells : bounds.right);
  return Math.min(margin, options.lrecl || Infinity);
}

/** A line that the paragraph no longer needs goes, unless it has text outside the bounds, such as a border. */
function refill(line: LineDraft, inside: Passage | undefined, bounds: Bounds): void {
  const parts = cutAtBounds(passageOf(line), bounds);
  if (inside || /[^ ]/.test(parts.before.text + parts.after.text))
    rewrite(line, refilled(parts, inside ?? blanks(0), bounds));
  else line.remove();
}

/** The paragraph's lines are used again in turn, so their labels and tags stay where they are. */
function flowPass(context: LineContext, bounds: Bounds): LinePass {
  const { lines } = context.edit;
  const width = marginOf(context) - bounds.left + 1;
  let [from, to, filled] = [0, 0, [] as Passage[]];
  return {
    visit(line, extent) {
      const { index } = line;
      if (index >= to) {
        if (index > extent.from && isControlLine(insideOf(line, bounds))) return;
        const paragraph = paragraphAt(lines, { from: index, to: extent.to }, bounds);
        if (paragraph.length === 0) return;
        [from, to, filled] = [index, index + paragraph.length, fill(paragraph, width)];
      }
      refill(line, filled[index - from], bounds);
      if (index < to - 1) return;
      const added = filled.slice(to - from).map((inside) => joined([blanks(bounds.left - 1), inside]));
      if (added.length > 0) line.insertAfter(added.map((passage) => lineOf(passage, line.flags & Flag.excluded)));
    },
    report: () => (to === 0 ? warning('There is no paragraph here to flow') : undefined),
  };
}

function flowing(description: Description, boundsOf: (edit: EditSession) => Bounds): PlainCommand {
  return lineByLine(
    {
      ...description,
      number: 'amount',
      dataOnly: true,
      changesData: true,
      reach: (edit, { from, to }) =>
        Math.max(to, from + paragraphAt(edit.lines, { from, to: edit.buffer.body.to }, boundsOf(edit)).length),
    },
    (context) => {
      const bounds = boundsOf(context.edit);
      if (context.amount && (bounds.left > 1 || bounds.right < Infinity)) {
        throw new Refusal(`${context.spelling} takes no number while bounds are set; TM does`);
      }
      return flowPass(context, bounds);
    },
  );
}

export const FLOWS = [
  flowing(
    { ...withBlock('TF'), summary: 'Flow a paragraph to column n, or between the bounds' },
    (edit) => edit.bounds,
  ),
  flowing({ ...withBlock('TM'), summary: 'Flow the whole lines of a paragraph to column n' }, () => WHOLE_LINE),
];
