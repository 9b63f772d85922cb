import type { EditSession } from '../../session/edit-session';
import { forgetMarking } from '../../session/marking';
import { FACTORY_PROFILE } from '../../session/profile';
import { trimBlanks } from '../../text/columns';
import { Flag, kindOf, type Kind } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
import { penLetter, PENS, type Pen } from '../../text/pens';
import { primary } from '../command';
import { numberedRange } from '../grammar/line-range';
import { flag, keywords, type Operands } from '../grammar/operands';
import { resolveLines } from '../line-selection';
import { retrievalOf } from '../retrieval';

const operands = {
  named: keywords(
    'CHANGE C CHA CHG',
    'COMMAND CMD COM',
    'ERROR ERR',
    'EXCLUDED X EX EXC EXCLUDE',
    'FIND',
    'HIDE',
    'LABEL LAB LABELS',
    'RETRIEVE',
    'SPECIAL SPE',
    'STATE',
    'TAGS TAG',
    'USER U',
    'WORD WORDS',
    'COLOR COLOUR STD',
  ),
  colours: { ...keywords(...PENS), syntax: '[colour]' },
  all: flag('ALL'),
  range: numberedRange,
};

/** PENDING is the line commands that lack the & modifier. */
type Subject = Operands<typeof operands>['named'][number] | 'PENDING';

const PLAIN: readonly Subject[] = ['CHANGE', 'ERROR', 'EXCLUDED', 'FIND', 'HIDE', 'PENDING', 'SPECIAL'];

/** The flag of the lines on which there is something to reset. */
const FLAGS: Partial<Record<Subject, number>> = {
  CHANGE: Flag.changed,
  ERROR: Flag.error,
  EXCLUDED: Flag.excluded,
  FIND: Flag.sought,
  USER: Flag.user,
  COMMAND: Flag.commanded,
  PENDING: Flag.commanded,
  LABEL: Flag.labelled,
  TAGS: Flag.tagged,
  COLOR: Flag.penned,
  SPECIAL: Flag.special,
};

/** Notes are the user's own text, so only DELETE removes them. */
const LASTING: readonly Kind[] = ['data', 'top', 'bottom', 'note', 'file'];

const maskOf = (subjects: Iterable<Subject>): number =>
  Array.from(subjects).reduce((mask, subject) => mask | (FLAGS[subject] ?? 0), 0);

function withoutColours(pens: string | undefined, colours: readonly Pen[]): string | undefined {
  return trimBlanks(colours.reduce((left, pen) => left.replaceAll(penLetter(pen), ' '), pens ?? '')) || undefined;
}

function resetMarks(line: LineDraft, subjects: ReadonlySet<Subject>, colours: readonly Pen[]): void {
  const { command, pens } = line.marks ?? {};
  if (subjects.has('COMMAND') || (subjects.has('PENDING') && !command?.includes('&')))
    line.mark({ command: undefined });
  if (subjects.has('LABEL')) line.mark({ label: undefined });
  if (subjects.has('TAGS')) line.mark({ tag: undefined });
  line.mark({ pens: subjects.has('COLOR') ? undefined : withoutColours(pens, colours) });
}

async function resetLines(
  edit: EditSession,
  subjects: ReadonlySet<Subject>,
  { colours, range }: Operands<typeof operands>,
): Promise<void> {
  const { extent, test } = resolveLines(edit, { range });
  const mask = maskOf(subjects) | (colours.length > 0 ? Flag.penned : 0);
  const cleared = mask & (Flag.changed | Flag.error | Flag.excluded | Flag.sought | Flag.user);
  const visit = (line: LineDraft): void => {
    const { flags, marks } = line;
    if (test?.(flags, marks, line.index) === false) return;
    if (flags & mask & Flag.special && !LASTING.includes(kindOf(flags))) return line.remove();
    line.flags = flags & ~cleared;
    if (marks) resetMarks(line, subjects, colours);
  };
  // Top and Bottom of Data can hold line commands too.
  if (mask) await edit.buffer.edit(range ? extent : edit.lines.all, visit, { mask });
}

export const reset = primary({
  name: 'RESET',
  aliases: ['RES'],
  summary: 'Show excluded lines and clear flags, special lines and pending commands, or only what is named',
  example: 'RESET LABEL',
  operands,
  timing: 'first',
  async run({ workspace, edit, operands: typed }) {
    const { named, colours, all, range } = typed;
    const plain = named.length === 0 && colours.length === 0;
    const subjects = new Set<Subject>(plain ? PLAIN : named);
    if (plain && workspace.settings.resetRevertsUserLines) subjects.add('USER');
    if (plain && all) subjects.add('STATE').add('USER').add('COMMAND');
    if (subjects.has('STATE')) subjects.add('EXCLUDED').add('LABEL').add('TAGS');
    await resetLines(edit, subjects, typed);

    if (subjects.has('WORD')) await edit.profile.change({ wordLine: FACTORY_PROFILE.wordLine });
    if (subjects.has('FIND')) edit.highlight = undefined;
    if (subjects.has('RETRIEVE')) retrievalOf(workspace).clear();
    if (plain && range) return;
    if (subjects.has('HIDE')) edit.view.hide = false;
    if (!plain) return;
    edit.searchesForWords = workspace.settings.searchForWords;
    forgetMarking(edit);
  },
});
