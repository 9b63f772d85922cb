import type { EditSession } from '../../session/edit-session';
import { Refusal, warning, type Message } from '../../session/message';
import { ChunkBuilder } from '../../text/chunk-builder';
import { padToLength } from '../../text/columns';
import { Flag, type Extent, type Line } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { Lines } from '../../text/lines';
import { lineByLine, withBlock } from './line-by-line';
import type { Description, LinePass, PlainCommand } from './line-command';
import { fill, insideOf, isControlLine, paragraphEnd } from './paragraph';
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
function marginOf({ bounds, view, options }: EditSession, amount?: number): number {
  const margin = amount || (bounds.right === Infinity ? view.left + view.geometry().cells : bounds.right);
  return Math.min(margin, options.lrecl || Infinity);
}

/** A line that the paragraph no longer needs goes, unless it has text outside the bounds, such as a border. */
function refill(line: LineDraft, inside: Passage | undefined, bounds: Bounds): boolean {
  const parts = cutAtBounds(passageOf(line), bounds);
  const stays = inside !== undefined || /[^ ]/.test(parts.before.text + parts.after.text);
  if (stays) rewrite(line, refilled(parts, inside ?? blanks(0), bounds));
  else line.remove();
  return stays;
}

/** More lines than this are not inserted within one visit. */
const MOST_AT_ONCE = 1000;

/** `count` is how many lines it has when it is filled. */
interface Paragraph extends Extent {
  readonly count: number;
}

/** The paragraph's lines are used again in turn, so their labels and tags stay where they are. */
class FlowPass implements LinePass {
  private readonly paragraphs: Paragraph[] = [];
  /** For each paragraph in turn, what goes inside the bounds of its own lines, and then the whole lines that it gains. */
  private filled = Lines.empty;
  private unread: Iterator<Line, undefined> = this.filled.each();
  /** The paragraph being visited, where it starts in `filled`, and how many lines those before it have gained. */
  private readonly at = { paragraph: 0, filled: 0, gained: 0 };
  private readonly late: { before: number; lines: Lines }[] = [];

  constructor(
    private readonly edit: EditSession,
    private readonly bounds: Bounds,
    private readonly width: number,
  ) {}

  async prepare(extents: Iterable<Extent>): Promise<void> {
    const { edit, bounds } = this;
    const builder = new ChunkBuilder();
    for (const extent of extents) {
      for (let { from } = extent; from < extent.to;) {
        const isPassed = from > extent.from && isControlLine(insideOf(edit.lines.line(from), bounds));
        const to = isPassed ? from : await paragraphEnd(edit.buffer, { from, to: extent.to }, bounds);
        if (to > from) this.paragraphs.push({ from, to, count: await this.fillInto(builder, { from, to }) });
        from = Math.max(to, from + 1);
        await edit.buffer.pace(from / edit.lines.count);
      }
    }
    this.filled = Lines.ofChunks(builder.finish());
    this.unread = this.filled.each();
  }

  visit(line: LineDraft): void {
    const { at } = this;
    const paragraph = this.paragraphs[at.paragraph];
    if (!paragraph || line.index < paragraph.from) return;
    const { from, to, count } = paragraph;
    const inside = line.index - from < count ? this.unread.next().value : undefined;
    if (!refill(line, inside && passageOf(inside), this.bounds)) at.gained--;
    if (line.index < to - 1) return;
    const added = { from: at.filled + to - from, to: at.filled + count };
    if (added.to > added.from) this.addAfter(line, added);
    [at.paragraph, at.filled] = [at.paragraph + 1, added.to];
  }

  report(): Message | undefined {
    for (const { before, lines } of this.late) this.edit.buffer.insert(before, lines);
    return this.paragraphs.length === 0 ? warning('There is no paragraph here to flow') : undefined;
  }

  private addAfter(line: LineDraft, added: Extent): void {
    const length = added.to - added.from;
    if (length <= MOST_AT_ONCE) line.insertAfter(Array.from({ length }, () => this.unread.next().value!));
    else {
      this.late.push({ before: line.index + 1 + this.at.gained, lines: this.filled.slice(added) });
      this.unread = this.filled.each({ from: added.to, to: this.filled.count });
    }
    this.at.gained += length;
  }

  private async fillInto(builder: ChunkBuilder, paragraph: Extent): Promise<number> {
    const { bounds, width } = this;
    const { lines, buffer, options } = this.edit;
    const exclusion = lines.flags(paragraph.from) & Flag.excluded;
    let [count, reached] = [0, paragraph.from];
    function* insides(): Generator<Passage> {
      reached = paragraph.from;
      for (const line of lines.each(paragraph)) {
        reached++;
        yield insideOf(line, bounds);
      }
    }
    for (const inside of fill(insides, width)) {
      if (count++ < paragraph.to - paragraph.from) builder.addLine(lineOf(inside, 0));
      else {
        const { text, pens } = joined([blanks(bounds.left - 1), inside]);
        builder.addLine(lineOf({ text: padToLength(text, options.minlen), pens }, exclusion));
      }
      const pause = buffer.pace(reached / lines.count);
      if (pause) await pause;
    }
    return count;
  }
}

/** As TFF does, except that text beyond the right bound is flowed too. */
export async function flowLines(edit: EditSession, extent: Extent): Promise<void> {
  const pass = new FlowPass(edit, { ...edit.bounds, right: Infinity }, marginOf(edit) - edit.bounds.left + 1);
  await pass.prepare([extent]);
  await edit.buffer.edit(extent, (line) => pass.visit(line));
  pass.report();
}

function flowing(description: Description, boundsOf: (edit: EditSession) => Bounds): PlainCommand {
  return lineByLine(
    {
      ...description,
      number: 'amount',
      dataOnly: true,
      changesData: true,
      reach: async (edit, { from, to }) =>
        Math.max(to, await paragraphEnd(edit.buffer, { from, to: edit.buffer.body.to }, boundsOf(edit))),
    },
    (context) => {
      const bounds = boundsOf(context.edit);
      if (context.amount && (bounds.left > 1 || bounds.right < Infinity)) {
        throw new Refusal(`${context.spelling} takes no number while bounds are set; TM does`);
      }
      return new FlowPass(context.edit, bounds, marginOf(context.edit, context.amount) - bounds.left + 1);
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
