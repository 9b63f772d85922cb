import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';
import { Flag, isSaved, kindOf, type Extent } from '../text/line';
import type { LineDraft } from '../text/line-draft';
import type { Lines } from '../text/lines';
import { beginReach, chainTagTest, type LineTest } from './chaining';
import type { EditContext } from './command';
import type { LabelReference, LineRange, Relation, TagReference } from './grammar/line-range';
import { indexOfLabel } from './labels';
import { takeMarkedLines, type MarkedLines } from './line/marked';

/** The operands that choose lines. A command declares those that it takes, under these names. */
export interface LineCriteria {
  readonly range?: LineRange;
  readonly excluded?: 'X' | 'NX';
  readonly user?: 'U' | 'NU';
}

export interface LineSelection {
  readonly extent: Extent;
  /** Which lines of the extent count. Absent when all do. It does not look at their kind. */
  readonly test?: LineTest;
  /** The user gave a range, by operands or by line commands. */
  readonly ranged: boolean;
  /** The C or M line commands that gave the range. */
  readonly marked?: MarkedLines;
}

/** The lines in a relation to one line, as an extent; for `<>`, the extent to leave out. */
function related(index: number, relation: Relation, body: Extent): Extent {
  return {
    from: relation === '<' || relation === '<=' ? body.from : relation === '>' ? index + 1 : index,
    to: relation === '>' || relation === '>=' ? body.to : relation === '<' ? index : index + 1,
  };
}

const within =
  ({ from, to }: Extent): LineTest =>
  (_flags, _marks, index) =>
    index >= from && index < to;

function betweenLabels(edit: EditSession, labels: readonly LabelReference[], either: boolean): [Extent, LineTest?] {
  const { body } = edit.buffer;
  const [first, second] = labels.map(({ label, relation }) => ({ index: indexOfLabel(edit, label), relation }));
  if (!first) return [body];
  if (!second) {
    if (first.relation === '<>') return [body, (_flags, _marks, index) => index !== first.index];
    return [related(first.index, first.relation ?? '=', body)];
  }
  if (first.relation === '<>' || second.relation === '<>')
    throw new Refusal('A "not this label" range must stand alone');
  if (either) {
    if (first.index > second.index) throw new Refusal('The label before OR must be the upper one');
    const [a, b] = [first, second].map(({ index, relation }) => within(related(index, relation ?? '=', body)));
    return [body, (...line) => !!a?.(...line) || !!b?.(...line)];
  }
  const reversed = !first.relation && !second.relation && first.index > second.index;
  const upper = related(reversed ? second.index : first.index, first.relation ?? '>=', body);
  const lower = related(reversed ? first.index : second.index, second.relation ?? '<=', body);
  return [{ from: Math.max(upper.from, lower.from), to: Math.min(upper.to, lower.to) }];
}

function tagTest(edit: EditSession, { tag, negated }: TagReference): LineTest {
  const test: LineTest =
    chainTagTest(edit, tag) ??
    (tag === ':ZALL' ? (flags) => (flags & Flag.tagged) !== 0 : (_, marks) => marks?.tag === tag);
  return negated ? (flags, marks, index) => !test(flags, marks, index) : test;
}

function flagTest({ excluded, user }: LineCriteria): LineTest | undefined {
  const mask = (excluded ? Flag.excluded : 0) | (user ? Flag.user : 0);
  const wanted = (excluded === 'X' ? Flag.excluded : 0) | (user === 'U' ? Flag.user : 0);
  return mask ? (flags) => (flags & mask) === wanted : undefined;
}

export function bothTests(a: LineTest | undefined, b: LineTest | undefined): LineTest | undefined {
  return a && b ? (flags, marks, index) => a(flags, marks, index) && b(flags, marks, index) : (a ?? b);
}

/** The lines that the operands choose; with no range, the whole file or else `marked`. */
export function resolveLines(edit: EditSession, criteria: LineCriteria, marked?: MarkedLines): LineSelection {
  const { range } = criteria;
  const [labelled, labelTest] = betweenLabels(edit, range?.labels ?? [], range?.either ?? false);
  if (range?.labels.length && labelled.from >= labelled.to) throw new Refusal('The range holds no lines');
  const extent = marked ? { from: marked.extent.from, to: Math.min(marked.extent.to, labelled.to) } : labelled;
  const test = bothTests(bothTests(labelTest, range?.tag && tagTest(edit, range.tag)), flagTest(criteria));
  return { extent, test, ranged: range !== undefined || marked !== undefined, marked };
}

/** As `resolveLines`. Where no label is given, pending C or M line commands give the range and are used up. */
export function selectLines(context: EditContext, criteria: LineCriteria): LineSelection {
  return resolveLines(context.edit, criteria, criteria.range?.labels.length ? undefined : takeMarkedLines(context));
}

/** Shows a line that a command has acted on, unless MX or DX asks otherwise. */
export function settleExclusion(line: LineDraft, request: 'MX' | 'DX' | undefined): void {
  if (request === 'MX') line.flags |= Flag.excluded;
  else if (request === undefined) line.flags &= ~Flag.excluded;
}

/** Visits the selected data lines, notes them for the Z tags, and returns how many there were. */
export async function editSelected(
  edit: EditSession,
  { extent, test }: LineSelection,
  visit: (line: LineDraft) => void,
): Promise<number> {
  const isReached = await beginReach(edit, extent, test);
  // It is drawn on the lines with `Flag.found`, which from here on are not those of its search.
  edit.highlight = undefined;
  let count = 0;
  await edit.buffer.edit(extent, (line) => {
    if (!isReached(line.flags)) return;
    line.flags |= Flag.found;
    visit(line);
    count++;
  });
  return count;
}

/** The data line next below (1) or above (-1), passing special lines. There is none beyond the edge of its file. */
export function dataLineBeside(lines: Lines, index: number, step: 1 | -1): number | undefined {
  for (let at = index + step; at > 0 && at < lines.count - 1; at += step) {
    const flags = lines.flags(at);
    if (isSaved(flags)) return at;
    if (kindOf(flags) === 'file') break;
  }
  return undefined;
}
