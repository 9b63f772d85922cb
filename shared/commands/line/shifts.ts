import { plural, warning } from '../../session/message';
import { variablesOf } from '../../session/variables';
import type { Workspace } from '../../session/workspace';
import { offsetOfColumn } from '../../text/columns';
import { shiftDataLeft, shiftDataRight, type Shifted, type ShiftRules } from './data-shift';
import { isDataOrNote, lineByLine } from './line-by-line';
import type { PlainCommand } from './line-command';
import { blanks, cut, cutAtBounds, joined, passageOf, refilled, rewrite, type Passage } from './passage';

/** Moves the text that is inside the bounds, which are `width` columns apart. */
type Shift = (inside: Passage, columns: number, width: number, rules: ShiftRules) => Shifted;

const columnsLeft: Shift = (inside, columns) => ({
  passage: cut(inside, offsetOfColumn(inside.text, columns + 1)),
  complete: true,
});

const columnsRight: Shift = (inside, columns, width) => {
  const moved = Math.min(columns, width);
  const kept = width === Infinity ? inside : cut(inside, 0, offsetOfColumn(inside.text, width - moved + 1));
  return { passage: joined([blanks(moved), kept]), complete: true };
};

const dataLeft: Shift = (inside, columns, _width, rules) => shiftDataLeft(inside, columns, rules);

function rulesOf(workspace: Workspace): ShiftRules {
  const variables = variablesOf(workspace);
  const leastGap = variables.get('OPT.DS.MINSIZE') ?? '';
  return { leastGap: /^[1-9]$/.test(leastGap) ? Number(leastGap) : 1, escapes: variables.get('OPT.DS.ESCAPE') === '1' };
}

function shifting(name: string, summary: string, shift: Shift, unit: 'columns' | 'indents' = 'columns'): PlainCommand {
  return lineByLine(
    { name, block: [name + name], summary, number: 'amount', modifiers: '+', changesData: true },
    ({ workspace, edit: { bounds }, amount }) => {
      const indent = workspace.settings.shiftColumns;
      const columns = unit === 'indents' ? (amount || 1) * indent : amount || indent;
      const rules = rulesOf(workspace);
      let incomplete = 0;
      return {
        visit(line) {
          if (!isDataOrNote(line.flags)) return;
          const parts = cutAtBounds(passageOf(line), bounds);
          if (parts.inside.text === '') return;
          const { passage, complete } = shift(parts.inside, columns, bounds.right - bounds.left + 1, rules);
          if (!complete) incomplete++;
          rewrite(line, refilled(parts, passage, bounds));
        },
        report: () =>
          incomplete > 0 ? warning(`Data shifting is incomplete on ${plural(incomplete, 'line')}`) : undefined,
      };
    },
  );
}

export const SHIFTS = [
  shifting('(', 'Shift n columns left, dropping what passes the bound', columnsLeft),
  shifting(')', 'Shift n columns right, dropping what passes the bound', columnsRight),
  shifting('[', 'Shift n indents left, dropping what passes the bound', columnsLeft, 'indents'),
  shifting(']', 'Shift n indents right, dropping what passes the bound', columnsRight, 'indents'),
  shifting('<', 'Shift data n columns left, losing nothing', dataLeft),
  shifting('>', 'Shift data n columns right, losing nothing', shiftDataRight),
];
